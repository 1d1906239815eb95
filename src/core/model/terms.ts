import { attempt, CouplingError, invalid, quote } from "../base/errors";
import { type Term, termKey, Terms } from "../reading/descriptions/terms";
import { isBlank, readText } from "../reading/quantities/cells";
import { type Application, readDrivenMachine } from "./application";

const MAX_TERMS = 5000;
const HEADING =
  /^(\W*(what|it|they|means?|meaning|phrase|application|service|factor|sf|or|reads?|as|value|driven|machine|type)\b)+\W*$/i;

function readMeaning(cell: unknown, name: string, text: string): Application {
  if (isBlank(cell))
    throw invalid(name, `: ${quote(text)} has no meaning beside it.`, "Give a phrase or a service factor.");
  const machine = attempt(() => readDrivenMachine(cell, { inList: true }));
  if (machine instanceof CouplingError)
    throw invalid(
      name,
      `: for ${quote(text)}, ${machine.cause}`,
      "Give a phrase of COUPLING.APPLICATIONS, or a service factor from 1 to 20.",
    );
  const doubt = machine.description?.doubt;
  if (!doubt) return machine.application;
  const [example = "centrifugal pump"] = doubt.choices;
  throw invalid(
    name,
    `: for ${quote(text)}, ${quote(cell)} is ${doubt.cause}.`,
    `Give a service factor, or a phrase such as "${example}".`,
  );
}

/** Reads a two-column range: the user's own words, and the phrase or service factor that they mean. */
export function readTerms(range: unknown, name: string): Terms | undefined {
  const rows: unknown[][] = (Array.isArray(range) ? range : [range]).map((row) => (Array.isArray(row) ? row : [row]));
  const filled = rows.filter((row) => !row.every(isBlank));
  if (filled.length === 0) return undefined;
  if (filled.length > MAX_TERMS) throw invalid(name, `has over ${MAX_TERMS} rows.`, "Use a smaller range.");
  if (filled.some((row) => row.length < 2 || !row.slice(2).every(isBlank)))
    throw invalid(
      name,
      "needs a range of two columns.",
      "Put your words in the first, and the phrase or service factor that they mean in the second.",
    );

  const terms = new Map<string, Term>();
  for (const row of filled) {
    const text = readText(row[0], name) ?? "";
    const key = termKey(text);
    if (!key)
      throw invalid(name, `: ${quote(row[1])} has no words before it.`, "Fill the first column, or clear the row.");
    const means = attempt(() => readMeaning(row[1], name, text));
    if (means instanceof CouplingError) {
      if (row === filled[0] && HEADING.test(String(row[1]))) continue;
      throw means;
    }
    if ((terms.get(key)?.means ?? means) !== means)
      throw invalid(name, `: ${quote(text)} is given twice, with different meanings.`, "Remove one.");
    terms.set(key, { text, means });
  }
  return new Terms([...terms.values()]);
}
