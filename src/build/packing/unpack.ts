import { restored } from "./layout";
import { Questions } from "./questions";
import { Reader } from "./range-coder";
import { codeSymbols } from "./symbols";

/** Texts of JSON, one for each part. A symbol is the place of a character in the alphabet. */
export interface Packed {
  readonly alphabet: string;
  readonly lengths: readonly number[];
  readonly digits: string;
}

/** Few enough for the arguments of one call. */
const CHARACTERS_AT_ONCE = 8192;

function textOf(symbols: Uint8Array, alphabet: string): string {
  let text = "";
  for (let start = 0; start < symbols.length; start += CHARACTERS_AT_ONCE) {
    const codes = new Array<number>(Math.min(CHARACTERS_AT_ONCE, symbols.length - start));
    for (let at = 0; at < codes.length; at++) codes[at] = alphabet.charCodeAt(symbols[start + at] as number);
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** Gives each part in turn, and unpacks none before it is asked for. */
export function* unpack({ alphabet, lengths, digits }: Packed): Generator<unknown[]> {
  const questions = new Questions(new Reader(digits));
  for (const length of lengths) {
    const symbols = new Uint8Array(length);
    codeSymbols(symbols, alphabet, questions);
    yield (JSON.parse(textOf(symbols, alphabet)) as unknown[]).map(restored);
  }
}
