import type { Setup, Style } from "../../documents/model";

/** One cell. Rows and columns count from 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export interface Area extends Place {
  readonly rows: number;
  readonly columns: number;
}

/** An empty cell is "". A string is always text, whatever it looks like. An error has its English name. */
export type CellValue = string | number | boolean | { readonly error: string };

/** Formulas are in English, with commas. A cell that a formula spills into has no formula of its own. */
export interface Cell {
  readonly value: CellValue;
  readonly formula?: string;
}

/** What to put in a cell; "" empties it. */
export type Content = CellValue | { readonly formula: string };

export interface Edit {
  readonly place: Place;
  readonly content: Content;
}

/** A rectangle of content, with its top left cell at the place. */
export interface Block extends Place {
  readonly contents: readonly (readonly Content[])[];
}

export interface Format {
  readonly area: Area;
  readonly style: Style;
}

export interface Table {
  readonly name: string;
  readonly area: Area;
  /** Without the header and the total row. */
  readonly body: Area;
}

export interface SheetOutline {
  /** Stays the same when the sheet is renamed. */
  readonly id: string;
  readonly name: string;
  readonly isProtected: boolean;
  readonly used: Area | null;
  readonly tables: readonly Table[];
}

export interface Outline {
  readonly sheets: readonly SheetOutline[];
  /** Defined names, of the workbook and of its sheets. */
  readonly names: readonly { readonly name: string; readonly formula: string }[];
  readonly isStructureProtected: boolean;
}

/** `count` rows or columns were inserted before `index`, or deleted from it on where `count` is negative. */
export interface Shift {
  readonly kind: "shift";
  readonly sheet: string;
  readonly sheetId: string;
  readonly axis: "row" | "column";
  readonly index: number;
  readonly count: number;
}

/** What a sheet shows of some cells, and a formula cannot see. */
export interface Marks {
  readonly hiddenRows: readonly number[];
  readonly struckCells: readonly Place[];
  /** An Excel before ExcelApi 1.13 tells of none. */
  readonly merges: readonly Area[];
}

/** "cells" names no place: a recalculation can change any cell. */
export type WorkbookEvent = { readonly kind: "selection" | "cells" } | Shift;

export interface About {
  /** As in "PC", "Mac" or "OfficeOnline". */
  readonly platform: string;
  readonly version: string;
  /** The highest ExcelApi requirement set. */
  readonly api: string;
  readonly language: string;
  /** Whether Undo takes back what an add-in writes. Where it does not, each write clears the undo history. */
  readonly canUndo: boolean;
}

/** What only users do to a workbook, and the self-test does in their place. */
export type UserAction =
  | { readonly kind: "makeTable" | "insertRows" | "clearFilter"; readonly area: Area }
  /** Shows the rows of a table that have one of these values in its first column. */
  | { readonly kind: "filter"; readonly area: Area; readonly values: readonly string[] };

/**
 * All that the pane asks of a spreadsheet. Arguments and results are plain data. A failure is an Error whose message
 * is fit to show. Each call takes a bounded amount of work: reading.ts and writing.ts build the large ones from these.
 */
export interface Workbook {
  about(): Promise<About>;
  outline(): Promise<Outline>;
  /** The first area of the selection. */
  selection(): Promise<Area>;
  select(area: Area): Promise<void>;
  /** The smallest part of an area that has all of its content. */
  usedPart(area: Area): Promise<Area | null>;
  /** A rectangle of cells for each area. */
  read(areas: readonly Area[]): Promise<Cell[][][]>;
  marks(area: Area): Promise<Marks>;
  /** For each place, the area that its formula spills over. */
  spills(places: readonly Place[]): Promise<(Area | null)[]>;
  /** The cell whose formula spills into a place. */
  spillParent(place: Place): Promise<Area | null>;
  /** Writes in order, over whatever is there. A failure may leave the first blocks written. */
  write(blocks: readonly Block[]): Promise<void>;
  format(formats: readonly Format[]): Promise<void>;
  /** Sets how a sheet prints, and its own names. */
  setUpSheet(sheet: string, setup: Setup): Promise<void>;
  /** A hidden sheet is one that Excel's Unhide does not offer. */
  addSheet(name: string, hidden: boolean): Promise<void>;
  deleteSheet(name: string): Promise<void>;
  /** All changes until `endUndoStep` are one step for Undo, where Excel can do that. Pairs may nest. */
  startUndoStep(): Promise<void>;
  endUndoStep(): Promise<void>;
  imitate(action: UserAction): Promise<void>;
  /** Starts a full recalculation. Our functions answer later. */
  recalculate(): Promise<void>;
  isCalculating(): Promise<boolean>;
  /** A short text that is saved with the workbook. */
  readSetting(key: string): Promise<string | null>;
  writeSetting(key: string, value: string): Promise<void>;
  /** The listener hears events for as long as the page lives. Those of a closed pane come when it opens. */
  listen(listener: (event: WorkbookEvent) => void): Promise<void>;
}

export interface Progress {
  readonly step: string;
  readonly done: number;
  readonly total: number;
}

export type OnProgress = (progress: Progress) => void;
