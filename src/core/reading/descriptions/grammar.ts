import { sentences } from "../../base/text";
import { listChoices } from "../quantities/suggest";
import type { Sentence } from "./clauses";
import { type Combination, combine } from "./combine";
import type { Description, Doubt, MachineDescription } from "./description";
import { type Head, onlyModifies } from "./head-noun";
import { drivesLift, isBareElevator } from "./lifts";
import { type Narrowed, narrow } from "./narrowing";
import type { Span } from "./phrase-table";

const MOST_CHOICES = 4;

const textOf = ({ words }: Sentence, { start, end }: Span): string => words.slice(start, end).join(" ");
const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;

/** What the user could write instead. They all lie within the machine's kind. */
function choicesFor({ noun }: Head, { members, types }: Combination): string[] {
  const { kind } = noun.value;
  const isNarrowerKind = members.some(({ isKind, phrase }) => isKind && phrase !== kind?.name);
  const candidates = [...members, ...(isNarrowerKind ? [] : (kind?.types() ?? [])), ...types];
  const phrases = candidates.filter(({ isKind, isClass }) => !isKind && !isClass).map(({ phrase }) => phrase);
  return [...new Set(phrases)].slice(0, MOST_CHOICES);
}

function describeMachine(sentence: Sentence, head: Head, { meanings, basis, service }: Narrowed): MachineDescription {
  const combination = combine(meanings);
  const { equipment: application, members } = combination;
  const phrases = listChoices(members.map(({ phrase }) => phrase));
  const machine = { found: "machine", application } as const;
  const doubt = (cause: string): Doubt => ({ cause, choices: choicesFor(head, combination) });
  const openKind = members.find(({ isKind }) => isKind);

  if (head.noun.value.isUnlisted || members.some(({ isClass }) => isClass)) {
    const readAs = textOf(sentence, head.noun);
    const unlisted = `as ${withArticle(readAs)} that no table lists`;
    const note = `Read ${unlisted}, and sized as ${phrases}.`;
    return { ...machine, basis: "class", readAs, note, doubt: doubt(`read ${unlisted}`) };
  }
  if (basis === "kind" || openKind) {
    const readAs = openKind?.phrase ?? head.noun.value.kind?.name ?? application.phrase;
    const open = doubt(`read only as ${withArticle(readAs)}`);
    const types = openKind ? listChoices(open.choices, 70) : phrases;
    const note = `Read only as ${withArticle(readAs)}: name its type${types && `, such as ${types}`}.`;
    return { ...machine, basis: "kind", readAs, note, doubt: open };
  }
  const reason = service && members.length === 1 ? `, the usual type for "${textOf(sentence, service)}"` : "";
  const sure = { ...machine, basis, readAs: application.phrase, note: `Read as ${phrases}${reason}.` };
  if (head.isSure) return sure;
  const note = sentences(sure.note, "The words may name another machine.");
  return { ...sure, note, doubt: doubt("unclear as to which machine is driven") };
}

/** Reads a description by its head noun, and then by the words that narrow it. */
export function readByGrammar(sentence: Sentence, head: Head | undefined): Description {
  if (!head) return { found: sentence.hasDrive ? "transmission" : "unknown", subject: "" };
  const subject = textOf(sentence, head.noun);
  if (drivesLift(sentence, head)) return { found: "carries people", subject };
  const { role } = head.noun.value;
  if (role !== "machine") {
    // A "hopper drive" turns something, though the words do not say what.
    const isDriven = role !== "accessory" && sentence.nouns.at(-1)?.value.role === "transmission";
    if (isDriven) return { found: "transmission", subject };
    return head.isSure ? { found: "no rotating machine", subject } : { found: "unknown", subject: "" };
  }
  if (onlyModifies(sentence, head)) return { found: "unknown", subject: "" };
  const narrowed = narrow(sentence, head);
  if (narrowed) return describeMachine(sentence, head, narrowed);
  return { found: isBareElevator(head.noun.value) ? "carries people" : "no rotating machine", subject };
}
