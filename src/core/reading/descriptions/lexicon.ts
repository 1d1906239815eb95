import groupsFile from "../../../../catalog/descriptions/groups.json";
import kindsFile from "../../../../catalog/descriptions/kinds.json";
import machines from "../../../../catalog/descriptions/machines.json";
import things from "../../../../catalog/descriptions/things.json";
import { once } from "../../base/once";
import { PhraseTable } from "./phrase-table";
import { entriesOf, spelledOut } from "./phrase-words";
import { type Equipment, equipmentNamed, VOCABULARY } from "./vocabulary";

type Lines = readonly string[];
/** Entries under the phrase that they mean. "a | b" means one of several. */
type Meanings = Readonly<Record<string, Lines>>;

/** The phrases that some words could mean. The first is the most severe. */
export type Meaning = readonly Equipment[];

/** From the surest to the least sure. A job is a service that any medium may have: "booster", "drain". */
const STRENGTHS = ["types", "services", "jobs", "hints", "vague"] as const;

/** Words that narrow a kind of machine. */
export interface Qualifier {
  readonly strength: (typeof STRENGTHS)[number] | "unless";
  readonly meaning: Meaning;
  /** Among the services of one kind, the more severe has the higher rank. */
  readonly rank: number;
}

interface KindEntry extends Partial<Record<(typeof STRENGTHS)[number], Meanings>> {
  readonly serves: number;
  readonly serving?: string;
  readonly otherwise?: string;
  readonly unless?: Lines;
}

export interface Kind {
  readonly name: string;
  /** How readily it serves other machines. In "Ball mill - lube pump" the pump is meant, as in "Lube pump - ball mill". */
  readonly serves: number;
  /** What it could be when it is named only after the machine that it serves. */
  readonly serving: Meaning | undefined;
  /** What it could be when nothing narrows it. */
  readonly otherwise: Meaning | undefined;
  readonly types: () => Meaning;
  readonly qualifiers: () => PhraseTable<Qualifier>;
}

export interface Noun {
  /**
   * accessory: belongs to a machine, as a panel does. equipment: stands by itself, as a transformer does.
   * modifier: words that only keep a noun within them from being read, as in "low lift".
   */
  readonly role: "machine" | "accessory" | "equipment" | "place" | "people" | "lift" | "transmission" | "modifier";
  readonly kind?: Kind | undefined;
  /** What the noun means by itself. The noun of a kind, such as "pump", has no meaning. */
  readonly meaning?: Meaning | undefined;
  /** No table lists it, and the meaning is the nearest thing. */
  readonly isUnlisted?: boolean;
  /** A part that stands for its machine, as "screw" does for a conveyor. */
  readonly isShort?: boolean;
}

const GROUPS: Meanings = groupsFile.groups;
const KINDS: Readonly<Record<string, KindEntry>> = kindsFile.kinds;

const wordsOf = (entry: string): string[] => (entry.toLowerCase().match(/[a-z]+|\d+/g) ?? []).flatMap(spelledOut);
const meaningOf = (phrases: string): Meaning => phrases.split(" | ").map(equipmentNamed);

/** The entries of a list, with each $group replaced by its members. */
function expanded(lines: Lines): string[] {
  return entriesOf(lines).flatMap((entry) => {
    const [group, name = ""] = /\$(\w+)/.exec(entry) ?? [];
    return group ? expanded(entriesOf(GROUPS[name] ?? []).map((member) => entry.replace(group, member))) : entry;
  });
}

function addAll<Value>(table: PhraseTable<Value>, lines: Lines, value: Value): PhraseTable<Value> {
  for (const entry of expanded(lines)) table.add(wordsOf(entry), value);
  return table;
}

function qualifiersOf(entry: KindEntry): PhraseTable<Qualifier> {
  const table = new PhraseTable<Qualifier>();
  addAll<Qualifier>(table, entry.unless ?? [], { strength: "unless", meaning: [], rank: 0 });
  for (const strength of [...STRENGTHS].reverse()) {
    Object.entries(entry[strength] ?? {}).forEach(([phrases, lines], rank) =>
      addAll(table, lines, { strength, meaning: meaningOf(phrases), rank }),
    );
  }
  return table;
}

const kindsByName = once((): ReadonlyMap<string, Kind> => {
  const all = Object.entries(KINDS).map(([name, entry]) => ({
    name,
    serves: entry.serves,
    serving: entry.serving === undefined ? undefined : meaningOf(entry.serving),
    otherwise: entry.otherwise === undefined ? undefined : meaningOf(entry.otherwise),
    types: once(() => Object.keys(entry.types ?? {}).flatMap(meaningOf)),
    qualifiers: once(() => qualifiersOf(entry)),
  }));
  return new Map(all.map((kind) => [kind.name, kind]));
});

const kindOf = (phrase = ""): Kind | undefined => kindsByName().get(wordsOf(phrase).at(-1) ?? "");

const THING_ROLES = [
  ["accessory", things.accessories],
  ["equipment", things.equipment],
  ["place", things.places],
  ["people", things.people],
  ["lift", things.lifts],
  ["transmission", things.transmissions],
  ["modifier", things.modifiers],
] as const;

/** Every noun that the grammar knows: the vocabulary's phrases, the kinds, other machines, and things that are none. */
export const nouns = once((): PhraseTable<Noun> => {
  const table = new PhraseTable<Noun>();
  const addMachine = (name: string, meaning: Meaning, traits?: Partial<Noun>): void =>
    table.add(wordsOf(name), { role: "machine", kind: kindOf(name) ?? kindOf(meaning[0]?.phrase), meaning, ...traits });
  const addMachines = (meanings: Meanings, traits?: Partial<Noun>): void => {
    for (const [phrases, lines] of Object.entries(meanings))
      for (const name of expanded(lines)) addMachine(name, meaningOf(phrases), traits);
  };

  for (const kind of kindsByName().values()) table.add([kind.name], { role: "machine", kind });
  for (const entry of VOCABULARY) {
    const isWholeKind = entry.isKind && kindsByName().has(entry.phrase);
    if (!isWholeKind) for (const name of [entry.phrase, ...entry.also]) addMachine(name, [entry]);
  }
  addMachines(machines.rows);
  addMachines(machines.like, { isUnlisted: true });
  addMachines(machines.classes, { isUnlisted: true });
  addMachines(machines.short, { isShort: true });
  for (const [role, lines] of THING_ROLES) addAll<Noun>(table, lines, { role });
  return table;
});

/** The driver that some words name, as the option would be written. It is empty for one that no table lists. */
export const drivers = once((): PhraseTable<string> => {
  const table = addAll(new PhraseTable<string>(), things.unlistedDrivers, "");
  for (const [driver, lines] of Object.entries(things.drivers)) addAll(table, lines, driver);
  return table;
});

/** Machines that may stand beside a lift for people and have no part in moving it. */
export const besidePeople = once(() => addAll(new PhraseTable<true>(), things.besidePeople, true));

const wordSet = (lines: Lines): (() => ReadonlySet<string>) => once(() => new Set(expanded(lines).flatMap(wordsOf)));

/** Words that say nothing of what a machine is: "standby", "north". */
export const neutralWords = wordSet([...things.neutral, ...things.transmissions]);
/** Words that tie what follows to the machine before them: a "mixer feed tank" is the mixer's tank. */
export const belongingWords = wordSet(things.belonging);
export const engineWords = wordSet(groupsFile.groups.engine);

function linesIn(data: unknown): Lines {
  if (Array.isArray(data)) return data;
  return typeof data === "object" ? Object.values(data ?? {}).flatMap(linesIn) : [];
}

/** Every word of the data. No other is taken for a slip of the hand, or split in two. */
export const knownWords = once((): ReadonlySet<string> => {
  const phrases = new Set(VOCABULARY.flatMap(({ phrase, also, rows }) => [phrase, ...also, ...linesIn(rows)]));
  return new Set(wordsOf([...phrases, ...[GROUPS, KINDS, machines, things].flatMap(linesIn)].join(" ")));
});
