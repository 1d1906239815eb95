import type { Sentence } from "./clauses";
import type { Head } from "./head-noun";
import { besidePeople } from "./lexicon";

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

/** Whether the machine is a lift, or drives one. A "lift pump" and an "elevator feed screw" do not. */
export function drivesLift(sentence: Sentence, head: Head): boolean {
  const { words, nouns } = sentence;
  const { role, kind } = head.noun.value;
  const lift = nouns.find((noun) => noun !== head.noun && (noun.value.role === "lift" || isBareElevator(noun.value)));
  if (role === "lift") return true;
  if (!lift || isBesidePeople(sentence, head)) return false;
  if (role !== "machine") return words[lift.end] !== "station";
  const isHydraulic =
    kind?.name === "pump" && (lift.value.role !== "lift" || words.some((word) => /^(hydraulic|hpu|power)/.test(word)));
  return isHydraulic || !isProcessMachine(head);
}

export const isBareElevator = ({ kind, meaning }: Head["noun"]["value"]): boolean =>
  kind?.name === "elevator" && !meaning;
