import { attempt, CouplingError } from "../../../core/base/errors";
import { columnReadings, refusedList } from "../../../core/quoting/schedule/columns-table";
import type { Schedule } from "../../../core/quoting/schedule/schedule";
import {
  type HeadedColumn,
  HeadedRange,
  isFilled,
  type MarkedRange,
  TOP_ROWS,
} from "../../../core/reading/tables/headed-range";
import type { TableKind } from "../../../files/open-table";
import type { Role } from "../job";

/** How a column of the list, the prices or the catalog is read. */
export interface Column {
  readonly role: Role;
  readonly index: number;
  readonly heading: string;
  /** What the option `columns` calls it. */
  readonly name: string;
  /** Undefined where it is not used. */
  readonly meaning: string | undefined;
  readonly unit: string;
  /** It is not used, though it could change a size or a total. */
  readonly mayMatter: boolean;
  readonly note: string;
  /** Its first few cells. */
  readonly sample: string;
}

type Reading = Pick<HeadedColumn, "heading" | "index"> & { readonly headerRow: number } & Partial<Column>;

const SAMPLE_SIZE = 3;

/** Opens a file whose header is not understood, so that the user can say what its columns are. */
export function withoutRefusal(kind: TableKind): TableKind {
  const unread = new HeadedRange<string>("", [{ header: { number: 0, cells: [] }, columns: [], passed: [], rows: [] }]);
  const read: TableKind["read"] = (range) => {
    const table = attempt(() => kind.read(range));
    return table instanceof CouplingError ? unread : table;
  };
  return { ...kind, read };
}

function cellText(cell: unknown): string {
  const { basicValue = "" } = Object(cell) as { basicValue?: unknown };
  return isFilled(cell) ? String(typeof cell === "object" ? basicValue : cell).trim() : "";
}

/** Where the reader finds no header, the first of the fullest rows stands for one. */
function unreadHeader(range: MarkedRange): Reading[] {
  const widths = range.slice(0, TOP_ROWS).map((cells) => cells.filter(isFilled).length);
  const headerRow = widths.indexOf(Math.max(...widths)) + 1;
  return (range[headerRow - 1] ?? []).flatMap((cell, index) =>
    cellText(cell) ? { heading: cellText(cell), index, headerRow } : [],
  );
}

/** A heading that two columns of one header share cannot name either. One under several headers is listed once. */
function columnsOf(role: Role, range: MarkedRange, readings: readonly Reading[] | CouplingError): Column[] {
  const all = readings instanceof CouplingError ? unreadHeader(range) : readings;
  const columns = all.map((reading): Column => {
    const { heading, index, headerRow } = reading;
    const isShared = all.some(
      (other) => other !== reading && other.headerRow === headerRow && other.heading === heading,
    );
    const name = `${role === "list" ? "" : `${role}: `}${heading && !isShared ? heading : `column ${index + 1}`}`;
    const cells = range.slice(headerRow, headerRow + TOP_ROWS).map((row) => cellText(row[index]));
    const sample = [...new Set(cells)].filter((text) => text && !heading.includes(text)).slice(0, SAMPLE_SIZE);
    return {
      role,
      name,
      meaning: undefined,
      unit: "",
      mayMatter: false,
      note: "",
      ...reading,
      sample: sample.join(" · "),
    };
  });
  return columns.filter((column) => columns.find(({ name }) => name === column.name) === column);
}

export function listColumns(range: MarkedRange, units: unknown, options: unknown, schedule?: Schedule): Column[] {
  const readings = attempt(() => columnReadings(schedule ?? refusedList(range, units, options)));
  return columnsOf("list", range, readings);
}

/** Of the prices or the catalog, as `read` takes them. */
export function tableColumns(role: Role, range: MarkedRange, read: () => HeadedRange<string>): Column[] {
  const readings = attempt(() =>
    read().blocks.flatMap(({ header, columns, passed }) =>
      [...columns, ...passed]
        .sort((a, b) => a.index - b.index)
        .map((column) => ({
          heading: column.heading,
          index: column.index,
          headerRow: header.number,
          meaning: "name" in column ? column.name : undefined,
        })),
    ),
  );
  return columnsOf(role, range, readings);
}
