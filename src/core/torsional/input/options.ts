import { readApplication } from "../../model/application";
import { DUTY_OPTIONS, RANKS } from "../../model/options";
import { invalid } from "../../base/errors";
import { isBlank, readChoice, readText, scalar } from "../../reading/quantities/cells";
import { OptionSet } from "../../reading/quantities/options";
import { readCount, readPositive } from "../../reading/quantities/read";
import { MAX_STATIONS } from "../limits";
import { readOrder, readRpm } from "./ranges";

const duty = DUTY_OPTIONS.readers;

/** For a value that is read later, with another that it depends on. */
const unread = (cell: unknown, name: string): unknown => (isBlank(scalar(cell, name)) ? undefined : scalar(cell, name));

function readStiffnessScale(cell: unknown, name: string): number | undefined {
  const scale = readPositive(cell, name);
  if (scale === undefined || (scale >= 0.1 && scale <= 10)) return scale;
  throw invalid(name, `is ${scale}.`, "Give a factor from 0.1 to 10, such as 0.92 for 8 % softer.");
}

const SHARED = {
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
  "maxDiameter", "maxLength", "key",
] as const;

const ANALYSIS_RANKS = { simplest: RANKS.simplest, oversize: RANKS.oversize, margin: ["most margin", "safest"] };

export const SELECT_OPTIONS = new OptionSet({
  ...SHARED,
  ...(Object.fromEntries(STATED.map((name) => [name, duty[name]])) as Pick<typeof duty, (typeof STATED)[number]>),
  application: (cell: unknown, name: string) => (unread(cell, name) === undefined ? undefined : readApplication(cell)),
  driverShaft: unread,
  drivenShaft: unread,
  startSpeed: readRpm,
  rank: (cell: unknown, name: string) => readChoice(cell, name, ANALYSIS_RANKS),
});
