import type { Column, Table } from "../catalog/table";
import type { Application } from "../model/application";
import { joinNotes } from "../model/check";
import { likestPhrase } from "../reading/descriptions/suggestions";
import type { Equipment } from "../reading/descriptions/vocabulary";
import { least } from "../base/lists";
import { invalid } from "../base/errors";
import { listChoices } from "../reading/quantities/suggest";
import { remember } from "../base/remember";
import type { Factor } from "../model/factor";
import { NoServiceFactor } from "./refusals";

const MOST_CHOICES = 6;

export function givenFactor(value: number): Factor {
  return { value, source: "Input", note: "Given as a number, in place of the table's factor." };
}

/** For a procedure that has no table of factors: a number is applied, and a phrase gives 1. */
export function factorWithoutTable(application: Application, source: string): Factor {
  if (typeof application === "number") return givenFactor(application);
  const note = "The procedure has no service factor, so 1 is used. For a margin, give application as a number.";
  return { value: 1, source, note };
}

/** For each row that a phrase fits, the most similar phrase that means that row alone. */
function narrowerPhrases(family: string, phrase: string, labels: readonly string[]): string[] {
  const meansOnly = (label: string) => (entry: Equipment) =>
    entry.rows[family]?.length === 1 && entry.rows[family][0] === label;
  const phrases = labels.slice(0, MOST_CHOICES).flatMap((label) => likestPhrase(phrase, meansOnly(label)) ?? []);
  // A table may file a kiln under its mills, but nobody who wrote "mill" meant one.
  const ofKind = phrases.filter((each) => each.includes(phrase));
  return ofKind.length > 1 ? ofKind : phrases;
}

function rowFactor<Key extends string>(
  family: string,
  { phrase, rows, takesLargest }: Equipment,
  table: Table<Key>,
  column: Key,
): Factor {
  const fitting = rows[family]?.map((id) => table.row(id)) ?? [];
  // A row with no factor is one that the maker must be asked about, and so the most severe.
  const row = least(fitting, (each) => -(each.optional(column) ?? Infinity));
  if (!row) {
    const cause = `: the ${family} table has no row for "${phrase}".`;
    throw new NoServiceFactor({ argument: "application", cause, remedy: "Give a service factor as a number." });
  }
  const { value, source, note } = row.figure(column);
  const milder = fitting.filter((other) => other.optional(column) !== value).map(({ id }) => id);
  if (milder.length > 0 && !takesLargest) {
    const choices = listChoices(narrowerPhrases(family, phrase, rows[family] ?? []));
    throw invalid(
      "application",
      `"${phrase}" fits ${family} rows with different factors.`,
      `Give a number, or use ${choices}.`,
    );
  }
  if (value === undefined) {
    const cause = `: the ${family} table has no usable factor for "${phrase}".`;
    throw new NoServiceFactor({ argument: "application", cause, remedy: "Ask the maker, and give it as a number." });
  }
  const others = milder.length > 0 ? `, more severe than ${listChoices(milder, 90)}` : "";
  return { value, source, note: joinNotes(`Row "${row.id}"${others}.`, note) };
}

const factorsByColumn = new Map<Column, (equipment: Equipment) => Factor>();

/** The application's factor in one column of a family's table. */
export function tableFactor<Key extends string>(
  family: string,
  application: Application,
  table: Table<Key>,
  column: Key,
): Factor {
  if (typeof application === "number") return givenFactor(application);
  const key = table.file.columns[column];
  let factorOf = factorsByColumn.get(key);
  if (!factorOf)
    factorsByColumn.set(key, (factorOf = remember((equipment) => rowFactor(family, equipment, table, column))));
  return factorOf(application);
}
