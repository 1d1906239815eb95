import { columnLetters, sentences } from "../../core/base/text";
import { isBlank } from "../../core/reading/quantities/cells";
import type { Merge } from "../../core/reading/tables/headed-range";
import { type Cell, isRowStruck, LIMITS, type Sheet, tooManyCells } from "../sheet";
import { readRuns, type Run, standingText, textOf } from "./rich-text";
import { PLAIN, type Styles } from "./styles";
import { attribute, isTrue, type Tag, tagsOf } from "./xml";

/** What the sheets of one workbook share. */
export interface Book {
  readonly file: string;
  readonly strings: readonly (readonly Run[])[];
  readonly styles: Styles;
}

const [firstOf, lastOf] = [attribute("min"), attribute("max")];
const [placeOf, typeOf, styleOf] = [attribute("r"), attribute("t"), attribute("s")];
const [hiddenOf, heightOf, rangeOf, conditionOf] = [
  attribute("hidden"),
  attribute("ht"),
  attribute("ref"),
  attribute("dxfId"),
];

/** C7 is column 2, row 7. */
function readPlace(reference: string): { column: number; row: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(reference) ?? [];
  if (!letters) throw new Error(`${reference} is no cell`);
  const column = [...letters.toUpperCase()].reduce((place, letter) => place * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(digits) };
}

/** The letters of the columns in these spans, counted from 1, that hold anything. */
function filledAmong(spans: readonly (readonly [number, number])[], rows: readonly Cell[][]): string[] {
  const filled = new Set<number>();
  for (const cells of spans.length > 0 ? rows : [])
    cells.forEach((cell, column) => cell !== null && filled.add(column));
  return [...filled]
    .filter((column) => spans.some(([first, last]) => first <= column + 1 && column < last))
    .sort((a, b) => a - b)
    .map(columnLetters);
}

/** Takes the tags up to the end of the cell that `start` opens. */
function readCell(start: Tag, tags: Iterator<Tag, void>, book: Book): { value: Cell; isStruck: boolean } {
  const { format, isStruck } = book.styles.ofCells[Number(styleOf(start) ?? 0)] ?? PLAIN;
  let [stored, hasFormula]: [string | undefined, boolean] = [undefined, false];
  let runs: readonly Run[] | undefined;
  for (let tag = tags.next().value; tag && tag.name !== "c"; tag = tags.next().value) {
    if (tag.name === "f") hasFormula = true;
    else if (tag.name === "v") stored = textOf(tag);
    else if (tag.name === "is") runs = readRuns(tags, tag.name);
  }
  const type = typeOf(start) ?? "n";
  if (type === "s" && stored) {
    runs = book.strings[Number(stored)];
    if (!runs) throw new Error(`The text ${stored} is missing`);
  }
  if (runs) return standingText(runs, isStruck);
  if (type === "e") return { value: { type: "Error" }, isStruck };
  // A program that writes formulas without calculating them stores no result.
  if (stored === undefined || (stored === "" && type !== "str"))
    return { value: hasFormula ? { type: "Error", isUncalculated: true } : null, isStruck };
  if (type === "b") return { value: isTrue(stored), isStruck };
  if (type !== "n" || !Number.isFinite(Number(stored))) return { value: stored, isStruck };
  // Here, unlike in a formula's range, 0 is known to have been typed.
  return { value: Number(stored) === 0 ? "0" : format(Number(stored)), isStruck };
}

export function readWorksheet(xml: string, book: Book): Pick<Sheet, "rows" | "marks" | "warning"> {
  const rows: Cell[][] = [];
  const struckCells = new Map<number, number[]>();
  const hiddenRows = new Set<number>();
  const merges: Merge[] = [];
  const hiddenSpans: (readonly [first: number, last: number])[] = [];
  let strikesByCondition = false;
  let [row, column, count] = [0, -1, 0];

  const put = (value: Cell): void => {
    if (row > LIMITS.rows) throw tooManyCells(book.file);
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1] as Cell[];
    if ((count += Math.max(0, column + 1 - cells.length)) > LIMITS.cells) throw tooManyCells(book.file);
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  };

  const tags = tagsOf(xml);
  for (const tag of tags) {
    if (tag.isEnd) continue;
    if (tag.name === "row") {
      [row, column] = [Number(placeOf(tag) ?? row + 1), -1];
      if (isTrue(hiddenOf(tag)) || Number(heightOf(tag)) === 0) hiddenRows.add(row);
    } else if (tag.name === "c") {
      const place = placeOf(tag);
      column = place ? readPlace(place).column : column + 1;
      const { value, isStruck } = readCell(tag, tags, book);
      if (value === null || value === "") continue;
      put(value);
      if (isStruck && !isBlank(value)) struckCells.set(row, [...(struckCells.get(row) ?? []), column]);
    } else if (tag.name === "col" && isTrue(hiddenOf(tag))) {
      hiddenSpans.push([Number(firstOf(tag)), Number(lastOf(tag))]);
    } else if (tag.name === "mergeCell") {
      const [first, last] = (rangeOf(tag) ?? "").split(":").map(readPlace);
      if (first && last && last.row > first.row)
        merges.push({ column: first.column, firstRow: first.row, lastRow: last.row });
    } else if (tag.name === "cfRule" && book.styles.striking.has(Number(conditionOf(tag)))) {
      strikesByCondition = true;
    }
  }

  const struckRows = new Set<number>();
  for (const [number, columns] of struckCells) {
    if (!isRowStruck(rows[number - 1] ?? [], columns)) continue;
    struckRows.add(number);
    struckCells.delete(number);
  }
  const hidden = filledAmong(hiddenSpans, rows);
  const warning = sentences(
    strikesByCondition &&
      `${book.file} strikes cells through by a conditional format, which is not read. Such rows count.`,
    hidden.length > 0 && `${book.file} has hidden columns, which are read like the others: ${hidden.join(", ")}.`,
  );
  return { rows: () => rows, marks: { struckRows, struckCells, hiddenRows, merges }, warning: warning || undefined };
}
