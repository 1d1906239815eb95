const { Matrix } = require("ml-matrix");
const { builtFunctions } = require("../support/built-functions");
const { equipmentList, plantDuties } = require("./duties");
const { excitationOf, harmonics, LIGHT_DUTY, modelOf, openModel, train } = require("./trains");

const [STEP, STEPS] = [1e-4, 10_000];
const [TORQUE, HERTZ] = [3000, 50];

/** x′ = A x on the angles, the speeds, and the sine and cosine of a three-phase fault on the last mass. */
function stateMatrix(masses) {
  const size = masses.length;
  const matrix = Matrix.zeros(2 * size + 2, 2 * size + 2);
  const add = (row, column, value) => matrix.set(row, column, matrix.get(row, column) + value);
  masses.forEach(({ inertia, stiffness, damping, groundDamping }, i) => {
    add(i, size + i, 1);
    add(size + i, size + i, -groundDamping / inertia);
    for (const own of i > 0 ? [i, i - 1] : []) {
      for (const other of [i, i - 1]) {
        const share = (own === other ? -1 : 1) / masses[own].inertia;
        add(size + own, other, share * stiffness);
        add(size + own, size + other, share * damping);
      }
    }
  });
  add(2 * size - 1, 2 * size, -TORQUE / masses.at(-1).inertia);
  add(2 * size, 2 * size + 1, 2 * Math.PI * HERTZ);
  add(2 * size + 1, 2 * size, -2 * Math.PI * HERTZ);
  return matrix;
}

/** exp(A × STEP), by a series on a 1024th of the step. */
function stepMatrix(masses) {
  const small = stateMatrix(masses).mul(STEP / 1024);
  const one = Matrix.eye(small.rows);
  const series = [4, 3, 2, 1].reduce((inner, power) => small.mmul(inner).div(power).add(one), one);
  return series.mpow(1024);
}

/** Steps the dense matrix on typed arrays, and keeps each shaft's highest sample. Making the matrix is not timed. */
function bareLoop(masses) {
  const matrix = Float64Array.from(stepMatrix(masses).to1DArray());
  const order = 2 * masses.length + 2;
  const stiffnesses = Float64Array.from(masses, ({ stiffness }) => stiffness);
  return () => {
    let [state, next] = [new Float64Array(order).fill(1, -1), new Float64Array(order)];
    const peaks = new Float64Array(masses.length);
    for (let step = 0; step < STEPS; step++) {
      for (let row = 0; row < order; row++) {
        let sum = 0;
        for (let column = 0; column < order; column++) sum += matrix[row * order + column] * state[column];
        next[row] = sum;
      }
      for (let i = 1; i < peaks.length; i++)
        peaks[i] = Math.max(peaks[i], Math.abs(stiffnesses[i] * (next[i - 1] - next[i])));
      [state, next] = [next, state];
    }
    return peaks.subarray(1);
  };
}

module.exports = ({ fastest, report }) => {
  const functions = builtFunctions();
  const fault = (size) => functions["TVA.SHORTCIRCUIT"](`mass ${size - 1}`, 3, TORQUE, HERTZ);
  const transient = (masses, duration) => {
    const [model, loads] = [modelOf(masses), fault(masses.length)];
    return () => functions["TVA.TRANSIENT"](model, loads, duration, null, []);
  };
  const undamped = (size) => train(size).map((mass) => ({ ...mass, damping: 0, groundDamping: 0 }));

  for (const size of [12, 50]) {
    const contenders = {
      built: transient(train(size), 1),
      undamped: transient(undamped(size), 1),
      bare: bareLoop(train(size)),
    };
    const sampled = contenders.bare();
    const agrees = ([, peak], shaft) => Math.abs(peak / sampled[shaft] - 1) < 0.01;
    if (!contenders.built().slice(1).every(agrees)) throw new Error("The bare loop does not agree with TVA.TRANSIENT");
    const times = fastest(contenders, 15);
    report(`TVA.TRANSIENT, 1 s, ${size} masses`, times.built, { unit: "ms" });
    report("  time against a bare loop at 0.1 ms", times.built / times.bare, { atMost: 3 });
    report("  the same without any damping", times.undamped / times.bare, { atMost: 3 });
  }

  // With weak harmonics nearly every coupling holds, and so goes on to the transient.
  const [usual, weak] = [700, 70].map((size) => excitationOf(harmonics(24, size)));
  const select = (excitation, options) => () =>
    functions["TVA.SELECT"](openModel(12), excitation, ...LIGHT_DUTY, null, options);
  const withFault = [[["transient"]], fault(12)];
  const list = equipmentList(plantDuties(25_000, 77));
  const times = fastest(
    {
      usual: select(usual, []),
      usualFault: select(usual, withFault),
      weak: select(weak, []),
      weakFault: select(weak, withFault),
      largest: transient(undamped(120), 8),
      schedule: () => functions["COUPLING.SCHEDULE"](list),
    },
    3,
  );
  report("TVA.SELECT, the whole catalog with a transient", times.usualFault, { unit: "ms" });
  report("  time against the same without one", times.usualFault / times.usual, { atMost: 4 });
  report("  the same where every coupling reaches the transient", times.weakFault / times.weak, { atMost: 4 });
  report("TVA.TRANSIENT, 120 masses, against a schedule of 25,000 rows", times.largest / times.schedule, { atMost: 3 });
};
