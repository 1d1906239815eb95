import { distance } from "fastest-levenshtein";
import entries from "../../../../catalog/applications.json";
import { once } from "../../base/once";
import { nearest } from "../quantities/suggest";
import { bareEquipment, phraseWords } from "./phrase-words";

/** reciprocating: excites torsional vibration. cyclic: reverses, or starts and stops. precision: needs zero backlash. */
export type Trait = "reciprocating" | "cyclic" | "precision";

type Rows = Partial<Record<string, readonly string[]>>;

export interface Equipment {
  readonly phrase: string;
  readonly also: readonly string[];
  readonly traits: readonly Trait[];
  /** The rows of each family's service factor table that the phrase fits. */
  readonly rows: Readonly<Rows>;
}

export const VOCABULARY = entries as readonly Equipment[];

/** The most letters that a slip of the hand changes. */
const MISSPELLING = 2;

export const CARRIES_PEOPLE =
  /elevator|escalator|passenger|person|people|gondola|funicular|amusement|ferris|coaster|\brides?\b|moving walk|cable.?car|man.?(lift|hoist|rid)|(ski|chair|stair|aerial|boom|scissor).?lifts?\b|^lifts?$/i;

const phraseKey = (phrase: string): string => phraseWords(phrase).join(" ");
const rowLists = (rows: Rows): [string, readonly string[]][] => Object.entries(rows) as [string, string[]][];

/** A table's own label means that row there, and elsewhere whatever the phrases that lead to it mean. */
function equipmentOfRow(family: string, label: string): Equipment {
  const members = VOCABULARY.filter(({ rows }) => rows[family]?.length === 1 && rows[family][0] === label);
  const rows: Rows = {};
  for (const [other, labels] of members.flatMap((member) => rowLists(member.rows))) {
    // A row that covers only some of the members would understate the others.
    const coversAll = other === "lorez" || members.every((member) => member.rows[other]);
    if (coversAll) rows[other] = [...new Set([...(rows[other] ?? []), ...labels])];
  }
  const traits = members.flatMap((member) => member.traits).filter((trait) => trait !== "precision" || family === "gs");
  return { phrase: label, also: [], traits, rows: { ...rows, [family]: [label] } };
}

const index = once((): ReadonlyMap<string, Equipment> => {
  const known = new Map<string, Equipment>();
  for (const entry of VOCABULARY) {
    for (const phrase of [entry.phrase, ...entry.also]) known.set(phrase, entry).set(phraseKey(phrase), entry);
  }
  return known;
});

const labelIndex = once((): ReadonlyMap<string, Equipment> => {
  const known = new Map<string, Equipment>();
  for (const [family, labels] of VOCABULARY.flatMap(({ rows }) => rowLists(rows))) {
    for (const label of labels)
      if (!known.has(phraseKey(label))) known.set(phraseKey(label), equipmentOfRow(family, label));
  }
  return known;
});

const wordsOfEntries = once(() => VOCABULARY.map(({ phrase, also }) => [phrase, ...also].map(phraseWords)));

/** Phrases that share the most words with `text`; failing that, those spelled most like it. */
export function similarPhrases(text: string, among: (entry: Equipment) => boolean, count: number): string[] {
  const words = phraseWords(text);
  const overlap = (other: readonly string[]): number => other.filter((word) => words.includes(word)).length;
  const scored = VOCABULARY.flatMap((entry, position) =>
    among(entry) ? [{ phrase: entry.phrase, score: Math.max(...(wordsOfEntries()[position] ?? []).map(overlap)) }] : [],
  );
  const sharing = scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  const bySpelling = nearest(
    text,
    scored.map(({ phrase }) => phrase),
    count,
  );
  const isMisspelled = bySpelling[0] !== undefined && distance(text.toLowerCase(), bySpelling[0]) <= MISSPELLING;
  const ordered = [...bySpelling.slice(0, isMisspelled ? 1 : 0), ...sharing.map(({ phrase }) => phrase)];
  return [...new Set(ordered.length > 0 ? ordered : bySpelling)].slice(0, count);
}

/** Whether the phrase means one row, at most, in every family. */
export function isSpecific({ rows }: Equipment): boolean {
  return rowLists(rows).every(([, labels]) => labels.length <= 1);
}

export function findPhrase(text: string): Equipment | undefined {
  const equipment = index().get(text) ?? index().get(phraseKey(text));
  if (equipment) return equipment;
  const bare = index().get(phraseKey(bareEquipment(text)));
  return !bare && CARRIES_PEOPLE.test(text) ? undefined : (labelIndex().get(phraseKey(text)) ?? bare);
}
