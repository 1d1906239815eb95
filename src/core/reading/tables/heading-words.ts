import { remember } from "../../base/remember";
import type { Wording } from "./rules";

/** A word in any case, also one that is run into the next as in PowerHP; a number; or a sign that means something. */
export const TOKEN =
  /k(?:Wh?|VAr?|[VA](?!\p{L}))|[øØ⌀∅#%°º"″]|\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+/gu;

// prettier-ignore
const SHORT_FORMS: Readonly<Record<string, string>> = {
  absorbed: "abs", ambient: "amb", application: "appl applic", coupling: "cplg", cylinder: "cyl",
  description: "desc descr descrip discription", diameter: "dia diam ø ⌀ ∅", equipment: "equip eqpt equipt eqp eqt",
  frequency: "freq", installed: "inst instl", maximum: "max", minimum: "min", motor: "mtr mot", nominal: "nom",
  number: "no nos nr num nbr #", operating: "op oper", power: "pwr", quantity: "qty quan qnty quant qt", required: "req reqd",
  speed: "spd", standby: "stby stdby", synchronous: "sync syn synch", temperature: "temp", total: "tot",
};
const FULL_FORMS = new Map(
  Object.entries(SHORT_FORMS).flatMap(([word, forms]) => forms.split(" ").map((form) => [form, word])),
);
const JOINING_WORDS: ReadonlySet<string> = new Set(["of", "the", "in", "at", "for", "and", "or"]);

/** "No. of pumps", "No. off" and "num_units" count things, where "Unit no." names one. */
const NUMBER_OF = /(?:\b(?:nos?|nr|num|number)(?![a-z])\.?|#)[\s_-]*(?:off?(?![a-z])|(?=[a-z]{3,}[^su\W]s\b))/gi;

function plainWord(token: string): string {
  const word = token.toLowerCase();
  const singular = word.length > 3 ? word.replace(/ies$/, "y").replace(/([^su])s$/, "$1") : word;
  return FULL_FORMS.get(word) ?? FULL_FORMS.get(singular) ?? singular;
}

/** A heading's words, in lower case, singular and spelled out. */
export const wordsOf = remember((text: string): readonly string[] => {
  const plain = text
    .normalize("NFKD")
    .replace(/\p{M}|['’]s\b|['’]/gu, "")
    .replace(/\b(\p{L})\.(?=\p{L}\b)/gu, "$1")
    .replace(/stand[\s-]by/gi, "standby")
    .replace(/name[\s-]plate/gi, "nameplate")
    .replace(NUMBER_OF, "quantity ");
  return (plain.match(TOKEN) ?? []).map(plainWord).filter((word) => !JOINING_WORDS.has(word));
});

export const UNIT = "UNIT";

/** The words of one of a wording's lists. */
export const wordSet = remember(
  (list: string): ReadonlySet<string> =>
    new Set(list.split(/\s+/).flatMap((word) => (word === UNIT ? word : wordsOf(word)))),
);

/** The words that the wording does not know, or undefined where it does not fit. */
export function strangersIn(words: readonly string[], wording: Wording, fillers = ""): string[] | undefined {
  const { all, may = "", never } = wording;
  const hasOneOf = (list: string): boolean => words.some((word) => wordSet(list).has(word));
  if (!all.every(hasOneOf) || (never && hasOneOf(never))) return undefined;
  const known = [...all, may, fillers].map(wordSet);
  const strangers = words.filter((word) => word !== UNIT && !known.some((set) => set.has(word)));
  return never === undefined && strangers.length > 0 ? undefined : strangers;
}
