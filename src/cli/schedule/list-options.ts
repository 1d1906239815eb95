import { quote } from "../../core/base/errors";
import { nameKey } from "../../core/reading/quantities/cells";
import { CommandError } from "../command-error";
import { catalogCells, type CatalogFlags, loadPairs } from "./load-range";

export interface OptionFlags extends CatalogFlags {
  readonly option?: readonly string[];
  readonly column?: readonly string[];
  readonly columns?: string;
  readonly term?: readonly string[];
  readonly terms?: string;
  readonly detail?: boolean;
}

/** The options that take a two-column range, each with the flag for one pair and an example. */
const PAIRED = {
  columns: { flag: "column", example: '"Rating=power (hp)"' },
  terms: { flag: "term", example: '"RAS pump=centrifugal pump"' },
} as const;

function optionPair(text: string): [name: string, value: string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new CommandError(`--option ${quote(text)} has no value. Write it like temperature=40.`);
  return [name, value];
}

/** Where `columns` or `terms` comes from. As the value of --option, a text with = is a pair and any other is a file. */
function sourcesOf(name: keyof typeof PAIRED, flags: OptionFlags): { files: string[]; pairs: string[] } {
  const values = (flags.option ?? []).map(optionPair).flatMap(([key, value]) => (nameKey(key) === name ? value : []));
  return {
    files: [flags[name] ?? [], values.filter((value) => !value.includes("="))].flat(),
    pairs: [...(flags[PAIRED[name].flag] ?? []), ...values.filter((value) => value.includes("="))],
  };
}

function pairedRange(name: keyof typeof PAIRED, flags: OptionFlags): unknown[][] {
  const { files, pairs } = sourcesOf(name, flags);
  const typed = pairs.map((text) => {
    // A heading may hold =, but a meaning does not.
    const [, left, right] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
    if (left !== undefined) return [left, right];
    const { flag, example } = PAIRED[name];
    throw new CommandError(`--${flag} ${quote(text)} has no meaning. Write it like ${example}.`);
  });
  return [...files.flatMap((file) => loadPairs(file, { encoding: flags.encoding })), ...typed];
}

/** The files that the options are read from. */
export function optionFiles(flags: OptionFlags): string[] {
  return [...sourcesOf("columns", flags).files, ...sourcesOf("terms", flags).files, flags.catalog ?? []].flat();
}

/** The flags as the repeating argument that a formula would be given. */
export function optionCells(flags: OptionFlags): unknown[] {
  const plain = (flags.option ?? []).map(optionPair).filter(([name]) => !(nameKey(name) in PAIRED));
  const ranges = (["columns", "terms"] as const).flatMap((name) => {
    const range = pairedRange(name, flags);
    return range.length > 0 ? [name, range] : [];
  });
  return [...plain.map((pair) => [pair]), ...ranges, ...catalogCells(flags), ...(flags.detail ? ["detail", true] : [])];
}
