import { remember } from "../../base/remember";
import { INCH, MILLIMETER } from "../../base/units";
import { readNumeral, tidy } from "../../reading/quantities/numerals";
import { eachSize, NOISE } from "../../selection/designation-words";

/** A part's name without its size, in a form in which word order and a store's habits do not matter. */
export interface Wording {
  /** Sorted, each once. */
  readonly words: readonly string[];
  /** In meters. */
  readonly bore: number | undefined;
  readonly keyWidth: number | undefined;
  /** Only in inches, where a key has two heights. It is the keyway's depth, or the key's height. */
  readonly keyDepth: number | undefined;
}

// prettier-ignore
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/\b(with|w\/|c\/w|and|&) ?(a |std |standard )?(key(way)?|kw|set ?screws?)\b/g, ""],
  // Lovejoy's name for the plain NBR spider.
  [/\bsox\b/g, "nbr element"],
  [/\b(buna([ -]?n)?|nitrile)( rubber)?\b|\bnbr rubber\b/g, "nbr"],
  [/\b(polyurethane|ureth|pu)\b/g, "urethane"],
  [/\b(spider|insert|cushion|elem)\b/g, "element"],
  [/\b(half|body)\b/g, "hub"],
  [/\b(aluminium|alum|alu)\b/g, "aluminum"],
  [/\b(\d\d) ?(?:sh(?:ore)?[ -]?)?([ad])\b/g, "$2$1"],
];
const FILLER =
  /\b(for|only|spare|replacement|finished|finish|bored?|keyed|keyway|kwy?|key|dia|std|standard|h7)\b|[ø⌀]/g;
const LENGTH = String.raw`(\d+[ -]\d+/\d+|\d+/\d+|\d+,\d+|\d*\.?\d+) ?(mm|in(?:ch)?\b\.?|["″”])?`;
/** A bore, then perhaps its keyway's width and depth. */
const SIZES = new RegExp(
  `(^|[^a-z\\d./])(?:x ?)?${LENGTH}(?:(?: ?x ?|[ ,(]+)${LENGTH}(?: ?x ?${LENGTH})?)?(?![a-z\\d/])`,
);
/** A bare figure below this is in inches. */
const INCHES_BELOW = 8;
/** "L190 coupling, NBR spider" may be the coupling with that spider. */
const COUPLING_THEN_MORE = /\d.*\b(coupling|cplg) ?[,(+&-].*\b(spider|insert|element|sox)/;

/** Finds the size L090 as L-90 or L 090, but not in AL090; nor F 2 in F 2-1/2. */
const sizePattern = remember((size: string): RegExp => {
  const pieces = size.toLowerCase().match(/[a-z]+|[\d./]+/g) ?? [];
  const body = pieces.map((piece, place) => {
    const gap = place === 0 ? "" : `[ -]${/\d/.test(piece) && /\d/.test(pieces[place - 1] ?? "") ? "+" : "*"}`;
    return gap + piece.replace(/^0*(?=\d)/, "0*").replaceAll(".", "\\.");
  });
  const takesFraction = /(^|\D)\d$/.test(size);
  return new RegExp(`(^|[^a-z\\d/.])${body.join("")}(?![a-wyz\\d]|[./]\\d${takesFraction ? "|[ -]\\d/\\d" : ""})`);
});

function lengthOf(figure: string, unit: string | undefined, isInch?: boolean): { value: number; isInch: boolean } {
  const { value = NaN, isFraction = false } = readNumeral(figure) ?? {};
  const inInches = unit ? unit !== "mm" : isFraction || (isInch ?? value < INCHES_BELOW);
  return { value: value * (inInches ? INCH : MILLIMETER), isInch: inInches };
}

/** The text after its size is taken out. */
export function readWording(text: string): Wording {
  const plain = SYNONYMS.reduce((words, [pattern, word]) => words.replace(pattern, word), text.toLowerCase())
    .replace(NOISE, " ")
    .replace(FILLER, " ")
    .replace(/ +/g, " ");
  const [sizes = "", , boreFigure, boreUnit, keyFigure, keyUnit, depthFigure] =
    (/\bhub\b/.test(plain) && SIZES.exec(plain)) || [];
  const bore = boreFigure ? lengthOf(boreFigure, boreUnit) : undefined;
  const words = plain.replace(sizes, " ").match(/[\p{L}\d]+([./]\d+)?/gu) ?? [];
  return {
    words: [...new Set(words)].sort(),
    bore: bore?.value,
    keyWidth: keyFigure ? lengthOf(keyFigure, keyUnit, bore?.isInch).value : undefined,
    keyDepth: depthFigure && bore?.isInch ? lengthOf(depthFigure, "in").value : undefined,
  };
}

/** How `name` words a part of this size. Undefined where it is not of that size. */
export function wordingOfSize(name: string, size: string): Wording | undefined {
  const pattern = sizePattern(size);
  const text = tidy(name).toLowerCase().replace(/×/g, "x").replace(/_/g, " ");
  const ofSize = [text, ...eachSize(text)].reverse().find((each) => pattern.test(each));
  return ofSize && !COUPLING_THEN_MORE.test(text) ? readWording(ofSize.replace(pattern, "$1 ")) : undefined;
}
