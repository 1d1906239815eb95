const FIRING_ANGLES = [0, 480, 240, 600, 120, 360];

/** A six-cylinder engine, its flywheel, a soft coupling and a driven line, as a chain. */
function train(masses) {
  const chain = Array.from({ length: masses }, (_, index) => ({
    inertia: 0.15 + 0.002 * (index % 5),
    stiffness: 3.1e6,
    damping: 25,
    groundDamping: index < 7 ? 6 : 0.5,
  }));
  Object.assign(chain[0], { stiffness: 0, damping: 0 });
  Object.assign(chain[7], { inertia: 5.6 });
  Object.assign(chain[8], { stiffness: 28_000, damping: 70 });
  Object.assign(chain.at(-1), { inertia: 8.9 });
  return chain;
}

/** For each of the lowest half orders, its torque on each cylinder. */
function harmonics(orders, size = 700) {
  return Array.from({ length: orders }, (_, index) => (index + 1) / 2).map((order) =>
    FIRING_ANGLES.map((angle, cylinder) => {
      const [torque, phase] = [size / (1 + order ** 2 / 9), -order * angle];
      const radians = (phase * Math.PI) / 180;
      return { at: cylinder + 1, order, torque, phase, re: torque * Math.cos(radians), im: torque * Math.sin(radians) };
    }),
  );
}

const excitationOf = (loads) => [
  ["Station", "Order", "Torque", "Phase"],
  ...loads.flat().map(({ at, order, torque, phase }) => [`mass ${at}`, order, torque, phase]),
];

const modelOf = (masses) => [
  ["Name", "Inertia", "Stiffness", "Damping", "Ground damping"],
  ...masses.map((mass, index) => [`mass ${index}`, mass.inertia, mass.stiffness, mass.damping, mass.groundDamping]),
];

const openModel = (masses) =>
  modelOf(train(masses).map((mass, index) => (index === 8 ? { ...mass, stiffness: "?", damping: 0 } : mass)));

/** Little power and a low top speed, so that the ratings rule out next to nothing and every coupling is swept. */
const LIGHT_DUTY = ["100 Nm", 300, 540];

module.exports = { train, harmonics, excitationOf, modelOf, openModel, LIGHT_DUTY };
