import entries from "../../../../catalog/applications.json";
import machines from "../../../../catalog/descriptions/machines.json";
import { once } from "../../base/once";
import { bareEquipment, phraseWords } from "./phrase-words";

/**
 * - reciprocating: excites torsional vibration
 * - cyclic: reverses, or starts and stops
 * - precision: needs zero backlash
 * - hydraulic: a pump of low inertia, which an engine carries on its flywheel housing
 * - may have an engine: is seldom driven by the electric motor that is assumed
 */
export type Trait =
  | "reciprocating"
  | "may reciprocate"
  | "cyclic"
  | "precision"
  | "hydraulic"
  | "may be hydraulic"
  | "may have an engine";

/** Row labels, by the id of the family. */
type Rows = Readonly<Partial<Record<string, readonly string[]>>>;

export interface Equipment {
  readonly phrase: string;
  readonly also: readonly string[];
  /** A kind of machine, such as "pump", whose types have rows of their own. */
  readonly isKind?: boolean;
  /** A class of operation, which sizes the machines that no table lists. */
  readonly isClass?: boolean;
  readonly traits: readonly Trait[];
  /** The rows of each family's service factor table that the phrase fits. */
  readonly rows: Rows;
  /** Of rows with different factors, the largest holds. Without this the user is asked to choose. */
  readonly takesLargest?: boolean;
}

export const VOCABULARY = entries as readonly Equipment[];

const phraseKey = (phrase: string): string => phraseWords(phrase).join(" ");
export const rowLists = (rows: Rows): [string, readonly string[]][] => Object.entries(rows) as [string, string[]][];

/** All the members' rows, in the families that have a row for each of `needed`. Any other would understate one of them. */
export function joinRows(members: readonly Equipment[], needed = members): Rows {
  const joined: Record<string, string[]> = {};
  for (const [family, labels] of members.flatMap(({ rows }) => rowLists(rows))) {
    if (machines.listsOnlySevere.includes(family) || needed.every(({ rows }) => rows[family]))
      joined[family] = [...new Set([...(joined[family] ?? []), ...labels])];
  }
  return joined;
}

/** The traits of a machine that may be any of the members. It is hydraulic only where they all are. */
export function joinTraits(members: readonly Equipment[]): Trait[] {
  const isHydraulic = members.every(({ traits }) => traits.includes("hydraulic"));
  const traits = members.flatMap((member) => member.traits);
  return [...new Set(traits.map((trait) => (trait === "hydraulic" && !isHydraulic ? "may be hydraulic" : trait)))];
}

/** A table's own label means that row there, and elsewhere whatever the phrases that lead to it mean. */
function equipmentOfRow(family: string, label: string): Equipment {
  const members = VOCABULARY.filter(({ rows }) => rows[family]?.length === 1 && rows[family][0] === label);
  // A spindle shares the row of a machine tool's main drive, which needs no precision for that.
  const isPrecise = members.every(({ traits }) => traits.includes("precision"));
  const traits = joinTraits(members).filter((trait) => trait !== "precision" || isPrecise);
  return { phrase: label, also: [], traits, rows: { ...joinRows(members), [family]: [label] } };
}

const byPhrase = once(() => new Map(VOCABULARY.map((entry) => [entry.phrase, entry])));

const byKey = once(
  (): ReadonlyMap<string, Equipment> =>
    new Map(VOCABULARY.flatMap((entry) => [entry.phrase, ...entry.also].map((name) => [phraseKey(name), entry]))),
);

const labelsByKey = once((): ReadonlyMap<string, () => Equipment> => {
  const known = new Map<string, () => Equipment>();
  const seen = new Set<string>();
  for (const [family, labels] of VOCABULARY.flatMap(({ rows }) => rowLists(rows))) {
    for (const label of labels.filter((each) => !seen.has(each))) {
      seen.add(label);
      const key = phraseKey(label);
      if (!known.has(key))
        known.set(
          key,
          once(() => equipmentOfRow(family, label)),
        );
    }
  }
  return known;
});

/** The entry that the data of the grammar refers to. */
export function equipmentNamed(phrase: string): Equipment {
  const equipment = byPhrase().get(phrase);
  if (!equipment) throw new Error(`applications.json has no phrase "${phrase}".`);
  return equipment;
}

/** A phrase of the vocabulary or a table's label, in any word order. */
export function findPhrase(text: string): Equipment | undefined {
  const key = phraseKey(text);
  return byKey().get(key) ?? labelsByKey().get(key)?.();
}

/** A phrase of the vocabulary with a tag, as in "Belt conveyor CV-02". */
export function findTaggedPhrase(text: string): Equipment | undefined {
  const bare = bareEquipment(text);
  return bare === text ? undefined : byKey().get(phraseKey(bare));
}
