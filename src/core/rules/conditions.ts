export const PEAK_CONDITIONS = ["peakTorque", "drivenPeakTorque"] as const;

/** What every family judges, except jaw, whose catalog has no dimensions and no axial limit. */
export const COMMON_CONDITIONS = [
  "minSpeed",
  "maxSpeed",
  ...PEAK_CONDITIONS,
  "angular",
  "parallel",
  "axial",
  "maxDiameter",
  "maxLength",
] as const;

/** What a family with `dynamics` judges as well. */
export const SPRING_CONDITIONS = [
  "vibratoryTorque",
  "stiffness",
  "maxStiffness",
  "driverInertia",
  "drivenInertia",
  "order",
] as const;
