import { type Kind, toCore, toExcelDigits, unitBySymbol } from "../base/units";
import { ERRATA, type Erratum, type Printed } from "./errata";
import { errataNote, type Note } from "./notes";

export interface Column {
  readonly label: string;
  /** A symbol from units.ts; any other text is shown but not converted. */
  readonly unit?: string;
  /** The power of ten in the printed heading. */
  readonly scale?: number;
  /** The column that this one repeats in the other system of units. */
  readonly twinOf?: string;
}

/** A file of catalog/. Its cells are as printed; errata.json holds every change to them. */
export interface TableFile<Key extends string = string> {
  readonly name: string;
  readonly maker: string;
  readonly catalog: string;
  readonly table: string;
  readonly notes?: readonly string[];
  /** The columns that identify a row. */
  readonly key: readonly string[];
  readonly columns: Readonly<Record<Key, Column>>;
  readonly rows: readonly (readonly Printed[])[];
}

/** A number in core units, with where it comes from. `value` is undefined where the catalog has no usable figure. */
export interface Figure {
  readonly value: number | undefined;
  readonly source: string;
  readonly note: Note;
}

/** One line of a data sheet. A number with a `kind` is in core units. */
export interface Property {
  readonly name: string;
  readonly value: number | string | undefined;
  readonly kind?: Kind | undefined;
  /** Shown for a number that has no `kind`. */
  readonly unit?: string | undefined;
  readonly source: string;
  readonly note: Note;
}

export function columnKind(column: Column): Kind | undefined {
  return column.unit === undefined ? undefined : unitBySymbol(column.unit)?.kind;
}

export class Row<Key extends string = string> {
  readonly id: string;
  private readonly cells: Readonly<Record<string, Printed>>;
  private readonly errata: readonly Erratum[];
  private readonly figures = new Map<string, Figure>();

  constructor(
    readonly table: Table<Key>,
    printed: readonly Printed[],
    tableErrata: readonly Erratum[],
  ) {
    const cells = Object.fromEntries(table.columnKeys.map((key, index) => [key, printed[index] ?? null]));
    this.id = table.file.key.flatMap((key) => cells[key] ?? []).join(" ");
    this.errata = tableErrata.filter((erratum) => erratum.row === this.id);
    for (const { column, used } of this.errata) if (column !== undefined) cells[column] = used;
    this.cells = cells;
  }

  /** The cell in its printed unit, with errata applied. */
  cell(key: Key): Printed {
    return this.cells[key] ?? null;
  }

  text(key: Key): string {
    return String(this.cell(key) ?? "");
  }

  /** The cell in core units, or undefined where it is empty, withheld or text. */
  optional(key: Key): number | undefined {
    const cell = this.cell(key);
    if (typeof cell !== "number") return undefined;
    const { unit: symbol = "", scale = 1 } = this.table.file.columns[key];
    const unit = unitBySymbol(symbol);
    const scaled = scale === 1 ? cell : toExcelDigits(cell * scale);
    return unit ? toCore(scaled, unit) : scaled;
  }

  number(key: Key): number {
    const { value } = this.figure(key);
    if (value === undefined) throw new Error(`${this.table.file.name}, row ${this.id}: ${key} is not a number`);
    return value;
  }

  /** The errata of one cell, or of the whole row, as a note. */
  note(key?: Key): Note {
    return errataNote(this.errata.filter(({ column }) => key === undefined || column === undefined || column === key));
  }

  figure(key: Key): Figure {
    let figure = this.figures.get(key);
    if (!figure)
      this.figures.set(key, (figure = { value: this.optional(key), source: this.table.source, note: this.note(key) }));
    return figure;
  }

  property(key: Key, name: string = this.table.file.columns[key].label): Property {
    const column = this.table.file.columns[key];
    const cell = this.cell(key);
    const value = typeof cell === "string" ? cell : this.optional(key);
    return { ...this.figure(key), name, value, kind: columnKind(column), unit: column.unit };
  }

  /** Every figure of the row but its key cells, its twins and its empty cells. */
  properties(except: readonly Key[] = []): Property[] {
    const { key: identifying, columns } = this.table.file;
    return this.table.columnKeys
      .filter((key) => !identifying.includes(key) && !except.includes(key) && !columns[key].twinOf)
      .map((key) => this.property(key))
      .filter(({ value, note }) => value !== undefined || note !== "");
  }
}

export class Table<Key extends string = string> {
  readonly source: string;
  readonly columnKeys: readonly Key[];
  private index: ReadonlyMap<string, Row<Key>> | undefined;
  private list: readonly Row<Key>[] | undefined;

  constructor(
    readonly file: TableFile<Key>,
    private readonly errata: readonly Erratum[] = ERRATA,
  ) {
    this.source = `${file.maker} ${file.catalog}, ${file.table}`;
    this.columnKeys = Object.keys(file.columns) as Key[];
  }

  get rows(): readonly Row<Key>[] {
    if (!this.list) {
      const errata = this.errata.filter(({ table }) => table === this.file.name);
      this.list = this.file.rows.map((printed) => new Row(this, printed, errata));
    }
    return this.list;
  }

  /** The row whose printed key cells, joined by a space, equal `id`. */
  find(id: string): Row<Key> | undefined {
    this.index ??= new Map(this.rows.map((row) => [row.id, row]));
    return this.index.get(id);
  }

  row(id: string): Row<Key> {
    const row = this.find(id);
    if (!row) throw new Error(`${this.file.name} has no row ${id}`);
    return row;
  }
}
