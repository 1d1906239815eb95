import { remember } from "../../base/remember";
import type { Meaning } from "./lexicon";
import { isTypeOf } from "./suggestions";
import { type Equipment, equipmentNamed, joinRows, joinTraits, VOCABULARY } from "./vocabulary";

/** Several phrases that fit the same words, as one. */
export interface Combination {
  readonly equipment: Equipment;
  readonly members: readonly Equipment[];
  /** The types of any member that is a kind. */
  readonly types: readonly Equipment[];
}

function combination(meanings: readonly Meaning[]): Combination {
  // "Triplex plunger pump" is settled by its type.
  const settled = meanings.flatMap((meaning) => (meaning.length === 1 ? meaning : []));
  const open = meanings.filter(([first]) => !settled.some((type) => first && isTypeOf(type, first)));
  const members = [...new Set(open.flat())];
  const types = VOCABULARY.filter((type) => members.some((member) => isTypeOf(type, member)));
  const [only] = members;
  if (only && members.length === 1 && !only.isKind) return { equipment: only, members, types };

  const severest = open.flatMap((meaning) => meaning.slice(0, 1));
  const shared = joinRows(members, severest);
  const equipment = {
    phrase: members.map(({ phrase }) => phrase).join(" or "),
    also: [],
    traits: joinTraits(members),
    rows: Object.keys(shared).length > 0 ? shared : joinRows(members, []),
    takesLargest: true,
  };
  return { equipment, members, types };
}

/** By its key, so that equal combinations are one object, and a family works out their factor once. */
const combinationOf = remember((key: string) =>
  combination(key.split("\n").map((meaning) => meaning.split("|").map(equipmentNamed))),
);

export function combine(meanings: readonly Meaning[]): Combination {
  return combinationOf(meanings.map((meaning) => meaning.map(({ phrase }) => phrase).join("|")).join("\n"));
}
