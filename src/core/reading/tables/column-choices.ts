import { invalid, quote } from "../../base/errors";
import { asRows, isBlank, nameKey, readText } from "../quantities/cells";
import { headingKey } from "./headings";

/** One line of the `columns` option. */
export interface ColumnChoice {
  /** A heading, or a column's place in the range: 6, "column 6" or F. */
  readonly heading: string;
  /** A column's name, perhaps with a unit, or "ignore". */
  readonly meaning: string;
}

const MAX_CHOICES = 200;
const PLACE = /^(?:col(?:umn)?\.?\s*|#)?(?:(\d{1,3})|([a-z]{1,2}))$/i;

export const isIgnored = ({ meaning }: ColumnChoice): boolean => /^(ignored?|skip|none|unused)$/i.test(meaning);

/** Reads the `columns` option: a two-column range of headings and what they mean. */
export function readColumnChoices(range: unknown, name: string): readonly ColumnChoice[] | undefined {
  const choices: ColumnChoice[] = [];
  for (const cells of asRows(range)) {
    if (cells.every(isBlank)) continue;
    const [heading, meaning] = [readText(cells[0], name), readText(cells[1], name)];
    if (heading === undefined || meaning === undefined || !cells.slice(2).every(isBlank)) {
      throw invalid(
        name,
        `: the row of ${quote(heading ?? meaning ?? "")} does not have two cells.`,
        `Give a heading, and what it means, such as power (hp) or ignore.`,
      );
    }
    if (choices.length === 0 && /^(meaning|means|readas)$/.test(nameKey(meaning))) continue;
    const twin = choices.find((choice) => headingKey(choice.heading) === headingKey(heading));
    if (twin && nameKey(twin.meaning) !== nameKey(meaning))
      throw invalid(name, `: ${quote(heading)} is given twice, with different meanings.`, "Remove one.");
    if (!twin && choices.push({ heading, meaning }) > MAX_CHOICES)
      throw invalid(name, `has over ${MAX_CHOICES} rows.`, "Use a smaller range.");
  }
  return choices.length > 0 ? choices : undefined;
}

function placeOf(heading: string): number | undefined {
  const [, digits, letters] = PLACE.exec(heading) ?? [];
  if (digits) return Number(digits) - 1;
  // HP and ID are headings, unless the word "column" stands before them.
  if (!letters || (letters.length > 1 && letters === heading)) return undefined;
  return [...letters.toUpperCase()].reduce((place, letter) => place * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The columns that a choice is about: by their whole heading, else by one row of it, else by place. */
export function chosenIndexes({ heading }: ColumnChoice, headings: readonly (readonly string[])[]): number[] {
  const key = headingKey(heading);
  const where = (fits: (parts: readonly string[]) => boolean): number[] =>
    headings.flatMap((parts, index) => (parts.length > 0 && fits(parts) ? index : []));
  const whole = where((parts) => headingKey(parts.join(" ")) === key);
  if (whole.length > 0) return whole;
  const partly = where((parts) => parts.some((part) => headingKey(part) === key));
  const place = placeOf(heading);
  return partly.length === 0 && place !== undefined && place >= 0 && place < headings.length ? [place] : partly;
}
