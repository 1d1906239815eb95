import { invalid } from "../../base/errors";
import { asRows, isBlank } from "../quantities/cells";
import type { Row } from "./rows";

const MAX_OMISSIONS = 5000;

/** One line of the option `omit`. */
export interface Omission {
  /** A tag, or the `rowText` of one row. */
  readonly text: string;
  readonly reason: string;
}

const plain = (cell: unknown): string =>
  isBlank(cell) || typeof cell === "object" ? "" : String(cell).replace(/\s+/g, " ").trim();

/** Names a row by all that it holds. That survives a sort, and ends when the row is changed. */
export const rowText = ({ cells }: Pick<Row, "cells">): string => cells.map(plain).filter(Boolean).join(" | ");

/** Reads the option `omit`: a column of tags or rows, perhaps with a reason beside each. */
export function readOmissions(range: unknown, name: string): readonly Omission[] | undefined {
  const omissions = asRows(range).flatMap(([text, reason]) =>
    plain(text) ? { text: plain(text), reason: plain(reason) } : [],
  );
  if (omissions.length > MAX_OMISSIONS) throw invalid(name, `has over ${MAX_OMISSIONS} rows.`, "Use a shorter list.");
  return omissions.length > 0 ? omissions : undefined;
}

/** The rows that are left out. A tag stands for all its rows. A row's text stands for one, so that its twin still counts. */
export function omittedRows(
  rows: readonly Row[],
  omissions: readonly Omission[],
  tagOf: (row: Row) => unknown,
): Map<Row, Omission> {
  const open = new Map<string, Omission[]>();
  for (const omission of omissions) {
    const key = omission.text.toLowerCase();
    open.set(key, [...(open.get(key) ?? []), omission]);
  }
  const omitted = new Map<Row, Omission>();
  for (const row of open.size > 0 ? rows : []) {
    const omission = open.get(plain(tagOf(row)).toLowerCase())?.[0] ?? open.get(rowText(row).toLowerCase())?.pop();
    if (omission) omitted.set(row, omission);
  }
  return omitted;
}
