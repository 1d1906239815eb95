import { DetailedCellError, HyperFormula, type RawCellContent, type SimpleCellAddress } from "hyperformula";
import { hideQuotes, type SheetContext, showQuotes } from "./sheet-plugin";

/** "B2" on the first sheet, "Prices!B2", or HyperFormula's own form. */
type Address = string | SimpleCellAddress;

const MAX_RESIZES = 10_000;

/**
 * A HyperFormula workbook that calls the built dist/functions.js as Excel would. Spills take their own size.
 * An empty cell reaches a function as 0, as on the desktop, or with `emptyCell: null` as on the web.
 */
export class Workbook {
  /** Read freely; make changes inside `change`. */
  readonly engine: HyperFormula;
  private readonly context: SheetContext;

  constructor({ emptyCell = 0 }: { emptyCell?: 0 | null } = {}) {
    this.context = { emptyCell, sizes: new Map(), resized: [] };
    this.engine = HyperFormula.buildFromSheets(
      { Sheet1: [] },
      {
        licenseKey: "gpl-v3",
        context: this.context,
        useArrayArithmetic: true,
        smartRounding: false,
        dateFormats: [],
        timeFormats: [],
        maxRows: 1_048_576,
        undoLimit: 0,
      },
      [
        { name: "TRUE", expression: "=TRUE()" },
        { name: "FALSE", expression: "=FALSE()" },
      ],
    );
  }

  /** Runs any change to the engine, such as inserting rows, and then lets each spill take its new size. */
  change<T>(action: (engine: HyperFormula) => T): T {
    const result = action(this.engine);
    for (let count = 0; this.context.resized.length > 0; count++) {
      if (count > MAX_RESIZES) throw new Error("The spills do not settle on a size.");
      const cell = this.context.resized.shift()!;
      const formula = this.engine.getCellFormula(cell);
      this.engine.setCellContents(cell, null);
      this.engine.setCellContents(cell, formula);
    }
    return result;
  }

  /** Types a value, a formula or rows of them. A leading apostrophe keeps text as text; null clears a cell. */
  set(address: Address, content: RawCellContent | RawCellContent[][]): this {
    const { sheet, row, col } = this.locate(address);
    const cells = (Array.isArray(content) ? content : [[content]]).flatMap((line, down) =>
      line.map((cell, across) => ({
        address: { sheet, row: row + down, col: col + across },
        raw: typeof cell === "string" && cell.startsWith("=") ? hideQuotes(cell) : cell,
      })),
    );
    this.enter(cells);
    return this;
  }

  /** Hands contents to the engine as they are, and calculates once. */
  enter(cells: readonly { address: SimpleCellAddress; raw: RawCellContent }[]): void {
    // The engine's own batch takes time with the square of the number of cells.
    this.change((engine) => {
      engine.suspendEvaluation();
      try {
        for (const { address, raw } of cells) engine.setCellContents(address, raw);
      } finally {
        engine.resumeEvaluation();
      }
    });
  }

  /** The cell's value: null if it is empty, and an error as "#N/A message". */
  get(address: Address): any {
    const value = this.engine.getCellValue(this.locate(address));
    if (value instanceof DetailedCellError) return `${value.value} ${value.message}`.trim();
    return typeof value === "string" ? showQuotes(value) : value;
  }

  /** The formula as it was typed. A cell that is only spilled into has none. */
  formula(address: Address): string | undefined {
    const formula = this.engine.getCellFormula(this.locate(address));
    return formula && showQuotes(formula, '""');
  }

  /** All the values that the formula in this cell gives, as A1# does. */
  spill(address: Address): any[][] {
    const { sheet, row, col } = this.locate(address);
    const { width = 1, height = 1 } = (this.engine.arrayMapping.getArrayByCorner({ sheet, row, col }) as any) ?? {};
    return Array.from({ length: height }, (_, down) =>
      Array.from({ length: width }, (_, across) => this.get({ sheet, row: row + down, col: col + across })),
    );
  }

  locate(address: Address): SimpleCellAddress {
    const cell = typeof address === "string" ? this.engine.simpleCellAddressFromString(address, 0) : address;
    if (!cell) throw new Error(`${address} is not a cell of this workbook.`);
    return cell;
  }
}

/** What one formula gives in an empty workbook: a value, an error as "#N/A message", or the rows of a spill. */
export function calculate(formula: string): any {
  const cells = new Workbook().set("A1", formula).spill("A1");
  return cells.length === 1 && cells[0].length === 1 ? cells[0][0] : cells;
}
