import { quote } from "../../base/errors";
import { remember } from "../../base/remember";
import { sentences } from "../../base/text";
import { parse } from "./clauses";
import { countIn } from "./counts";
import type { Description, MachineDescription } from "./description";
import { readByGrammar } from "./grammar";
import { findHead } from "./head-noun";
import { namesPeople } from "./lifts";
import { type NamedDriver, namedDriver, withoutFuel } from "./named-driver";
import type { Term, Terms } from "./terms";
import { type Equipment, findPhrase, findTaggedPhrase } from "./vocabulary";

export interface Context {
  readonly terms?: Terms | undefined;
  /** In a list a kind alone, such as "pump", is sized with a doubt. In a formula for one duty it is refused. */
  readonly inList?: boolean | undefined;
}

/** A longer text is no description, and only its start is read. */
const MAX_LENGTH = 255;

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

function byPhrase(text: string, reading: Description, inList: boolean): Description {
  const exact = findPhrase(text);
  const application = exact ?? findTaggedPhrase(text);
  // In another word order, the grammar may not know a kind's phrase: "Machinery, textile".
  if (inList && exact?.isKind && reading.found === "unknown" && text !== exact.phrase) return readInList(exact.phrase);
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

function withDriver(description: MachineDescription, named: NamedDriver | undefined): MachineDescription {
  if (!named) return description;
  const { driver, span } = named;
  const isSure = span !== undefined;
  if (driver === "") {
    const note = sentences(description.note, "No table lists the driver that the words name: give driver.");
    return {
      ...description,
      note,
      doubt: description.doubt ?? { cause: "described with a driver that no table lists", choices: [] },
    };
  }
  const note = sentences(description.note, `The words ${isSure ? "name" : "may name"} the driver: ${driver}.`);
  const doubt =
    description.doubt ?? (isSure ? undefined : { cause: "unclear as to whether an engine drives it", choices: [] });
  return { ...description, note, driver, doubt };
}

function read(text: string, inList: boolean, term?: Term): Description {
  const sentence = parse(text);
  const head = findHead(sentence);
  if (namesPeople(sentence, head)) return { found: "carries people", subject: "" };
  const named = namedDriver(sentence, head);
  const description = term ? byTerm(term) : byPhrase(text, readByGrammar(withoutFuel(sentence, named), head), inList);
  if (description.found !== "machine") return description;
  const count = countIn(text);
  return withDriver(count ? { ...description, count } : description, named);
}

const readInList = remember((text: string): Description => read(text, true));
const readAlone = remember((text: string) => read(text, false));

/** What a text says of the driven machine. It never throws. */
export function describe(written: string, { terms, inList = false }: Context = {}): Description {
  const text = written.trim().slice(0, MAX_LENGTH);
  const term = terms?.find(text);
  if (term) return read(text, inList, term);
  return inList ? readInList(text) : readAlone(text);
}

/** Whether the text names a machine, be it one that is refused. */
export function namesEquipment(text: string): boolean {
  const { found } = describe(text, { inList: true });
  return found === "machine" || found === "carries people";
}
