import { MAX_CYLINDERS } from "../../model/driver";
import { DUTY_OPTIONS, RANKS } from "../../model/options";
import { invalid } from "../../base/errors";
import { isBlank, readChoice, readFlag, readText, scalar } from "../../reading/quantities/cells";
import { OptionSet, quantity } from "../../reading/quantities/options";
import { readCount, readPositive, readQuotient } from "../../reading/quantities/read";
import { readColumnChoices } from "../../reading/tables/headed-range";
import { MAX_STATIONS } from "../train/limits";
import { readDuration, readOrder, readPhase, readRpm } from "./ranges";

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

const SHARED = {
  columns: readColumnChoices,
  catalog: duty.catalog,
  ratedSpeed: readRpm,
  couplingInertia: (cell: unknown, name: string) =>
    readChoice(cell, name, { add: ["TRUE", "yes"], omit: ["FALSE", "no", "included"] }),
  type: duty.type,
  flywheel: duty.flywheel,
  temperature: duty.temperature,
  temperatureFactor: duty.temperatureFactor,
};

const MODEL = { ...SHARED, coupling: readText, power: unread, stiffnessScale: readStiffnessScale };

export const MODEL_OPTIONS = new OptionSet(MODEL);

export const MODE_OPTIONS = new OptionSet({
  ...MODEL,
  modes: (cell: unknown, name: string) => readCount(cell, name, MAX_STATIONS),
});

export const RESPONSE_OPTIONS = new OptionSet({
  ...MODEL,
  order: readOrder,
  combine: (cell: unknown, name: string) =>
    readChoice(cell, name, { sum: ["amplitudes", "add"], synthesis: ["synthesize", "synthesized", "phase"] }),
});

/** The duty's options, but for those that the arguments and the analysis replace. */
// prettier-ignore
const STATED = [
  "family", "element", "hub", "rows", "driver", "cylinders", "strokes", "starts", "peakTorque", "drivenPeakTorque",
  "shock", "stiffnessFactor", "thrust", "chemical", "stiffness", "maxStiffness", "angular", "parallel", "axial", "gap",
  "maxDiameter", "maxLength", "key", "terms",
] as const;

const ANALYSIS_RANKS = { simplest: RANKS.simplest, oversize: RANKS.oversize, margin: ["most margin", "safest"] };

export const SELECT_OPTIONS = new OptionSet({
  ...SHARED,
  ...(Object.fromEntries(STATED.map((name) => [name, duty[name]])) as Pick<typeof duty, (typeof STATED)[number]>),
  application: unread,
  driverShaft: unread,
  drivenShaft: unread,
  startSpeed: readRpm,
  stiffnessTolerance: readTolerance,
  transient: unreadRange,
  duration: readDuration,
  fromRest: (cell: unknown, name: string) => readFlag(cell, name) || undefined,
  rank: (cell: unknown, name: string) => readChoice(cell, name, ANALYSIS_RANKS),
});

export const ENGINE_OPTIONS = new OptionSet({
  misfire: readMisfire,
  intervals: (cell: unknown) => cell,
  delay: readPhase,
  ratio: readQuotient,
  bore: quantity("length").read,
  stroke: quantity("length").read,
  columns: readColumnChoices,
});
