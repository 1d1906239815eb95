import { quote } from "../../base/errors";
import { remember } from "../../base/remember";
import { spendOnText } from "../../base/work";
import { parse, type Sentence } from "./clauses";
import { countIn } from "./counts";
import { type Description, type MachineDescription, withRemark } from "./description";
import { readByGrammar } from "./grammar";
import { findHead } from "./head-noun";
import { knownWords } from "./lexicon";
import { namesLift, namesPeople } from "./lifts";
import { namedDriver, withoutFuel } from "./named-driver";
import { HARD_LOAD, withoutDenials } from "./stated";
import type { Term, Terms } from "./terms";
import { type Equipment, findPhrase, findTaggedPhrase } from "./vocabulary";

export interface Context {
  readonly terms?: Terms | undefined;
  /** In a list a kind alone, such as "pump", is sized with a doubt. In a formula for one duty it is refused. */
  readonly inList?: boolean | undefined;
}

/** A longer text is no description, and only its start is read. */
const MAX_LENGTH = 255;
/** The most letters in a tag such as "CNVR-12". */
const LONGEST_TAG = 4;

/** A row's factor is for the machine's usual load, whatever else the words say. */
function withLoad(description: MachineDescription, text: string): MachineDescription {
  const { basis, readAs } = description;
  const [load] = HARD_LOAD.exec(withoutDenials(text)) ?? [];
  if (!load || basis === "phrase" || basis === "term" || /shock|revers/.test(readAs)) return description;
  return withRemark(
    description,
    `${quote(load)} is not in the factor: give it as a number.`,
    "described with a hard load",
  );
}

function byTerm({ text, means }: Term): MachineDescription {
  const readAs = typeof means === "number" ? `service factor ${means}` : means.phrase;
  const note = `Read as ${typeof means === "number" ? readAs : `"${readAs}"`}, by the term ${quote(text)}.`;
  return { found: "machine", application: means, basis: "term", readAs, note };
}

/** Whether the grammar knows better than the phrase that the text spells. */
function outranks(reading: Description, { phrase, isKind }: Equipment, text: string, inList: boolean): boolean {
  if (isKind && inList) return true;
  if (reading.found !== "machine") return reading.found === "carries people";
  if (isKind) return !reading.doubt;
  // "Kiln" alone is the label of a row. In "Kiln drive 2" it is a machine, which two rows fit.
  return !reading.doubt && !phrase.includes(" ") && /\s/.test(text) && reading.readAs !== phrase;
}

/** Most descriptions hold a word that no phrase does, and need not be looked up as one. */
const mayBePhrase = ({ words }: Sentence): boolean =>
  words.every((word) => word.length <= LONGEST_TAG || /^\d/.test(word) || knownWords().has(word));

function byPhrase(text: string, reading: Description, inList: boolean): Description {
  const exact = findPhrase(text);
  const application = exact ?? findTaggedPhrase(text);
  // In another word order, the grammar may not know a kind's phrase: "Machinery, textile".
  if (inList && exact?.isKind && reading.found === "unknown" && text !== exact.phrase)
    return describe(exact.phrase, { inList });
  if (!application || outranks(reading, application, text, inList)) return reading;
  const readAs = application.phrase;
  return {
    found: "machine",
    application,
    basis: exact ? "phrase" : "row",
    readAs,
    note: exact ? "" : `Read as "${readAs}".`,
  };
}

function read(text: string, inList: boolean, terms: Terms | undefined): Description {
  const sentence = parse(text);
  const head = findHead(sentence);
  if (namesPeople(sentence, head)) return { found: "carries people", subject: "" };
  const named = namedDriver(sentence, head);
  const reading = readByGrammar(withoutFuel(sentence, named), head);
  const term = terms?.find(text);
  // A term for "flour lift" settles what that lift carries. One for "motor" does not.
  const isTermUsed = term && (reading.found !== "carries people" || namesLift(parse(term.text)));
  let description = isTermUsed ? byTerm(term) : reading;
  if (!isTermUsed && mayBePhrase(sentence)) description = byPhrase(text, reading, inList);
  if (description.found !== "machine") return description;
  return {
    ...withLoad(description, text),
    count: countIn(text),
    driver: named?.driver,
    isDriverUnclear: named && !named.span,
  };
}

const readersWith = (terms?: Terms): Readonly<Record<"inList" | "alone", (text: string) => Description>> => ({
  inList: remember((text: string) => read(text, true, terms)),
  alone: remember((text: string) => read(text, false, terms)),
});
const plainReaders = readersWith();
const readersByTerms = new WeakMap<Terms, typeof plainReaders>();

/** What a text says of the driven machine. It never throws. */
export function describe(text: string, { terms, inList }: Context = {}): Description {
  if (terms && !readersByTerms.has(terms)) readersByTerms.set(terms, readersWith(terms));
  const readers = (terms && readersByTerms.get(terms)) ?? plainReaders;
  const start = text.trim().slice(0, MAX_LENGTH);
  spendOnText("description", start);
  return readers[inList ? "inList" : "alone"](start);
}

/** Whether the text names a machine, be it one that is refused. */
export function namesEquipment(text: string): boolean {
  const { found } = describe(text, { inList: true });
  return found === "machine" || found === "carries people";
}
