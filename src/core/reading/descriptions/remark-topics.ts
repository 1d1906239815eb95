/** What a remark speaks of, told by its words in any phrasing. */
import words from "../../../../catalog/descriptions/remarks.json";
import { once } from "../../base/once";

/**
 * condition: it could change the size. machine: it names a harder type of pump or compressor. scope: whether the coupling
 * is wanted. several: how many are.
 */
export type Topics = Readonly<Record<"condition" | "machine" | "scope" | "several", boolean>>;

/** In a label, such as "Acid plant" or "Coupling list", only the surest words count. */
export type Form = "label" | "sentence";

/** Each entry is a pattern, in which * ends a word in any way, # is a number, ~ is a few words, and $name is a group. */
interface TopicWords {
  /** Phrases that are taken out first. */
  readonly except?: readonly string[];
  readonly always: readonly string[];
  readonly alone?: readonly string[];
}

const NUMBER_WORDS = "one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMBER_WORD = new RegExp(`\\b(${NUMBER_WORDS.join("|")})\\b`, "g");
/** A subject may follow closely, but not behind a preposition: "acid on the pipe". */
const NEXT_WORDS = /^( (?!(?:on|in|at|from|with|by|when|to) )\S+){0,3}/;
/** A sump pump is no sump. */
const MACHINE = /(\S+ ){0,2}(pump|fan|blower|conveyor|mixer|agitator|compressor)s?\b/g;
const CLAUSE_END = /[;\n]|[.,] | - /;

function patternOf(lines: readonly string[], flags?: string): RegExp {
  const source = lines
    .flatMap((line) => line.split(", "))
    .join("|")
    .replace(/\$([a-z]+)/g, (_, name: keyof typeof words.groups) => `(${words.groups[name]})s?`)
    .replaceAll("*", "[a-z]*")
    .replaceAll("#", "\\d[\\d.,/]*")
    .replaceAll("~", "(\\S+ ){0,3}")
    .replace(/\((?!\?)/g, "(?:");
  return new RegExp(`\\b(?:${source || "(?!)"})s?(?![a-z\\d])`, flags);
}

const otherThing = once(() => patternOf(words.otherThings));

/** Whether a weak word has no other thing for its subject, as it has in "cabling by others" or "offset pipe". */
function standsAlone(clause: string, weak: RegExp): boolean {
  const found = weak.exec(clause);
  if (!found) return false;
  const end = found.index + found[0].length;
  const subject = clause.slice(0, end) + NEXT_WORDS.exec(clause.slice(end))?.[0];
  return !otherThing().test(subject.replace(MACHINE, ""));
}

function finderOf({
  except = [],
  always,
  alone = [],
}: TopicWords): (clauses: readonly string[], form: Form) => boolean {
  const patterns = once(() => ({
    any: patternOf([...always, ...alone]),
    harmless: patternOf(except, "g"),
    sure: patternOf(always),
    weak: patternOf(alone),
  }));
  return (clauses, form) =>
    clauses.some((whole) => {
      const { any, harmless, sure, weak } = patterns();
      if (!any.test(whole)) return false;
      const clause = whole.replace(harmless, "·");
      return sure.test(clause) || (form === "sentence" && standsAlone(clause, weak));
    });
}

const condition = finderOf(words.condition);
const machine = finderOf(words.machine);
const scope = finderOf(words.scope);
const several = finderOf(words.several);
const price = finderOf(words.price);
const partOnly = finderOf(words.partOnly);

export const withDigits = (lower: string): string =>
  lower.replace(NUMBER_WORD, (word) => String(NUMBER_WORDS.indexOf(word) + 1));

const clausesOf = (text: string): string[] =>
  withDigits(text.toLowerCase().replaceAll("no. ", "no "))
    .split(CLAUSE_END)
    .map((clause) => clause.replace(/[\s()_:-]+/g, " ").trim());

/** Of a price list's remark: whether the price may not be the one to pay. */
export const doubtsPrice = (text: string): boolean => price(clausesOf(text), "label");
/** The same: whether the price is for only a part of a coupling. */
export const namesPartOnly = (text: string): boolean => partOnly(clausesOf(text), "label");

export function topicsOf(text: string, form: Form): Topics {
  const clauses = clausesOf(text);
  return {
    condition: condition(clauses, form),
    machine: machine(clauses, form),
    scope: scope(clauses, form),
    several: several(clauses, form),
  };
}
