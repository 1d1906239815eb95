import { least } from "../../base/lists";
import type { Clause, Sentence } from "./clauses";
import { type Head, saysNothing } from "./head-noun";
import { type Kind, knownWords, type Meaning, type Noun, type Qualifier } from "./lexicon";
import { covers, type Span } from "./phrase-table";

/** What the head noun means, once the words around it are counted. */
export interface Narrowed {
  /** All of these fit the words. */
  readonly meanings: readonly Meaning[];
  /** row: the words name the type. service: they name a job that implies it. kind: they leave it open. */
  readonly basis: "row" | "service" | "kind";
  /** The words that name the service. */
  readonly service?: Span | undefined;
}

type Found = Span<Qualifier>;

/** The words around one head noun, and how closely each is tied to it. */
class Surroundings {
  /** The head, and nouns that name it again, as in "Feed pump (gear pump)". */
  readonly names: readonly Span<Noun>[];

  constructor(
    private readonly sentence: Sentence,
    readonly head: Head,
  ) {
    const { kind } = head.noun.value;
    const besides = sentence.clauses.filter((clause) => clause !== head.clause && /next|aside/.test(clause.link));
    const repeats = besides.flatMap(({ nouns }) => nouns.slice(-1)).filter(({ value }) => kind && value.kind === kind);
    this.names = [head.noun, ...repeats];
  }

  /** The nouns that a qualifier meets before it meets the head, or the end of its own clause. */
  nounsAfter(qualifier: Span): Span<Noun>[] {
    const isIn = ({ start, end }: Clause): boolean => start <= qualifier.start && qualifier.start < end;
    const after = this.sentence.clauses.find(isIn)?.nouns.filter(({ start }) => start >= qualifier.end) ?? [];
    const named = after.findIndex((noun) => this.names.includes(noun));
    return this.isInName(qualifier) ? [] : after.slice(0, named < 0 ? undefined : named);
  }

  isInName(qualifier: Span): boolean {
    return this.names.some((name) => covers(name, qualifier));
  }

  /** The type in "screw compressor oil pump" is the compressor's, and that in "gear box oil pump" is nobody's. */
  isOwnType(type: Span): boolean {
    if (this.sentence.words[type.start - 1] === "not") return false;
    if (this.isInName(type)) return true;
    const isInside = (noun: Span): boolean => covers(noun, type) && !covers(type, noun);
    if (this.sentence.nouns.some(isInside)) return false;
    return !this.nounsAfter(type).some(({ value }) => value.role === "machine" && !value.isShort);
  }

  /** Right before the head, or all that follows it. */
  isBeside({ start, end }: Span): boolean {
    const [{ words }, { noun }] = [this.sentence, this.head];
    const others =
      start < noun.start ? words.slice(end, noun.start) : [...words.slice(noun.end, start), ...words.slice(end)];
    return others.every(saysNothing);
  }

  /** As "Refiner 2 pump" does. Were it a dosing pump, it would be named for its chemical. */
  namesWhatItServes(): boolean {
    const isServed = (noun: Span<Noun>): boolean =>
      noun.end <= this.head.noun.start && /machine|equipment/.test(noun.value.role) && this.isBeside(noun);
    return this.head.isSure && this.sentence.nouns.some(isServed);
  }

  /** An unknown word before the head may be the medium, as in "Boiler Nalco pump". */
  isClearOfUnknown({ end }: Span): boolean {
    const between = this.sentence.words.slice(end, this.head.noun.start);
    return between.every((word) => saysNothing(word) || knownWords().has(word));
  }
}

const having = (found: readonly Found[], ...strengths: Qualifier["strength"][]): Found[] =>
  found.filter(({ value }) => strengths.includes(value.strength));

/** The words that stand nearest to the head decide: in "Dosing area sump pump", the sump. */
function byService(found: readonly Found[], around: Surroundings): Narrowed | undefined {
  const distance = (qualifier: Found): number => around.nounsAfter(qualifier).length;
  const telling = having(found, "services", "jobs", "hints").filter(
    (each) => each.value.strength !== "hints" || !around.isInName(each),
  );
  const nearest = Math.min(...telling.map(distance));
  const near = telling.filter((qualifier) => distance(qualifier) === nearest);
  const last = near.at(-1);
  if (!last) return undefined;
  const service = least(having(near, "services", "jobs").reverse(), ({ value }) => -value.rank);
  // A "polymer dilution water pump" pumps water, but a "polymer booster pump" pumps polymer.
  const settledAt = having(near, "services").at(-1)?.start ?? -1;
  const hints = having(near, "hints").filter(({ start }) => start > settledAt);
  const isSure = hints.length === 0 && nearest === 0 && around.isClearOfUnknown(last);
  const meanings = [...(service ? [service] : []), ...hints].map(({ value }) => value.meaning);
  return { meanings, basis: isSure ? "service" : "kind", service };
}

function byQualifiers(kind: Kind, found: readonly Found[], around: Surroundings): Narrowed | undefined {
  const types = having(found, "types").filter((each) => around.isOwnType(each));
  if (types.length > 0) {
    const meanings = types.filter((type) => !around.isInName(type)).map(({ value }) => value.meaning);
    return { meanings, basis: meanings.some((meaning) => meaning.length > 1) ? "kind" : "row" };
  }
  // An elevator is one for goods only by the words right beside it: "Stone Library elevator" is not.
  const needsQualifier = !kind.otherwise && !around.head.noun.value.meaning;
  return byService(needsQualifier ? found.filter((each) => around.isBeside(each)) : found, around);
}

/** Undefined where the noun turns out to be no machine, as in "lighting feeder", or has no meaning alone. */
export function narrow(sentence: Sentence, head: Head): Narrowed | undefined {
  const { kind } = head.noun.value;
  const around = new Surroundings(sentence, head);
  const own = around.names.flatMap(({ value }) => (value.meaning ? [value.meaning] : []));
  const found = kind?.qualifiers().findAll(sentence.words) ?? [];
  const narrowed = kind && byQualifiers(kind, found, around);
  if (narrowed) {
    const isOwn = (meaning: Meaning): boolean => meaning.length === 1 && own.some(([first]) => first === meaning[0]);
    const addsNothing = own.length > 0 && narrowed.meanings.every(isOwn);
    return addsNothing ? { meanings: own, basis: "row" } : { ...narrowed, meanings: [...own, ...narrowed.meanings] };
  }
  const isBareNoun = head.noun.end - head.noun.start === 1;
  if (isBareNoun && having(found, "unless").length > 0) return undefined;
  if (own.length > 0) return { meanings: own, basis: "row" };
  const vague = having(found, "vague").map(({ value }) => value.meaning);
  if (vague.length > 0) return { meanings: vague, basis: "kind" };
  const open = (around.namesWhatItServes() && kind?.serving) || kind?.otherwise;
  return open && { meanings: [open], basis: "kind" };
}
