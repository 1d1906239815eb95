import type { Note } from "../catalog/notes";
import type { Figure, Property, Row } from "../catalog/table";
import { joinNotes } from "../model/check";

export function scaled(figure: Figure, factor: number, note: Note): Figure {
  if (figure.value === undefined || factor === 1) return figure;
  return { value: figure.value * factor, source: figure.source, note: joinNotes(figure.note, note) };
}

/** A row's figures under names that say which part they belong to. */
export function propertiesOf(part: string, row: Row | undefined, except: readonly string[] = []): Property[] {
  return row?.properties(except).map((property) => ({ ...property, name: `${part}: ${property.name}` })) ?? [];
}

export function noFigure(source: string, note: Note): Figure {
  return { value: undefined, source, note };
}

export function withNote<F extends Figure | Property>(figure: F, note: Note): F {
  return { ...figure, note: joinNotes(figure.note, note) };
}

/** As withNote, for a note that says what the figure is, and so comes before its errata. */
export function withLeadingNote(figure: Figure, note: Note): Figure {
  return { ...figure, note: joinNotes(note, figure.note) };
}

/** A figure that is worked out from a printed one, whose source and errata it keeps. */
export function derived(figure: Figure, derive: (value: number) => number, note: Note = ""): Figure {
  return figure.value === undefined ? figure : withLeadingNote({ ...figure, value: derive(figure.value) }, note);
}

/** The row's figure, where there is such a row and it has one. */
export function printed(row: Row | undefined, column: string): Figure | undefined {
  const figure = row?.figure(column);
  return figure?.value === undefined ? undefined : figure;
}

/** The smaller figure. One without a value sets no limit. */
export function lower(first: Figure, second: Figure): Figure {
  return (second.value ?? Infinity) < (first.value ?? Infinity) ? second : first;
}

export function higher(first: Figure, second: Figure): Figure {
  return (second.value ?? -Infinity) > (first.value ?? -Infinity) ? second : first;
}
