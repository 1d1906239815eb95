/** What a description, a title or a remark states about the drive, in words that none of them could mean otherwise. */
import { remember } from "../../base/remember";
import { topicsOf } from "./remark-topics";

export interface Stated {
  /** A torque, a shaft's size, a movement, a brake or the like. */
  readonly demand: boolean;
  readonly hardLoad: boolean;
  readonly spacer: boolean;
  /** A gear ratio. */
  readonly ratio: boolean;
  /** The service factor that it asks for; otherwise 0. */
  readonly factor: number;
  /** The powers and speeds that it mentions. */
  readonly ratings: readonly string[];
}

/** A factor up to this is taken for the motor's. */
export const MOTOR_SERVICE_FACTOR = 1.15;

/** A load that is harder than a machine's usual one. */
export const HARD_LOAD =
  /\b((heavy|severe|high|moderate|medium) shocks?|shock load\w*|frequent start\w*|jogging|inching|reversing)\b/i;
export const withoutDenials = (text: string): string =>
  text.replace(/\b(non?|not|without)[ -]?(heavy )?(shock|revers|spacer)/gi, "");

/** A pattern takes the square of the time over a run of digits and points, so a long one is broken up. */
export const withShortRuns = (text: string): string => text.replace(/[^\sa-z]{16}(?=\S)/gi, "$& ");

const DEMANDS = [
  /\d ?(k?N[·.-]?m|starts)\b|\bshafts?\b\D{0,12}[\d./-]+ ?(mm|in\b|")|\d ?(mm|in|") (shaft|bore)|\bhigh (starting )?torque\b|\b(6[1-9]|[7-9]\d|[1-3]\d\d) ?Hz/i,
  /\b(end|axial) ?(float|mov)|misalign\D{0,20}\d|\d\D{0,20}misalign|times (an|per) hour|vertical shaft|brake motor|with brake/i,
];
const SPACER = /\b(spacer|D?BSE)\b/i;
const RATIO = /\b\d+(\.\d+)? ?: ?1\b/;
const FACTOR = /\b(?:S\.?F|(?:service|application|safety) factor)\b\D{0,20}(\d(?:[.,]\d+)?)\b/i;
const RATINGS = /\d[\d.,/]* ?(kW|hp|rpm)\b/gi;

export function statedIn(text: string): Stated {
  const affirmed = withoutDenials(text);
  return {
    demand: DEMANDS.some((pattern) => pattern.test(affirmed)),
    hardLoad: HARD_LOAD.test(affirmed),
    spacer: SPACER.test(affirmed),
    ratio: RATIO.test(text),
    factor: Number(FACTOR.exec(text)?.[1]?.replace(",", ".") ?? 0),
    ratings: text.match(RATINGS) ?? [],
  };
}

/** In a description, what follows "for" is about what the machine serves, and what follows a comma or "with" is a remark. */
export const statedBeside = remember((description: string): Stated => {
  const text = withShortRuns(description.replace(/ for .*/i, ""));
  const remark = /([,;(]| with | c\/w ).*/i.exec(text)?.[0];
  const stated = statedIn(text);
  return remark && topicsOf(remark, "label").condition ? { ...stated, demand: true } : stated;
});
