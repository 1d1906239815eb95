// The catalog is packed in two parts. The rows of most tables are the second, which is unpacked on first use.
import type { TableFile } from "../../core/catalog/table";
import { pack } from "./pack";
import { type Packed, unpack } from "./unpack";

/** The values of the files in catalog/. The tables are packed as one list, as they are much alike. */
export interface Catalog {
  readonly tables: readonly TableFile[];
  readonly others: readonly unknown[];
}

function withoutRows(table: TableFile): object {
  return Object.fromEntries(Object.entries(table).filter(([name]) => name !== "rows"));
}

export function packCatalog({ tables, others }: Catalog, isLate: (table: TableFile) => boolean): Packed {
  const early = tables.map((table) => (isLate(table) ? withoutRows(table) : table));
  return pack([[...others, early], tables.filter(isLate).map(({ rows }) => rows)]);
}

export function unpackCatalog(packed: Packed): Catalog {
  const parts = unpack(packed);
  const others: unknown[] = parts.next().value;
  const tables = others.pop() as TableFile[];
  const late = tables.filter(({ rows }) => !rows);
  let lateRows: readonly unknown[] | undefined;
  // One getter serves all, so that the tables keep a common shape, which engines are quickest with.
  function get(this: TableFile): unknown {
    lateRows ??= parts.next().value as unknown[];
    return lateRows[late.indexOf(this)];
  }
  for (const table of late) Object.defineProperty(table, "rows", { get, enumerable: true });
  return { tables, others };
}
