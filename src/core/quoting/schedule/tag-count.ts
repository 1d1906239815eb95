const MOST_IN_TAG = 26;
const LONGEST_TAG = 1000;
const LIST = String.raw`\s*(?:[/,&+]|\band\b)\s*`;
const RANGE = String.raw`\s*(?:~|\.\.+|\bto\b|\bthru\b|\bthrough\b)\s*`;

/** P-710 A/B/C, and P-710 1/2/3. */
const LETTERS = new RegExp(String.raw`\d[\s(_-]*([A-Z](?:${LIST}[A-Z])+)(?![A-Z\d/])`, "i");
const LETTER_RANGE = new RegExp(String.raw`\d[\s(_-]*(A)(?:${RANGE}|\s*[-–]\s*)([B-L])(?![A-Z\d-])`, "i");
/** 2101-JA/JB, P-101A/101B, P-101.1/.2 and 10LAC10/20AP001. */
const PAIR = /\d-?([A-Z])A\/\1B$|(\d+)A\/\2B$|\.1\/\.2$|[A-Z]10\/20[A-Z]/i;
const RUN_TOGETHER = /\d[\s-]?(ABC?D?E?F?)$/;
const NUMBER_RANGE = new RegExp(String.raw`(\d+)${RANGE}(?:[A-Z]+[\s-]?)?(\d+)\W*$`, "i");
const SEPARATOR = new RegExp(`${LIST}|\\s*[;\\n]\\s*`, "i");
const TIMES = /\d[A-Z]?[\s(]+(?:[x×]\s?(\d\d?)|(\d\d?) ?(?:off|nos?\.?))\)?$/i;
/** Each of the forms above has one of these. */
const MAY_NAME_SEVERAL = /[/,&+~;\n]|\.\.|\b(and|to|thru|through)\b|AB|A\s*[-–]|[x×]\s?\d|\d ?(off|no)/i;

/** P-101/102/103 and "P-101A, P-101B" name several. 20/P/101 and P-101/1 name one, in parts. */
function countListed(tag: string): number {
  const parts = tag.split(SEPARATOR);
  const shapes = parts.map((part) => part.replace(/\d+/g, "0").replace(/0[\s-]?[A-Z]$/i, "0"));
  const isWholeTags = shapes.every((shape) => shape === shapes[0] && /[A-Z].*0/i.test(shape));
  if (isWholeTags) return new Set(parts).size;
  // From the end, the numbers that each follow closely on the one before. A later one may be cut short: P-101/02.
  const numbers = parts.map((part) => /(\d+)[A-Z]?\)?$/i.exec(part)?.[1] ?? "");
  let count = 1;
  for (let index = parts.length - 1; index > 0 && /^\d+[A-Z]?\)?$/i.test(parts[index] ?? ""); index--, count++) {
    const [later = "", earlier = ""] = [numbers[index], numbers[index - 1]];
    const step = Number(later) - Number(earlier.slice(-later.length));
    const isSuffix = later.length < earlier.length && (later.length === 1 ? count === 1 : step !== 1);
    if (!earlier || isSuffix || later.length > earlier.length + 1 || step < 1 || step > 10) break;
    if (later.length < earlier.length && /^0*1$/.test(later)) break;
  }
  return /[A-Z]/i.test(tag) ? count : 1;
}

/** How many drives a tag names. */
export function countInTag(tag: unknown): number {
  if (typeof tag !== "string" || tag.length > LONGEST_TAG || !/\d/.test(tag) || !MAY_NAME_SEVERAL.test(tag)) return 1;
  const text = tag.replace(/\bN\/A\b/, "").trim();
  const letters = LETTERS.exec(text)?.[1]?.split(SEPARATOR).length ?? RUN_TOGETHER.exec(text)?.[1]?.length;
  const [, firstLetter, lastLetter] = LETTER_RANGE.exec(text.toUpperCase()) ?? [];
  const [, first, last] = NUMBER_RANGE.exec(text) ?? [];
  const [, times, off] = TIMES.exec(text) ?? [];
  const counts = [
    letters ?? 1,
    PAIR.test(text) ? 2 : 1,
    firstLetter && lastLetter ? lastLetter.charCodeAt(0) - firstLetter.charCodeAt(0) + 1 : 1,
    first && last ? Number(last) - Number(first.slice(-last.length)) + 1 : 1,
    Number(times ?? off ?? 1),
    countListed(text),
  ];
  return Math.max(...counts.filter((count) => count <= MOST_IN_TAG), 1);
}
