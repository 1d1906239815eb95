const { LuDecomposition, Matrix } = require("ml-matrix");
const { builtFunctions } = require("../support/built-functions");
const { equipmentList, plantDuties } = require("./duties");
const { excitationOf, harmonics, LIGHT_DUTY, modelOf, openModel, train } = require("./trains");

const SPEEDS = Array.from({ length: 200 }, (_, index) => 600 + 6 * index);
const LOADS = harmonics(24);
const EXCITATION = excitationOf(LOADS);

/** Elimination along the tree on typed arrays, with no reading, no checks and no table: the floor for this work. */
function bareSolver(masses) {
  const size = masses.length;
  const column = (key) => Float64Array.from(masses, (mass) => mass[key]);
  const [J, K, C, G] = ["inertia", "stiffness", "damping", "groundDamping"].map(column);
  const parents = Int32Array.from(masses, (_, index) => index - 1);
  const [dRe, dIm, xRe, xIm, tRe, tIm] = Array.from({ length: 6 }, () => new Float64Array(size));
  const torques = new Float64Array(SPEEDS.length * size);

  function solve(omega, loads, row) {
    for (let i = 0; i < size; i++) {
      dRe[i] = -J[i] * omega * omega;
      dIm[i] = G[i] * omega;
      xRe[i] = xIm[i] = 0;
    }
    for (const { at, re, im } of loads) {
      xRe[at] += re;
      xIm[at] += im;
    }
    for (let i = size - 1; i >= 0; i--) {
      const zRe = K[i];
      const zIm = C[i] * omega;
      const scale = 1 / ((dRe[i] + zRe) ** 2 + (dIm[i] + zIm) ** 2);
      const inverseRe = (dRe[i] + zRe) * scale;
      const inverseIm = -(dIm[i] + zIm) * scale;
      const re = (tRe[i] = zRe * inverseRe - zIm * inverseIm);
      const im = (tIm[i] = zRe * inverseIm + zIm * inverseRe);
      const loadRe = xRe[i];
      const loadIm = xIm[i];
      xRe[i] = loadRe * inverseRe - loadIm * inverseIm;
      xIm[i] = loadRe * inverseIm + loadIm * inverseRe;
      if (i === 0) break;
      const parent = parents[i];
      dRe[parent] += re * dRe[i] - im * dIm[i];
      dIm[parent] += re * dIm[i] + im * dRe[i];
      xRe[parent] += re * loadRe - im * loadIm;
      xIm[parent] += re * loadIm + im * loadRe;
    }
    for (let i = 1; i < size; i++) {
      const re = xRe[parents[i]];
      const im = xIm[parents[i]];
      xRe[i] += tRe[i] * re - tIm[i] * im;
      xIm[i] += tRe[i] * im + tIm[i] * re;
      torques[row + i] += K[i] * Math.sqrt((xRe[i] - re) ** 2 + (xIm[i] - im) ** 2);
    }
  }

  return () => {
    torques.fill(0);
    SPEEDS.forEach((speed, row) => {
      for (const loads of LOADS) solve((speed * loads[0].order * Math.PI) / 30, loads, row * size);
    });
    return torques.subarray(1, size);
  };
}

/** The shafts' torques at one speed from the full matrix, as a real system of twice the size. */
function denseSolve(masses, speed) {
  const size = masses.length;
  const torques = new Array(size - 1).fill(0);
  for (const loads of LOADS) {
    const omega = (speed * loads[0].order * Math.PI) / 30;
    const [system, load] = [Matrix.zeros(2 * size, 2 * size), Matrix.zeros(2 * size, 1)];
    const add = (i, j, re, im) => {
      system.set(i, j, system.get(i, j) + re).set(i + size, j + size, system.get(i, j));
      system.set(i + size, j, system.get(i + size, j) + im).set(i, j + size, -system.get(i + size, j));
    };
    masses.forEach(({ inertia, stiffness, damping, groundDamping }, i) => {
      add(i, i, -inertia * omega ** 2, groundDamping * omega);
      if (i === 0) return;
      for (const j of [i, i - 1]) {
        add(j, j, stiffness, damping * omega);
        add(j, 2 * i - 1 - j, -stiffness, -damping * omega);
      }
    });
    for (const { at, re, im } of loads) load.set(at, 0, re).set(at + size, 0, im);
    const x = new LuDecomposition(system).solve(load).to1DArray();
    for (let i = 1; i < size; i++)
      torques[i - 1] += masses[i].stiffness * Math.hypot(x[i] - x[i - 1], x[i + size] - x[i + size - 1]);
  }
  return torques;
}

function requireAgreement(name, torques, expected) {
  if (!expected.every((torque, shaft) => Math.abs(torques[shaft] / torque - 1) < 1e-6))
    throw new Error(`${name} does not agree with TVA.RESPONSE`);
}

module.exports = ({ fastest, report }) => {
  const functions = builtFunctions();
  const speeds = SPEEDS.map((speed) => [speed]);
  const built = (masses) => {
    const model = modelOf(masses);
    return () => functions["TVA.RESPONSE"](model, EXCITATION, speeds, null, []);
  };

  // The dense solve takes the same time at every speed, so a sample of the speeds stands for all.
  for (const { size, sample, atLeast } of [
    { size: 12, sample: 20, atLeast: 30 },
    { size: 50, sample: 2, atLeast: 100 },
  ]) {
    const masses = train(size);
    const contenders = {
      built: built(masses),
      bare: bareSolver(masses),
      dense: () => SPEEDS.slice(0, sample).map((speed) => denseSolve(masses, speed))[0],
    };
    const expected = contenders.built()[1].slice(1);
    for (const name of ["bare", "dense"]) requireAgreement(name, contenders[name](), expected);
    const times = fastest(contenders, 60);
    const dense = (times.dense * SPEEDS.length) / sample;
    report(`TVA.RESPONSE, 200 speeds × 24 orders, ${size} masses`, times.built, { unit: "ms" });
    report("  time against a bare tree solver", times.built / times.bare, { atMost: 2 });
    report("  speed against a dense solve with ml-matrix", dense / times.built, { atLeast });
  }

  for (const size of [12, 50]) {
    const { few, many } = fastest({ few: built(train(size)), many: built(train(10 * size)) }, 30);
    report(`TVA.RESPONSE, time for ${10 * size} masses against ${size}`, many / few, { atMost: 12 });
  }

  const select = (excitation, duty) => () => functions["TVA.SELECT"](openModel(12), excitation, ...duty, null, []);
  const list = equipmentList(plantDuties(25_000, 77));
  const manySpeeds = Array.from({ length: 1100 }, (_, index) => [600 + index]);
  const [longChain, manyOrders] = [modelOf(train(180)), excitationOf(harmonics(100))];
  const times = fastest(
    {
      schedule: () => functions["COUPLING.SCHEDULE"](list),
      whole: select(EXCITATION, LIGHT_DUTY),
      generator: select(EXCITATION, [250, 1400, 1600]),
      orders: select(excitationOf(harmonics(72)), LIGHT_DUTY),
      response: () => functions["TVA.RESPONSE"](longChain, manyOrders, manySpeeds, null, []),
      synthesis: () =>
        functions["TVA.RESPONSE"](modelOf(train(60)), EXCITATION, manySpeeds.slice(0, 550), null, [
          [["combine", "synthesis"]],
        ]),
    },
    3,
  );
  report("TVA.SELECT, 12 masses × 24 orders, the whole catalog", times.whole, { unit: "ms", atMost: 1000 });
  report("TVA.SELECT, the same train at 250 kW and 1600 rpm", times.generator, { unit: "ms", atMost: 1000 });
  report("TVA.SELECT, 12 masses × 72 orders, the whole catalog", times.orders, { unit: "ms" });
  report("  time against a schedule of 25,000 rows", times.orders / times.schedule, { atMost: 3 });
  report("TVA.RESPONSE at its limit of cells, against that schedule", times.response / times.schedule, { atMost: 3 });
  report("TVA.RESPONSE at its limit of work, against that schedule", times.synthesis / times.schedule, { atMost: 3 });
};
