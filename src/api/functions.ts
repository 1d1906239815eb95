import { invalid, quote } from "../core/base/errors";
import { nearest } from "../core/reading/quantities/suggest";
import { argumentCountProblem, excelArguments } from "../formulas/arguments";
import type { FunctionMetadata } from "../functions/boundary/metadata";
import { WORKSHEET_FUNCTIONS } from "../functions/boundary/registry";

type Value = string | number | boolean | null | undefined;
type Argument = Value | readonly Value[] | readonly (readonly Value[])[];

function metadataOf(id: string): FunctionMetadata | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the file is built after this one is compiled
  const { functions } = require("#functions.json") as { functions: FunctionMetadata[] };
  return functions.find((metadata) => metadata.id === id);
}

function asCells(argument: Argument, index: number): unknown {
  if (Array.isArray(argument)) return argument.some(Array.isArray) ? argument.map((row) => [row].flat()) : [argument];
  if (typeof argument !== "object" || argument === null) return argument ?? undefined;
  throw invalid({
    cause: `Argument ${index + 1} is an object.`,
    remedy: 'Give options as in a formula: "starts", 200.',
  });
}

/** Calls any worksheet function with a formula's arguments. A skipped one is null, and a range is an array of rows. */
export function callFunction(name: string, ...args: Argument[]): string | number | (string | number)[][] {
  const id = name.toUpperCase();
  const [metadata, call] = [metadataOf(id), WORKSHEET_FUNCTIONS.get(id)];
  if (!metadata || !call) {
    throw invalid({
      cause: `${quote(name)} is not a function.`,
      remedy: `Did you mean ${nearest(id, [...WORKSHEET_FUNCTIONS.keys()])[0]}?`,
    });
  }
  const problem = argumentCountProblem(metadata, args.length);
  if (problem) throw invalid({ cause: problem });
  return call(...excelArguments(metadata, args.map(asCells)));
}
