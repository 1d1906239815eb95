import type { Clause, Sentence } from "./clauses";
import { belongingWords, neutralWords, type Noun } from "./lexicon";
import type { Span } from "./phrase-table";

/** The noun that a description is about. */
export interface Head {
  readonly noun: Span<Noun>;
  readonly clause: Clause;
  /** False where the words could be about something else. */
  readonly isSure: boolean;
}

/** From this value of `serves`, a machine is often named before what it serves: "Exhaust fan battery room". */
const NAMED_FIRST = 2;
/** Words this short are tags, units and initials. */
const LONGEST_INITIALS = 3;

const isMachine = (noun: Span<Noun> | undefined): boolean => noun?.value.role === "machine";
const serves = ({ value }: Span<Noun>): number => value.kind?.serves ?? 0;
const isNumber = (word: string): boolean => /^\d/.test(word);

export const saysNothing = (word: string): boolean =>
  word.length <= LONGEST_INITIALS || isNumber(word) || neutralWords().has(word);

/** The position after the clause's last word that says something. */
function endOfSense({ words }: Sentence, { start, end, nouns }: Clause): number {
  const floor = nouns.at(-1)?.end ?? start;
  while (end > floor && saysNothing(words[end - 1] ?? "")) end--;
  return end;
}

/** Whether the words up to `end` narrow the machine, as in a register's "PUMP BOILER FEED". */
function isNarrowedUpTo({ words }: Sentence, machine: Span<Noun>, end: number): boolean {
  const qualifier = machine.value.kind?.qualifiers().endingAt(words, end);
  return qualifier !== undefined && qualifier.start >= machine.end && qualifier.value.strength !== "unless";
}

/** Whether the words before a machine narrow it, so that it is complete as it stands. */
function isComplete({ words }: Sentence, machine: Span<Noun>): boolean {
  return (
    machine.end - machine.start > 1 || machine.value.kind?.qualifiers().endingAt(words, machine.start) !== undefined
  );
}

/** The head of one clause: its last noun, unless that only says what type the machine before it is, or where it stands. */
function headOfClause(sentence: Sentence, clause: Clause): Head | undefined {
  const { words } = sentence;
  // The pump of "pump house" is no machine.
  const nouns = clause.nouns.filter(({ end }, index, all) => {
    const next = all[index + 1];
    return next?.start !== end || next.value.role !== "place";
  });
  const last = nouns.at(-1);
  if (!last) return undefined;
  const end = endOfSense(sentence, clause);
  const head = (noun: Span<Noun>, isSure: boolean): Head => ({ noun, clause, isSure });
  const isLastSure = last.end === end || isNarrowedUpTo(sentence, last, end);
  const machine = nouns.filter((noun) => noun !== last && isMachine(noun) && !noun.value.isShort).at(-1);
  if (!machine) return head(last, isLastSure);

  const between = words.slice(machine.end, last.start);
  const belongsToMachine = between.some((word) => belongingWords().has(word));
  const mayComeFirst = serves(machine) >= NAMED_FIRST && !belongsToMachine;
  // "Crusher and belt conveyor"
  if (isMachine(last) && between.includes("and")) return head(last, false);
  // "Air compressor, screw type" without its comma
  if (last.value.isShort) {
    const isItsType = machine.value.kind?.qualifiers().endingAt(words, last.end)?.value.strength === "types";
    if (between.length === 0 || isItsType) return head(machine, true);
  } else if (isMachine(last)) {
    // "Lube oil pump ball mill 1"
    if (mayComeFirst && serves(last) === 0 && isComplete(sentence, machine)) return head(machine, false);
  } else if (last.end < end && isNarrowedUpTo(sentence, machine, end)) {
    return head(machine, true);
  } else if (last.value.role === "place" && !belongsToMachine) {
    // "Mixer 2 anoxic tank", and less surely "Exhaust fan battery room"
    const isNumbered = between.some(isNumber) && serves(machine) > 0;
    if (isNumbered || mayComeFirst) return head(machine, isNumbered);
  }
  return head(last, isLastSure);
}

/** Which of two clauses' heads the description is about. */
function choose({ words }: Sentence, first: Head, second: Head): Head {
  const [earlier, later, { link }] = [first.noun, second.noun, second.clause];
  const { role } = earlier.value;
  if (link === "for" || role === "people" || role === "lift" || (role === "accessory" && first.isSure)) return first;
  if (!isMachine(later)) {
    const isAccessory = later.value.role === "accessory" && second.isSure;
    return link === "next" && (isAccessory || later.value.role === "lift") ? second : first;
  }
  // "Boiler 1 - FD fan" is a fan, but "TANK, MIXER FEED" is a tank.
  if (!isMachine(earlier))
    return second.isSure && !belongingWords().has(words[later.end] ?? "")
      ? { ...second, isSure: link !== "with" }
      : first;
  if (link === "aside" || link === "with" || !second.isSure || later.value.isShort) return first;
  if (earlier.value.kind && earlier.value.kind === later.value.kind) return first;
  if (link === "toward") return serves(earlier) === 0 && serves(later) > 0 ? { ...second, isSure: false } : first;
  const chosen = serves(later) > serves(earlier) || earlier.value.isShort ? second : first;
  return { ...chosen, isSure: chosen.isSure && (serves(earlier) === 0) !== (serves(later) === 0) };
}

/** "Belt tension device" is no conveyor, and "Mill feed" no mill: each names a thing whose noun is missing or unknown. */
export function onlyModifies({ words }: Sentence, { noun, isSure }: Head): boolean {
  if (isSure) return false;
  return noun.value.isShort === true || (serves(noun) === 0 && belongingWords().has(words[noun.end] ?? ""));
}

export function findHead(sentence: Sentence): Head | undefined {
  const heads = sentence.clauses.flatMap((clause) => headOfClause(sentence, clause) ?? []);
  return heads.length > 0 ? heads.reduce((first, second) => choose(sentence, first, second)) : undefined;
}
