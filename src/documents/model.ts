/** A rectangle of cells. Rows and columns count from 0. */
export interface Region {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A string is always text, whatever it looks like. */
export type Value = string | number | boolean;

export interface Formula {
  /** In English, with commas and a leading "=". */
  readonly formula: string;
  /** Saved in a file, for a reader that does not calculate. */
  readonly result?: Value;
}

/** What a cell holds; "" is an empty cell. */
export type Content = Value | Formula;

export interface Colors {
  /** As #RRGGBB, like `fill`. */
  readonly color?: string;
  readonly fill?: string;
}

export interface Style extends Colors {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  readonly numberFormat?: string;
  readonly wrap?: boolean;
  readonly align?: "Left" | "Center" | "Right";
  /** In steps of about one character, on the side that `align` names. */
  readonly indent?: number;
  /** The color of a thin line under each row. */
  readonly rule?: string;
  /** Joins the cells of each row into one. A joined cell that wraps needs a `rowHeight`. */
  readonly merge?: boolean;
  /** In points, like `rowHeight`. */
  readonly columnWidth?: number;
  readonly rowHeight?: number;
  /** The colors that a cell takes for as long as it shows exactly this text. */
  readonly highlights?: Readonly<Record<string, Colors>>;
}

/** Text at the left and the right of each printed page. */
export interface Margin {
  readonly left: string;
  readonly right: string;
}

/** A sheet that is meant for paper: it has no grid lines, and prints one page wide with page numbers. */
export interface Setup {
  readonly orientation: "portrait" | "landscape";
  readonly header?: Margin;
  /** Stands opposite the page number. */
  readonly footer: string;
  /** Row 1 stays in view, and is repeated on each page. */
  readonly hasHeaderRow?: boolean;
  /** All of the sheet, if left out. */
  readonly printArea?: Region;
  readonly names?: Readonly<Record<string, Region>>;
}

export interface Sheet<Cell = Content> {
  readonly name: string;
  /** From A1 on; rows may differ in length. */
  readonly contents: readonly (readonly Cell[])[];
  /** A later style lies over an earlier one. */
  readonly formats?: readonly (Region & { readonly style: Style })[];
  readonly setup?: Setup;
}

/** What the pane inserts or downloads, and the command writes. A formula may refer to an earlier sheet. */
export interface Document {
  readonly title: string;
  readonly sheets: readonly Sheet[];
}
