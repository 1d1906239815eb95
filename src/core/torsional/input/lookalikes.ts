import { distance } from "fastest-levenshtein";
import { invalid, quote } from "../../base/errors";
import { isBlank, nameKey } from "../../reading/quantities/cells";
import type { HeadedRange } from "../../reading/tables/headed-range";

/** Headings that suggest an optional column without naming it. */
export interface Lookalike<Name extends string> {
  readonly pattern: RegExp;
  /** The columns that it may stand for. Beside one of them, it is taken for the user's own working. */
  readonly names: readonly [Name, ...Name[]];
  /** What the first of them holds. */
  readonly meaning: string;
}

const isMisspelling = (heading: string, name: string): boolean =>
  distance(nameKey(heading.replace(/[([].*/s, "")), nameKey(name)) <= (name.length > 6 ? 2 : 1);

/** To pass over a damping, a branch or a phase for its heading would give a plausible wrong answer. */
export function refuseLookalikes<Name extends string>(
  table: HeadedRange<Name>,
  lookalikes: readonly Lookalike<NoInfer<Name>>[],
): void {
  for (const { heading, index } of table.unknownColumns) {
    const like = lookalikes.find(({ pattern, names }) => pattern.test(heading) || isMisspelling(heading, names[0]));
    if (!like || like.names.some((name) => table.column(name))) continue;
    if (table.rows.every(({ cells }) => isBlank(cells[index]))) continue;
    throw invalid(
      table.argument,
      `: the column ${quote(heading)} is not known.`,
      `Name it ${like.names[0]} if it holds ${like.meaning}; otherwise clear its heading.`,
    );
  }
}
