const MAX_COUNT = 99;

const WORKING = String.raw`(?:w|d|working|duty|run(?:ning)?|op(?:erating)?)`;
const STANDBY = String.raw`(?:s|sb|s/by?|stby|stand.?by|spare|assist)`;

/** The numbers in a match add up to the count. */
const COUNTS = [
  // (2W+1S), 2 duty / 1 standby
  new RegExp(String.raw`\b(\d\d?) ?${WORKING} ?(?:[+/&,]|and) ?(\d\d?) ?${STANDBY}\b`),
  /\((\d) ?\+ ?(\d)\)/,
  // 3 x 50 %, 2 x 45 kW and "2x pumps", but not a size of 6 x 4 or a supply of 3 x 400 V
  /(?:^|[\s(,])([1-9]\d?) ?[x×] ?(?:[\d.,]+ ?(?:%|kw|hp)|[a-z]{3}|\)|$)/,
  /[a-z)],? (?:[x×]|\([x×]) ?([1-9]\d?)(?:$|[,)]| [a-z(-])/,
  /(?:^|[\s(,])([1-9]\d?) ?(?:off|nos|pcs)\b/,
  /\bqty[\s.:=]*([1-9]\d?)\b/,
];
/** Each of them has one of these. */
const MAY_COUNT = /\d ?[a-z×+]|[x×] ?\d|qty/;

/** P-710 A/B/C, or pumps 1 & 2. */
const LETTERS = /[\d\s-](a(?: ?[/&] ?[b-h])+)(?![a-z])/;
const NUMBERS = /[\s#-](\d\d?(?:, ?\d\d?)* ?(?:&|and) ?\d\d?)\s*(?:$|[(,])/;
const ALPHABET = "abcdefgh";

/** A count that is written as one, in a text in lower case. */
export function statedCount(lower: string): number | undefined {
  if (!MAY_COUNT.test(lower)) return undefined;
  for (const pattern of COUNTS) {
    const numbers = pattern.exec(lower)?.slice(1);
    const count = numbers?.reduce((sum, number) => sum + Number(number), 0);
    if (count && count <= MAX_COUNT) return count;
  }
  return undefined;
}

/** How many machines a description speaks of, where it says so. */
export function countIn(text: string): number | undefined {
  const lower = text.toLowerCase();
  const count = statedCount(lower);
  if (count) return count;
  const letters = LETTERS.exec(lower)?.[1]?.replace(/\W/g, "");
  // Only a run from A counts: A/C is air conditioning.
  if (letters && ALPHABET.startsWith(letters)) return letters.length;
  return NUMBERS.exec(lower)?.[1]?.match(/\d+/g)?.length;
}
