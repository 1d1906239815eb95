import type { Setup } from "../../src/documents/model";
import {
  contains,
  followShift,
  formatAddress,
  mapArea,
  MAX_COLUMNS,
  MAX_ROWS,
  offset,
  parseAddress,
  placeKey,
  placesIn,
} from "../../src/taskpane/workbook/address";
import { contentOf, DATA_TYPE, formulaOf } from "../../src/taskpane/workbook/cells";
import { MESSAGES, WorkbookError } from "../../src/taskpane/workbook/errors";
import { callsOurs } from "../../src/taskpane/workbook/formula-calls";
import type {
  Area,
  Block,
  Cell,
  CellValue,
  Content,
  Edit,
  Format,
  Place,
  Shift,
  Workbook,
  WorkbookEvent,
} from "../../src/taskpane/workbook/workbook";
import { Spreadsheet } from "./spreadsheet";

export const INJECTED_FAILURE = "Excel could not do that. Try again.";

export interface Failure {
  /** The next call of this method, or the call with this number, counted from 0 at the time of `fail`. */
  readonly at: keyof Workbook | number;
  /** How much of the call takes effect first: 0 for none, 1 for all, and for a write any part of its cells. */
  readonly part?: number;
}

type Typed = Content | null;

/** As a user types: "=…" is a formula, and an apostrophe in front keeps text as text. */
function typedContent(typed: Typed): Content {
  if (typeof typed !== "string") return typed ?? "";
  return typed.startsWith("=") ? { formula: typed } : typed.replace(/^'/, "");
}

function editsOf({ contents, ...corner }: Block): Edit[] {
  return contents.flatMap((line, row) => line.map((content, at) => ({ place: offset(corner, row, at), content })));
}

/**
 * A workbook that calculates the built functions. `workbook` is the interface for the pane; all else is what the user
 * does and sees. An address is "B2" on the first sheet, or "'Pump list'!B2:C9". Rows and columns count from 0.
 */
export class WorkbookStandIn {
  readonly cells: Spreadsheet;
  /** While a cell is being edited, every call fails. */
  isEditing = false;
  /** While this is set, our formulas show #BUSY!. */
  isBusy = false;
  isStructureProtected = false;
  canUndo = true;
  /** The key of each cell that the pane has written. */
  readonly written: string[] = [];
  readonly settings = new Map<string, string>();
  readonly formats: Format[] = [];
  readonly setups = new Map<string, Setup>();
  /** The method of each call so far. */
  readonly calls: (keyof Workbook)[] = [];
  /** Runs before each call, to delay it or to change the workbook at that moment. */
  beforeCall?: (method: keyof Workbook, args: any[]) => unknown;
  selected: Area = { sheet: "Sheet1", row: 0, column: 0, rows: 1, columns: 1 };

  private readonly protectedSheets = new Set<number>();
  private readonly hiddenSheets = new Set<number>();
  private readonly savedResults = new Map<string, CellValue>();
  private readonly listeners: ((event: WorkbookEvent) => void)[] = [];
  private readonly names: { name: string; formula: string }[] = [];
  private readonly marked = { hidden: [] as Place[], struck: [] as Place[], merges: [] as Area[] };
  private failure?: Failure;

  constructor(options?: ConstructorParameters<typeof Spreadsheet>[0]) {
    this.cells = new Spreadsheet(options);
  }

  set fillsTableColumns(fills: boolean) {
    this.cells.fillsTableColumns = fills;
  }

  /** Every argument and result is plain data, so each method but `listen` can be exposed to a page as it is. */
  readonly workbook: Workbook = this.stepwise({
    about: () => ({
      platform: "PC",
      version: "16.0.19000.20000",
      api: "1.20",
      language: "en-US",
      canUndo: this.canUndo,
    }),
    outline: () => ({
      sheets: this.cells.sheets.map((name) => ({
        id: String(this.idOf(name)),
        name,
        isProtected: this.protectedSheets.has(this.idOf(name)),
        used: this.cells.usedPart({ sheet: name, row: 0, column: 0, rows: MAX_ROWS, columns: MAX_COLUMNS }),
        tables: this.cells.tables.filter(({ area }) => area.sheet === name),
      })),
      names: [...this.names],
      isStructureProtected: this.isStructureProtected,
    }),
    selection: () => this.selected,
    select: (area) => {
      if (this.hiddenSheets.has(this.idOf(area.sheet))) throw new WorkbookError(MESSAGES.hidden);
      this.selected = area;
      this.emit({ kind: "selection" });
    },
    usedPart: (area) => this.cells.usedPart(this.existing(area)),
    read: (areas) => areas.map((area) => this.grid(this.existing(area))),
    marks: (area) => ({
      hiddenRows: this.marked.hidden
        .filter((at) => contains(area, { ...at, column: area.column }))
        .map(({ row }) => row),
      struckCells: this.marked.struck.filter((place) => contains(area, place)),
      merges: this.marked.merges.filter((merge) => contains(area, merge)),
    }),
    spills: (places) => places.map((place) => (this.isBusy ? null : this.cells.spill(this.existing(place)))),
    spillParent: (place) => this.cells.spillParent(this.existing(place)),
    write: (blocks) => {
      for (const block of blocks) {
        const edits = editsOf(this.unprotected(block));
        const refused = edits
          .map(({ content }) => formulaOf(content))
          .find((text) => text && !this.cells.accepts(text));
        if (refused) throw new WorkbookError(`Excel could not do that. It cannot read ${refused}`);
        this.written.push(...edits.map(({ place }) => placeKey(place)));
        this.enter(edits);
      }
    },
    format: (formats) => formats.forEach((format) => this.unprotected(format.area) && this.formats.push(format)),
    setUpSheet: (sheet, setup) => void this.setups.set(sheet, setup),
    addSheet: (name, hidden) => {
      if (this.isStructureProtected) throw new WorkbookError(MESSAGES.protection);
      if (this.cells.sheetId(name) !== undefined) throw new WorkbookError(MESSAGES.nameTaken);
      this.addSheet(name, hidden);
    },
    deleteSheet: (name) => {
      if (this.isStructureProtected) throw new WorkbookError(MESSAGES.protection);
      this.deleteSheet(name);
    },
    startUndoStep: () => undefined,
    endUndoStep: () => undefined,
    imitate: ({ kind, area }) => {
      if (kind === "makeTable") this.cells.addTable(`Table${this.cells.tables.length + 1}`, area);
      if (kind === "insertRows") this.shift(area, 1);
    },
    recalculate: () => {
      this.savedResults.clear();
      this.emit({ kind: "cells" });
    },
    isCalculating: () => false,
    readSetting: (key) => this.settings.get(key) ?? null,
    writeSetting: (key, value) => void this.settings.set(key, value),
    listen: (listener) => void this.listeners.push(listener),
  });

  /** Makes one coming call fail with INJECTED_FAILURE. */
  fail({ at, part }: Failure): this {
    this.failure = { at: typeof at === "number" ? this.calls.length + at : at, part };
    return this;
  }

  area(address: string): Area {
    const area = parseAddress(address, this.cells.sheets[0]);
    if (!area) throw new Error(`${address} is not an address.`);
    return this.existing(area);
  }

  /** Types a value, a formula or rows of them; null clears a cell. */
  type(address: string, typed: Typed | Typed[][]): this {
    const contents = (Array.isArray(typed) ? typed : [[typed]]).map((line) => line.map(typedContent));
    return this.enter(editsOf({ ...this.area(address), contents }));
  }

  /** Selects cells, as a click does. */
  click(address: string): this {
    this.selected = this.area(address);
    return this.emit({ kind: "selection" });
  }

  /** "" for an empty cell, and an error as { error: "#N/A" }. */
  value(address: string): any {
    return this.shown(this.area(address)).value;
  }

  formula(address: string): string | undefined {
    return this.shown(this.area(address)).formula;
  }

  /** The values of a range, or of the spill from one cell. */
  values(address: string): any[][] {
    const area = this.area(address);
    const spill = address.includes(":") ? null : this.cells.spill(area);
    return this.grid(spill ?? area).map((line) => line.map(({ value }) => value));
  }

  get visibleSheets(): string[] {
    return this.cells.sheets.filter((name) => !this.hiddenSheets.has(this.idOf(name)));
  }

  /** Every filled cell by sheet and address, to compare one state with another. */
  snapshot(sheets: readonly string[] = this.cells.sheets): Record<string, Record<string, Cell>> {
    const entry = (place: Place) => [formatAddress(place, { from: place.sheet }), this.shown(place)];
    return Object.fromEntries(sheets.map((sheet) => [sheet, Object.fromEntries(this.cells.filled(sheet).map(entry))]));
  }

  addSheet(name: string, hidden = false): this {
    this.cells.rearrange((engine) => engine.addSheet(name));
    if (hidden) this.hiddenSheets.add(this.idOf(name));
    return this;
  }

  renameSheet(name: string, newName: string): this {
    this.cells.rearrange((engine) => engine.renameSheet(this.idOf(name), newName));
    return this.moveAreas((area) => (area.sheet === name ? { ...area, sheet: newName } : area));
  }

  deleteSheet(name: string): this {
    this.protectedSheets.delete(this.idOf(name));
    this.hiddenSheets.delete(this.idOf(name));
    this.cells.deleteSheet(name);
    return this.moveAreas((area) => (area.sheet === name ? undefined : area));
  }

  protect(sheet: string, isProtected = true): this {
    this.protectedSheets[isProtected ? "add" : "delete"](this.idOf(sheet));
    return this;
  }

  /** Inserts whole rows, as in "3:4", or columns, as in "Prices!B:B". */
  insert(address: string): this {
    return this.shift(this.area(address), 1);
  }

  delete(address: string): this {
    return this.shift(this.area(address), -1);
  }

  /** Cuts a range and pastes it. */
  move(address: string, to: string): this {
    const area = this.area(address);
    const [start, end] = [area, offset(area, area.rows - 1, area.columns - 1)].map((at) => this.cells.address(at));
    this.cells.rearrange((engine) => engine.moveCells({ start, end }, this.cells.address(this.area(to))));
    return this.emit({ kind: "cells" });
  }

  /** Sorts rows of constants by their first column. As in Excel, references to them stay where they were. */
  sort(address: string): this {
    const rows = this.grid(this.area(address)).sort(([a], [b]) => String(a.value).localeCompare(String(b.value)));
    return this.enter(editsOf({ ...this.area(address), contents: rows.map((line) => line.map(contentOf)) }));
  }

  /** The address includes the header row. */
  addTable(name: string, address: string, hasTotals = false): this {
    this.cells.addTable(name, this.area(address), hasTotals);
    return this;
  }

  /** Like any change of format, it raises no event. The mark stays at its address. */
  mark(address: string, how: "hidden" | "struck" | "merged"): this {
    const area = this.area(address);
    if (how === "merged") this.marked.merges.push(area);
    else this.marked[how].push(...placesIn(how === "hidden" ? { ...area, columns: 1 } : area));
    return this;
  }

  placePicture(address: string): this {
    this.cells.placePicture(this.area(address));
    return this;
  }

  /** The name is listed in the outline; formulas that use it show #NAME?. */
  defineName(name: string, formula: string): this {
    this.names.push({ name, formula });
    return this;
  }

  /** The formula shows this result, as one saved by an earlier catalog would, until it is recalculated. */
  showSavedResult(address: string, value: CellValue): this {
    this.savedResults.set(placeKey(this.area(address)), value);
    return this;
  }

  private stepwise(methods: { [Method in keyof Workbook]: (...args: Parameters<Workbook[Method]>) => unknown }) {
    const step = async (method: keyof Workbook, args: any[]) => {
      const number = this.calls.push(method) - 1;
      await this.beforeCall?.(method, args);
      if (this.isEditing) throw new WorkbookError(MESSAGES.editMode);
      const { at, part = 0 } = this.failure ?? {};
      if (at !== number && at !== method) return (methods[method] as any)(...args);
      this.failure = undefined;
      if (method === "write") {
        const edits = args[0].flatMap(editsOf);
        this.enter(edits.slice(0, Math.round(edits.length * part)));
      } else if (part === 1) (methods[method] as any)(...args);
      throw new WorkbookError(INJECTED_FAILURE);
    };
    const names = Object.keys(methods) as (keyof Workbook)[];
    return Object.fromEntries(names.map((name) => [name, (...args: any[]) => step(name, args)])) as any;
  }

  private idOf(sheet: string): number {
    const id = this.cells.sheetId(sheet);
    if (id === undefined) throw new WorkbookError(MESSAGES.missing);
    return id;
  }

  private existing<Target extends Place>(target: Target): Target {
    this.idOf(target.sheet);
    return target;
  }

  private unprotected<Target extends Place>(target: Target): Target {
    if (this.protectedSheets.has(this.idOf(target.sheet))) throw new WorkbookError(MESSAGES.protection);
    return target;
  }

  private shown(place: Place): Cell {
    const cell = this.cells.cell(place);
    if (this.cells.pictures.has(placeKey(place))) return { value: { error: DATA_TYPE } };
    if (this.isBusy && callsOurs(cell.formula ?? "")) return { ...cell, value: { error: "#BUSY!" } };
    return { ...cell, value: this.savedResults.get(placeKey(place)) ?? cell.value };
  }

  private grid(area: Area): Cell[][] {
    return mapArea(area, (place) => this.shown(place));
  }

  private enter(edits: readonly Edit[]): this {
    for (const { place } of edits) this.savedResults.delete(placeKey(place));
    this.cells.enter(edits);
    return this.emit({ kind: "cells" });
  }

  private shift({ sheet, row, column, rows, columns }: Area, sign: 1 | -1): this {
    const [axis, index, count] = rows === MAX_ROWS ? ["column", column, columns] : ["row", row, rows];
    const method = `${sign > 0 ? "add" : "remove"}${axis === "row" ? "Rows" : "Columns"}` as const;
    this.cells.rearrange((engine) => engine[method](this.idOf(sheet), [index, count]));
    const shift = {
      kind: "shift",
      sheet,
      sheetId: String(this.idOf(sheet)),
      axis,
      index,
      count: sign * count,
    } as Shift;
    return this.emit(shift).moveAreas((area) => followShift(area, shift));
  }

  private moveAreas(follow: (area: Area) => Area | undefined): this {
    this.cells.moveTables(follow);
    this.selected = follow(this.selected) ?? this.area("A1");
    return this.emit({ kind: "cells" });
  }

  private emit(event: WorkbookEvent): this {
    for (const listener of this.listeners) listener(event);
    return this;
  }
}
