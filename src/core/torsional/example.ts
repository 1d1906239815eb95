import type { Grid } from "../reading/quantities/cells";

const CYLINDERS = [1, 2, 3, 4, 5, 6].map((number) => `cylinder ${number}`);

const model: Grid = [
  ["Name", "Inertia (kg·m²)", "Stiffness (N·m/rad)", "Damping", "Ground damping (N·m·s/rad)"],
  ["pulley", 0.05, "", "", ""],
  ...CYLINDERS.map((name, index) => [name, 0.06, index === 0 ? 1_200_000 : 1_600_000, "DM 50", 3]),
  ["flywheel", 2.4, 2_200_000, "DM 50", ""],
  ["generator", 2.1, "?", "", 0.5],
];

// prettier-ignore
const harmonics: Grid = [
  ["Order", "Torque (N·m)"],
  [0.5, 190], [1, 230], [1.5, 240], [2, 160], [2.5, 170], [3, 130],
  [3.5, 105], [4, 80], [4.5, 60], [5, 45], [5.5, 35], [6, 25],
];

/** A six-cylinder diesel generator set, in SI. Every figure is made up for the example: none is a real engine's. */
export const GENERATOR_SET = {
  model,
  /** One cylinder's. */
  harmonics,
  stations: CYLINDERS,
  firingOrder: "1-5-3-6-2-4",
  strokes: 4,
  power: 150,
  minSpeed: 1400,
  maxSpeed: 1650,
  ratedSpeed: 1500,
  flywheel: 14,
  fault: { station: "generator", phases: 2, torque: 8000, frequency: 50, decay: 0.2 },
} as const;
