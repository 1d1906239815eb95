import { type Correction, describeErratum } from "./errata";

/** A sentence, a sentence that is written only if it is shown, or an erratum that a figure rests on. */
export type NoteEntry = string | (() => string) | Correction;

/** Entries that become text last: in a template string, or by `String`. */
export class Notes {
  constructor(readonly entries: readonly NoteEntry[]) {}

  toString(): string {
    return this.entries.map(entryText).join(" ");
  }
}

/** A plain string is a note of sentences alone, and "" is no note. */
export type Note = string | Notes;

function entryText(entry: NoteEntry): string {
  if (typeof entry === "object") return describeErratum(entry);
  return typeof entry === "string" ? entry : entry();
}

export function entriesOf(note: Note): readonly NoteEntry[] {
  return typeof note === "string" ? [note] : note.entries;
}

/** For a sentence that differs from size to size: a search passes over most sizes, and shows none of their notes. */
export function later(write: () => string): Note {
  return new Notes([write]);
}

export function errataNote(errata: readonly Correction[]): Note {
  return errata.length > 0 ? new Notes(errata) : "";
}

export function errataIn(note: Note): Correction[] {
  return entriesOf(note).filter((entry) => typeof entry === "object");
}
