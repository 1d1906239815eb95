import type { Sentence } from "./clauses";
import type { Head } from "./head-noun";
import { besidePeople, type Noun } from "./lexicon";

/** Kinds that pump, blow or convey, and so cannot be what moves a lift. */
const isProcessMachine = ({ noun: { value } }: Head): boolean =>
  value.kind !== undefined && value.kind.serves > 0 && value.kind.name !== "hoist";

function isBesidePeople({ words }: Sentence, head: Head | undefined): boolean {
  const role = head?.noun.value.role;
  if (role === "accessory" || role === "equipment") return true;
  return head !== undefined && besidePeople().endingAt(words, head.noun.end) !== undefined;
}

/** Whether the words say that the machine moves people: "passenger hoist", "ski lift drive". */
export function namesPeople(sentence: Sentence, head: Head | undefined): boolean {
  return sentence.nouns.some(({ value }) => value.role === "people") && !isBesidePeople(sentence, head);
}

/** An elevator that no word in its own noun marks as one for goods. */
export const isBareElevator = ({ kind, meaning }: Noun): boolean => kind?.name === "elevator" && !meaning;

export const namesLift = ({ nouns }: Sentence): boolean =>
  nouns.some(({ value }) => value.role === "lift" || isBareElevator(value));

/** Whether the machine is a lift, or drives one. A "lift pump" and an "elevator feed screw" do not. */
export function drivesLift(sentence: Sentence, head: Head): boolean {
  const { role, kind, meaning } = head.noun.value;
  if (role !== "machine") return role === "lift";
  const others = sentence.nouns.filter((noun) => noun !== head.noun).map(({ value }) => value);
  const hasElevator = others.some(isBareElevator);
  if (isBesidePeople(sentence, head) || !(hasElevator || others.some((noun) => noun.role === "lift"))) return false;
  const isHydraulic = sentence.words.includes("hydraulic") || meaning?.[0]?.phrase.startsWith("hydraulic") === true;
  return kind?.name === "pump" ? hasElevator || isHydraulic : !isProcessMachine(head);
}
