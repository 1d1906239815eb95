// For the pane and the library. The worksheet functions do not import it, which keeps the charts out of functions.js.
// The charts and readTrial take ranges and values as cells hold them, and throw a CouplingError on bad input.
export { campbellChart, modeShapeChart, torqueChart } from "./charts";
export type { CampbellChart, ModeShapeChart, ShaftCurve, TorqueChart } from "./charts";
export { GENERATOR_SET } from "./example";
export { hasOpenPlace } from "./input/input";
export type { ExcitationInput, ModelInput, RangeInput } from "./input/input";
export { ANALYSIS_OPTIONS, MODE_OPTIONS, SELECT_OPTIONS } from "./input/options";
export type { SpeedRange } from "./train/speeds";
export { checkByAnalysis, governingCheck, selectByAnalysis } from "./selection/select";
export { readTrial } from "./input/trial-input";
export type { Analysis, Trial } from "./selection/trial";
export { type ShaftHistory, type TransientChart, transientChart } from "./transient-chart";
export { describeWorst } from "./selection/worst-case";
