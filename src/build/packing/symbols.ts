/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is in range, and a check would slow the load */
// Turns a text into yes-or-no questions that are easy to foretell. The first is whether the next symbol is the one that
// followed when the same symbols last came up. Only if it is not, the symbol is spelled out.
import { CONTEXT_BITS, type Questions } from "./questions";

/** Every alphabet starts so: the comma, which ends a cell, and what else a column of figures is written with. */
export const FIRST_CHARACTERS = ',."0 ]1e23456789';
const COMMA = 0;

/** The widest cell that is taken as a pattern for the next. */
const WIDEST_CELL = 12;
const PLACE_BITS = 18;

function hash(first: number, second: number, bits: number): number {
  return Math.imul((Math.imul(first, 0x2f0b4c47) + second) | 0, 0x9e3779b1) >>> (32 - bits);
}

/** `kind` keeps equal values of different meaning apart. */
function context(kind: number, value: number, guess: number = 0): number {
  return hash(value, (kind << 8) | guess, CONTEXT_BITS);
}

/** What the cell above has at this place, how wide it is, and whether the two cells agreed on the symbol before. */
function cellAbove(symbols: Uint8Array, at: number, place: number, width: number): number {
  if (width > WIDEST_CELL || place >= width) return 0;
  const agreed = place > 0 && symbols[at - width - 1] === symbols[at - 1];
  return symbols[at - width]! | (place << 8) | (width << 12) | (agreed ? 1 << 16 : 0);
}

/** How far back the place of the guess agrees with this one, by three samples. */
function agreement(symbols: Uint8Array, guessAt: number, at: number): number {
  if (guessAt < 9) return 0;
  return (
    +(symbols[guessAt - 3] === symbols[at - 3]) +
    2 * +(symbols[guessAt - 5] === symbols[at - 5]) +
    4 * +(symbols[guessAt - 9] === symbols[at - 9])
  );
}

/** Asks for each symbol in turn. A coder that reads fills `symbols`, and one that writes leaves them as they are. */
export function codeSymbols(symbols: Uint8Array, alphabet: string, questions: Questions): void {
  const isLetter = alphabet.split("").map((character) => /[a-z]/i.test(character));
  // The place after the last run of six symbols, and after the last word or run of three, by its hash.
  const afterSix = new Int32Array(2 ** PLACE_BITS);
  const afterThree = new Int32Array(2 ** PLACE_BITS);
  // The last symbols, a byte each, and whether the last guesses were right, a bit each.
  let [lastFour, twoBefore, hits] = [0, 0, 0];
  let [guessAt, cellStart, widthAbove, word] = [0, 0, 0, 0];

  for (let at = 0; at < symbols.length; at++) {
    const guess = guessAt < at ? symbols[guessAt]! : COMMA;
    const above = cellAbove(symbols, at, at - cellStart, widthAbove);
    const isHit = questions.ask(
      context(0, hits & 0x3f, agreement(symbols, guessAt, at)),
      context(1, (lastFour & 0xff) | ((hits & 3) << 8), guess),
      context(2, above, guess),
      context(3, lastFour & 0xffff, guess),
      context(4, lastFour, guess),
      context(10, word, guess),
      symbols[at] === guess,
    );
    const symbol = isHit
      ? guess
      : questions.spell(
          context(5, guess),
          context(6, lastFour & 0xff),
          context(7, above),
          context(8, lastFour & 0xffff),
          context(9, lastFour & 0xffffff),
          context(11, word),
          symbols[at]!,
        );

    symbols[at] = symbol;
    twoBefore = ((twoBefore << 8) | (lastFour >>> 24)) & 0xffff;
    lastFour = (lastFour << 8) | symbol;
    hits = (hits << 1) | (isHit ? 1 : 0);
    word = isLetter[symbol] ? hash(word + 1, symbol, 30) : 0;
    if (symbol === COMMA) {
      widthAbove = at + 1 - cellStart;
      cellStart = at + 1;
    }

    const six = hash(lastFour, twoBefore, PLACE_BITS);
    const three = hash(word || lastFour & 0xffffff, 0, PLACE_BITS);
    const longMatch = isHit ? 0 : afterSix[six]!;
    if (longMatch > 1 && symbols[longMatch - 1] === symbol && symbols[longMatch - 2] === symbols[at - 1])
      guessAt = longMatch;
    else guessAt = isHit ? guessAt + 1 : afterThree[three]!;
    afterSix[six] = afterThree[three] = at + 1;
  }
}
