import { invalid, type Problem, quote } from "../../base/errors";
import { formatNumber } from "../../base/format";
import { defaultUnit } from "../../base/units";
import { readSpeed } from "../../model/duty";
import { LIST_OPTIONS } from "../../model/list-options";
import type { Scalar } from "../../reading/quantities/cells";
import { readSeveral } from "../../reading/quantities/several";
import { withUnit } from "../../reading/tables/headed-range";
import type { ListColumn } from "./list-columns";
import type { ListRow } from "./list-row";

/** The speeds that a row gives for its rating, in rpm and as written. A two-speed motor has two. */
export interface Speeds {
  readonly values: readonly number[];
  /** Where they come from; undefined for the option. */
  readonly column?: ListColumn | undefined;
}

/** Speeds within this share of each other differ by no more than a motor's slip. */
export const SAME_SPEED = 0.9;
/** A loaded induction motor runs 1 to 7 % below synchronous speed. */
const SLIP = 0.04;
const MOST_POLES = 48;
const USUAL_POLES: ReadonlySet<number> = new Set([2, 4, 6, 8, 10, 12]);
const POLES = /^(\d\d?)(?:\s*p?\s*\/\s*(\d\d?))?[\s-]*(p|poles?)?\.?$/i;
const ASIDE =
  /^(?:~|≈|approx\.?|ca\.?)\s*|[\s,/-]*\(?\b(?:vfd|vsd|var(?:iable)?|nom(?:inal)?|approx|est|sync?|max|each|ea|dol|tbc|note \d+)\b\.?\)?$|\s*(?:\*+|\(\d\d?[ -]?(?:p|poles?)\)|(?:@|at) ?[56]0 ?Hz)$/gi;

/** A figure without the word that may stand beside it, as in 1450 (VFD). */
export const withoutAside = (cell: Scalar): Scalar =>
  typeof cell === "string" && /\d/.test(cell) ? cell.replace(ASIDE, "") : cell;

const GIVE_FREQUENCY = "Give the option frequency, 50 or 60, or the speed in rpm.";

export const needsFrequency = (argument: string, cause: string): Error => invalid(argument, cause, GIVE_FREQUENCY);

/** Whether the option `frequency` gets past a refusal. */
export const lacksFrequency = ({ remedy }: Problem): boolean => remedy === GIVE_FREQUENCY;

/** n = 120 f / poles, less the slip. */
function poleSpeeds(row: ListRow, cell: Scalar, name: string): number[] {
  const poles = POLES.exec(String(cell))?.slice(1, 3).filter(Boolean).map(Number) ?? [];
  if (poles.length === 0 || poles.some((count) => count % 2 !== 0 || count === 0 || count > MOST_POLES))
    throw invalid(name, `${quote(cell)} is not a number of poles.`, "Give an even number, such as 4.");
  const column = row.filled("frequency");
  const hertz = column ? LIST_OPTIONS.frequency.read(row.written(column), column.heading) : row.defaults.list.frequency;
  if (!hertz) throw needsFrequency(name, `${quote(cell)} is a number of poles.`);
  const speeds = poles.map((count) => ((120 * hertz) / count) * (1 - SLIP));
  const source = column ? `, with ${quote(column.heading)} as the option frequency` : "";
  row.note(
    `Speed is ${speeds.map(formatNumber).join(" and ")} rpm, for ${poles.join(" and ")} poles at ${hertz} Hz${source}.`,
  );
  return speeds;
}

function speedsIn(row: ListRow, written: Scalar, column?: ListColumn): number[] {
  const cell = withoutAside(written);
  if (typeof cell === "string" && POLES.exec(cell)?.[3]) return poleSpeeds(row, cell, "speed");
  const several = readSeveral(cell, column?.unit ?? defaultUnit("speed", "SI"));
  if (several?.form !== "choice" && several?.form !== "range") {
    if (column?.name === "Speed" && column.namedBy !== "choice" && USUAL_POLES.has(Number(cell))) {
      const note = `A speed of ${cell} may be a number of poles. Write ${cell} rpm, or ${cell}P with the option frequency.`;
      row.doubt("size", "a speed may be a number of poles", note, column);
    }
    return [
      readSpeed(column?.unit?.symbol === "rpm" && typeof cell === "number" ? cell : withUnit(cell, column?.unit)),
    ];
  }
  const speeds = several.values.map((value) => readSpeed(value));
  const [lowest, highest] = [Math.min(...speeds), Math.max(...speeds)];
  if (several.form === "choice" && speeds.every((speed) => USUAL_POLES.has(speed)))
    return poleSpeeds(row, cell, "speed");
  if (several.form === "choice" || lowest >= SAME_SPEED * highest) return speeds;
  const note = `Speed ${quote(written)} is a range. The power is taken at ${formatNumber(highest)} rpm: if the motor gives it at a lower speed, give that speed, and maxSpeed.`;
  row.doubt("size", "a speed is a range", note, column);
  return [highest];
}

export function speedsUnder(row: ListRow, name: "Speed" | "Driven speed"): Speeds | undefined {
  const column = row.filled(name);
  return column && { values: speedsIn(row, row.written(column), column), column };
}

/** The row's own speed; or else that of its poles, its driven machine, or the option. */
export function readSpeeds(row: ListRow): Speeds {
  const own = speedsUnder(row, "Speed");
  if (own) return own;
  const column = row.filled("Poles");
  const { speed = null, frequency } = row.defaults.list;
  if (column && (frequency || row.filled("frequency") || !row.filled("Driven speed")))
    return { values: poleSpeeds(row, row.written(column), column.heading), column };
  const driven = speedsUnder(row, "Driven speed");
  if (driven) return driven;
  if (speed === null)
    throw invalid(
      "speed",
      "is missing or zero.",
      "Give it in the row, or give the option speed for rows that have none.",
    );
  const values = speedsIn(row, speed);
  row.note(`The row has no speed: ${values.map(formatNumber).join(" and ")} rpm is from the option speed.`);
  return { values };
}
