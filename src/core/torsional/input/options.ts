import { MAX_CYLINDERS } from "../../model/driver";
import { DUTY_OPTIONS, RANKS } from "../../model/options";
import { invalid } from "../../base/errors";
import { isBlank, readFlag, readText, scalar } from "../../reading/quantities/cells";
import { choice, type Option, OptionSet, quantity, readersOf } from "../../reading/quantities/options";
import { readCount, readPositive, readQuotient } from "../../reading/quantities/read";
import { MAX_STATIONS } from "../train/limits";
import { readDuration, readOrder, readPhase, readRpm } from "./ranges";

type Group = Readonly<Record<string, Option>>;

const duty = DUTY_OPTIONS.readers;

/** For a value that is read later, with another that it depends on. */
const unread = (cell: unknown, name: string): unknown => (isBlank(scalar(cell, name)) ? undefined : scalar(cell, name));

function readStiffnessScale(cell: unknown, name: string): number | undefined {
  const scale = readPositive(cell, name);
  if (scale === undefined || (scale >= 0.1 && scale <= 10)) return scale;
  throw invalid(name, `is ${scale}.`, "Give a factor from 0.1 to 10, such as 0.92 for 8 % softer.");
}

function readTolerance(cell: unknown, name: string): number | undefined {
  const [, percent] = /^(.*\d)\s*%$/.exec(String(scalar(cell, name))) ?? [];
  const tolerance = percent === undefined ? readPositive(cell, name) : (readPositive(percent, name) ?? 0) / 100;
  if ((tolerance ?? 0) <= 0.9) return tolerance;
  throw invalid(name, `is ${tolerance}.`, "Give a fraction up to 0.9, such as 0.2 for ±20 %.");
}

function readMisfire(cell: unknown, name: string): number | "any" | undefined {
  const isAny = /^(any|each|every|all|worst|true)( cylinders?)?$/i.test(String(scalar(cell, name)));
  return isAny ? "any" : readCount(cell, name, MAX_CYLINDERS);
}

/** A range that is read later. An empty cell in its place means "not given". */
const unreadRange = (range: unknown): unknown => ([range].flat(2).every(isBlank) ? undefined : range);

// prettier-ignore
const SHARED = {
  ratedSpeed: { ...quantity("speed"), read: readRpm, label: "Rated speed", hint: "The highest if empty",
    help: "The speed at which the power is delivered. In a selection, `maxSpeed` by default" },
  couplingInertia: { ...choice({ add: ["TRUE", "yes"], omit: ["FALSE", "no", "included"] }), label: "Coupling inertia",
    help: "`omit` leaves out the coupling's own inertia, where the model has it already" },
} as const satisfies Group;

// prettier-ignore
const JUDGING = {
  stiffnessTolerance: { takes: "number", read: readTolerance, label: "Stiffness tolerance",
    help: "0.2 allows for a coupling that is up to 20 % softer or stiffer. A wider tolerance in the catalog stands" },
  transient: { takes: "range", read: unreadRange, label: "Loads", hint: "Station and Torque, with Frequency, Phase and Decay, or Time",
    help: "The loads of [a start or a fault](transients.md#in-a-selection)" },
  duration: { ...quantity("time"), read: readDuration, label: "Duration", hint: "1 s if empty",
    help: "How long that event is followed; 1 s by default" },
  fromRest: { takes: "flag", read: (cell: unknown, name: string) => readFlag(cell, name) || undefined, label: "From rest", hint: "Yes for a start",
    help: "TRUE if that event is a start" },
  startSpeed: { ...quantity("speed"), read: readRpm, label: "Start speed",
    help: "Begins the run-up above rest, as when a clutch closes" },
  application: { takes: "text", read: unread, label: "Application",
    help: "Such as `piston compressor`. Adds the catalog's service factor, which is otherwise 1" },
  driverShaft: { ...quantity("length"), read: unread, label: "Driver shaft", help: "Its diameter, to check the bore" },
  drivenShaft: { ...quantity("length"), read: unread, label: "Driven shaft", help: "Its diameter, likewise" },
  rank: { ...choice({ simplest: RANKS.simplest, oversize: RANKS.oversize, margin: ["most margin", "safest"] }), label: "Rank by",
    help: "`simplest` (the default), `margin` for the largest margin first, or `oversize` for the least oversize" },
} as const satisfies Group;

// prettier-ignore
const STUDY = {
  coupling: { takes: "text", read: readText, label: "Coupling", help: "The designation for the place marked `?`, such as `LM3500 NR50`" },
  power: { ...quantity("power"), read: unread, label: "Power", hint: "Or a torque with its unit",
    help: "Takes the stiffness at this load, not at the rated torque. Give `ratedSpeed` too, or a torque such as `955 Nm`" },
  stiffnessScale: { takes: "number", read: readStiffnessScale, label: "Stiffness scale", help: "0.92 makes every catalog coupling 8 % softer" },
} as const satisfies Group;

// prettier-ignore
const MODES = {
  modes: { takes: "number", read: (cell: unknown, name: string) => readCount(cell, name, MAX_STATIONS), label: "Modes",
    help: "3 shows only the three lowest modes" },
} as const satisfies Group;

// prettier-ignore
const RESPONSE = {
  order: { takes: "number", read: readOrder, label: "Order", help: "The one order to show in `TVA.RESPONSE`" },
  combine: { ...choice({ sum: ["amplitudes", "add"], synthesis: ["synthesize", "synthesized", "phase"] }), label: "Combine",
    help: "`synthesis` adds the orders in `TVA.RESPONSE` with their phases, not as amplitudes. The result is half the swing from lowest to highest" },
} as const satisfies Group;

// prettier-ignore
const ENGINE = {
  misfire: { takes: "text", read: readMisfire, label: "Misfire",
    help: "A cylinder's number, or `any` for normal firing and each cylinder in turn. The result then has a seventh column, `Case`" },
  intervals: { takes: "range", read: (cell: unknown) => cell, label: "Intervals",
    help: "For uneven firing, as in a V engine: the crank angles between firings, such as `{90,150}`. A short list repeats" },
  bore: { ...quantity("length"), label: "Bore", help: "The cylinder's, to turn pressures into torques" },
  stroke: { ...quantity("length"), label: "Stroke", help: "The piston's, likewise" },
  ratio: { takes: "number", read: readQuotient, label: "Ratio", help: "For a second engine on a gear: its speed over the first station's" },
  delay: { ...quantity("angle"), read: readPhase, label: "Delay", help: "That engine's lag, in crank degrees" },
} as const satisfies Group;

export const ANALYSIS_OPTIONS = { ...SHARED, ...JUDGING, ...STUDY };

/** Under their headings in the manual. */
export const analysisGroups = (): Record<string, Group> => ({
  "In every function with a model": SHARED,
  "To select or check a coupling": JUDGING,
  "To study one coupling, in the other functions": { ...STUDY, ...MODES, ...RESPONSE },
  "In TVA.ENGINE": ENGINE,
});

/** Of a duty's options, those that say which build a coupling is, and how the ranges are read. */
const { columns, catalog, type, flywheel, temperature, temperatureFactor } = duty;
const COMMON = { columns, catalog, type, flywheel, temperature, temperatureFactor, ...readersOf(SHARED) };
const MODEL = { ...COMMON, ...readersOf(STUDY) };

/** The duty's options, but for those that the arguments and the analysis replace. */
// prettier-ignore
const STATED = [
  "family", "element", "hub", "rows", "driver", "cylinders", "strokes", "starts", "peakTorque", "drivenPeakTorque",
  "shock", "stiffnessFactor", "thrust", "chemical", "stiffness", "maxStiffness", "angular", "parallel", "axial", "gap",
  "maxDiameter", "maxLength", "key", "terms",
] as const;

export const MODEL_OPTIONS = new OptionSet(MODEL);
export const MODE_OPTIONS = new OptionSet({ ...MODEL, ...readersOf(MODES) });
export const RESPONSE_OPTIONS = new OptionSet({ ...MODEL, ...readersOf(RESPONSE) });
export const ENGINE_OPTIONS = new OptionSet({ ...readersOf(ENGINE), columns });
export const SELECT_OPTIONS = new OptionSet({
  ...COMMON,
  ...(Object.fromEntries(STATED.map((name) => [name, duty[name]])) as Pick<typeof duty, (typeof STATED)[number]>),
  ...readersOf(JUDGING),
});
