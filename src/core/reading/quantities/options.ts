import { invalid, quote } from "../../base/errors";
import type { Kind, UnitSystem } from "../../base/units";
import { asRows, isBlank, nameKey, readChoice, readText, type Vocabulary } from "./cells";
import { readQuantity } from "./read";
import { nearest } from "./suggest";

/** Reads one option's value; undefined means "not given". A range arrives as an array of rows. */
export type OptionReader<Value> = (cell: unknown, name: string, units: UnitSystem) => Value | undefined;
export type OptionReaders = Readonly<Record<string, OptionReader<unknown>>>;

/** An option, described once. The reader, the pane's form, the API's types and the manual all come from this. */
export interface Option<Value = unknown> {
  /** What the user gives. A list is one value, several in one text, or a range of them. */
  readonly takes: "quantity" | "number" | "choice" | "flag" | "text" | "list" | "range";
  readonly read: OptionReader<Value>;
  /** Its name in the pane, and in a list of checks unless `checkName` differs. */
  readonly label: string;
  readonly checkName?: string;
  /** Its line in the manual, in Markdown. */
  readonly help: string;
  /** A few words under its empty field. */
  readonly hint?: string;
  /** What a quantity measures. */
  readonly kind?: Kind;
  /** The values of a choice; for any other option, examples. */
  readonly choices?: readonly string[];
}

export function quantity<const Measures extends Kind>(
  kind: Measures,
): { takes: "quantity"; kind: Measures; read: OptionReader<number> } {
  return { takes: "quantity", kind, read: (cell, name, units) => readQuantity(cell, name, kind, units) };
}

export function choice<Value extends string>(
  vocabulary: Vocabulary<Value>,
): { takes: "choice"; choices: Value[]; read: OptionReader<Value> } {
  const choices = Object.keys(vocabulary) as Value[];
  return { takes: "choice", choices, read: (cell, name) => readChoice(cell, name, vocabulary) };
}

export function readersOf<Options extends Readonly<Record<string, Option>>>(
  options: Options,
): { readonly [Name in keyof Options]: Options[Name]["read"] } {
  const entries = Object.entries(options).map(([name, { read }]) => [name, read]);
  return Object.fromEntries(entries);
}

export type OptionValues<Readers extends OptionReaders> = {
  readonly [Name in keyof Readers]?: Exclude<ReturnType<Readers[Name]>, undefined>;
};
export type OptionEntry = readonly [name: string, value: unknown];

const MAX_OPTIONS = 200;

/** Splits a repeating argument into names and values: pairs as in SUMIFS, two-column ranges, or both. */
export function optionEntries(repeating: unknown): OptionEntry[] {
  const entries: OptionEntry[] = [];
  if (!Array.isArray(repeating)) return entries;
  const add = (name: unknown, value: unknown): void => {
    if (isBlank(name) && isBlank(value)) return;
    const text = readText(name, "An option's name");
    if (text === undefined)
      throw invalid("options", `: the value ${quote(value)} has no name.`, "Put the option's name before it.");
    if (entries.push([text, value]) > MAX_OPTIONS)
      throw invalid("options", `: there are over ${MAX_OPTIONS}.`, "Use a smaller range.");
  };
  for (let index = 0; index < repeating.length; index++) {
    const rows = asRows(repeating[index]);
    const width = rows[0]?.length ?? 0;
    const name = rows[0]?.[0];
    if (width === 2) {
      for (const row of rows) add(row[0], row[1]);
    } else if (width > 2 || rows.length > 1) {
      throw invalid("options", `: a range is ${width} wide.`, "It needs two columns: names, then values.");
    } else if (!isBlank(name)) {
      if (++index === repeating.length)
        throw invalid("options", `: ${quote(name)} has no value.`, "Options come as name, value pairs.");
      add(name, repeating[index]);
    }
  }
  return entries;
}

const HEADINGS = new Set(["option", "options", "name"]);

/** The options that a function takes. */
export class OptionSet<Readers extends OptionReaders> {
  readonly names: readonly (keyof Readers & string)[];
  private readonly namesByKey: ReadonlyMap<string, keyof Readers & string>;

  /** `remedyFor` has the remedy for an option that belongs elsewhere. */
  constructor(
    readonly readers: Readers,
    private readonly remedyFor?: (name: string) => string | undefined,
  ) {
    this.names = Object.keys(readers);
    this.namesByKey = new Map(this.names.flatMap((name) => [name, nameKey(name)].map((key) => [key, name])));
  }

  /** The option's own name, however it was typed. */
  resolve(text: string): (keyof Readers & string) | undefined {
    return this.namesByKey.get(text) ?? this.namesByKey.get(nameKey(text).replace(/:$/, ""));
  }

  read(repeating: unknown, units: UnitSystem): OptionValues<Readers> {
    return this.readEntries(optionEntries(repeating), units);
  }

  readEntries(entries: readonly OptionEntry[], units: UnitSystem): OptionValues<Readers> {
    const values: Record<string, unknown> = {};
    for (const [text, cell] of entries) {
      const name = this.resolve(text);
      if (name === undefined) {
        if (HEADINGS.has(nameKey(text)) && /^values?$/i.test(String(cell).trim())) continue;
        throw invalid(
          "options",
          `: ${quote(text)} is not an option here.`,
          this.remedyFor?.(text) ?? `Did you mean "${nearest(text, this.names)[0]}"?`,
        );
      }
      const value = this.readers[name]?.(cell, name, units);
      if (value === undefined) continue;
      if (name in values && JSON.stringify(values[name]) !== JSON.stringify(value)) {
        throw invalid("options", `: ${name} is given twice, with different values.`, "Remove one.");
      }
      values[name] = value;
    }
    return values as OptionValues<Readers>;
  }
}
