import { CellError, DetailedCellError, EmptyValue, HyperFormula, type SimpleCellAddress } from "hyperformula";
import { areaAt, contains, formatAddress, offset, placeKey, placesIn } from "../../src/taskpane/workbook/address";
import type { Area, Cell, Content, Edit, Place, Table } from "../../src/taskpane/workbook/workbook";
import { Workbook as Calculator } from "./sheet";
import { hideQuotes, showQuotes } from "./sheet-plugin";
import { addressKey, arraysOf } from "./spill-plugin";

const SHEET = String.raw`(?:(?:'(?:[^']|'')+'|\w+)!)?`;
const CELL = String.raw`\$?[A-Z]+\$?\d+`;
const SPILL_SIGN = new RegExp(`"[^"]*"|(${SHEET}${CELL})#`, "g");
const SPILL_CALL = new RegExp(String.raw`SPILLED\(${SHEET}[^,]+,(${SHEET}${CELL}|#REF!)\)`, "g");
const THIS_ROW = /"[^"]*"|(\w*)\[@(\w+)\]/g;
const WHOLE_TABLE = /(\w+)\[#All\]/g;
const THIS_ROW_CALL = /CHOOSE\(1,[^,]+,"(\w*)@(\w+)"\)/g;
const RELATIVE_ROW = /"[^"]*"|\b([A-Z]{1,3})(\d+)\b(?![(![])/g;
const WRAPPER = /^=(?:FIRST|BLOCKED)\(/;

function toEngine(content: Content) {
  if (typeof content === "string") return content === "" ? null : `'${content}`;
  if (typeof content !== "object") return content;
  if ("error" in content) return content.error;
  return `=FIRST(${hideQuotes(content.formula).slice(1)})`
    .replace(SPILL_SIGN, (text, first) => (first ? `SPILLED(#REF!,${first})` : text))
    .replaceAll("_xldudf_", "XLDUDF_");
}

function constantFor(value: any) {
  if (value instanceof CellError) return HyperFormula.getLanguage("enGB").getErrorTranslation(value.type);
  if (value === EmptyValue) return 0;
  return typeof value === "string" ? `'${value}` : (value.val ?? value);
}

function fromEngine(formula: string): string {
  return showQuotes(formula.replace(WRAPPER, "=").slice(0, -1), '""')
    .replace(SPILL_CALL, (_, first) => (first === "#REF!" ? first : `${first}#`))
    .replace(THIS_ROW_CALL, "$1[@$2]")
    .replaceAll("XLDUDF_", "_xldudf_");
}

function filledDown(formula: string, rows: number): string {
  return formula.replace(RELATIVE_ROW, (text, column, row) => (column ? column + (Number(row) + rows) : text));
}

/** Cells that calculate, spill and keep their references as Excel's do. HyperFormula does the calculating. */
export class Spreadsheet {
  /** Formulas may refer to their own row of a table, as in [@Power]. Name[#All] becomes an address. */
  tables: Table[] = [];
  /** A formula entered in a table, or right under one, replaces its whole column: the worst that Excel may do. */
  fillsTableColumns = false;
  /** The keys of the cells that hold a picture or a data type. Whatever is entered there destroys it. */
  readonly pictures = new Set<string>();
  private readonly calculator: Calculator;
  /** The constants that stand for spilled values, and the area of each spill, by `addressKey`. */
  private spilled = new Map<string, { address: SimpleCellAddress; raw: any }>();
  private spills = new Map<string, Area>();

  constructor(options?: ConstructorParameters<typeof Calculator>[0]) {
    this.calculator = new Calculator(options);
  }

  private get engine() {
    return this.calculator.engine;
  }

  get sheets(): string[] {
    return this.engine.getSheetNames();
  }

  sheetId(name: string): number | undefined {
    return this.engine.getSheetId(name);
  }

  address({ sheet, row, column }: Place): SimpleCellAddress {
    return { sheet: this.sheetId(sheet)!, row, col: column };
  }

  cell(place: Place): Cell {
    const raw = this.engine.getCellValue(this.address(place));
    const formula = this.engine.getCellFormula(this.address(place));
    const shown = typeof raw === "string" ? showQuotes(raw) : raw;
    const value = shown instanceof DetailedCellError ? { error: shown.value } : shown;
    return formula === undefined ? { value: value ?? "" } : { value: value ?? 0, formula: fromEngine(formula) };
  }

  spill(place: Place): Area | null {
    return this.spills.get(addressKey(this.address(place))) ?? null;
  }

  /** The first cell of the spill that covers a place. */
  spillParent(place: Place): Area | null {
    const spill = [...this.spills.values()].find((area) => contains(area, place));
    return spill ? areaAt(spill) : null;
  }

  isSpilledInto(place: Place): boolean {
    return this.spilled.has(addressKey(this.address(place)));
  }

  /** The cells of a sheet that are not empty, row by row. */
  filled(sheet: string): Place[] {
    const rows = this.engine.getSheetValues(this.sheetId(sheet)!);
    return rows.flatMap((line, row) => line.flatMap((value, column) => (value === null ? [] : { sheet, row, column })));
  }

  usedPart(area: Area): Area | null {
    const places = this.filled(area.sheet).filter((place) => contains(area, place));
    if (places.length === 0) return null;
    const columns = [...new Set(places.map(({ column }) => column))];
    const corner = { sheet: area.sheet, row: places[0].row, column: Math.min(...columns) };
    return areaAt(corner, places.at(-1)!.row - corner.row + 1, Math.max(...columns) - corner.column + 1);
  }

  accepts(formula: string): boolean {
    return this.engine.validateFormula(toEngine(this.withoutTables({ formula })) as string);
  }

  /** Clearing a cell that is only spilled into does nothing. */
  enter(edits: readonly Edit[]): void {
    this.calculator.enter(
      edits
        .flatMap((edit) => this.withFill(edit))
        .map(({ place, content }) => {
          const address = this.address(place);
          this.pictures.delete(placeKey(place));
          this.spilled.delete(addressKey(address));
          return { address, raw: toEngine(this.withoutTables(content, place)) };
        }),
    );
    this.settle();
  }

  /** The area includes the header row. */
  addTable(name: string, area: Area, hasTotals = false): void {
    const body = areaAt(offset(area, 1, 0), area.rows - (hasTotals ? 2 : 1), area.columns);
    this.tables.push({ name, area, body });
  }

  moveTables(follow: (area: Area) => Area | undefined): void {
    this.tables = this.tables.flatMap((table) => {
      const [area, body] = [follow(table.area), follow(table.body)];
      return area && body ? { ...table, area, body } : [];
    });
  }

  /** Like Excel's API, the cell then reads as #VALUE!. */
  placePicture(place: Place): void {
    this.enter([{ place, content: { error: "#VALUE!" } }]);
    this.pictures.add(placeKey(place));
  }

  deleteSheet(name: string): void {
    this.moveTables((area) => (area.sheet === name ? undefined : area));
    const id = this.sheetId(name)!;
    this.rearrange((engine) => {
      engine.renameSheet(id, "DeletedSheet");
      for (const { address, formula } of this.formulas()) {
        const orphaned = formula.replace(/DeletedSheet![$A-Z\d:]+/g, "#REF!");
        if (orphaned !== formula) engine.setCellContents(address, orphaned);
      }
      engine.removeSheet(id);
    });
  }

  /** Inserts, deletes, moves or renames. Spills are taken up first, and laid out again afterwards. */
  rearrange(action: (engine: HyperFormula) => unknown): void {
    this.calculator.enter([...this.spilled.values()].map(({ address }) => ({ address, raw: null })));
    this.spilled.clear();
    this.calculator.change(action);
    arraysOf(this.engine).clear();
    this.calculator.enter(this.formulas().map(({ address, formula }) => ({ address, raw: formula })));
    this.settle();
  }

  private withFill(edit: Edit): Edit[] {
    const { place, content } = edit;
    const isReached = ({ area, body }: Table) =>
      contains(body, place) || (area.rows === body.rows + 1 && contains(body, offset(place, -1, 0)));
    const body = this.fillsTableColumns && this.tables.find(isReached)?.body;
    if (!body || typeof content !== "object" || !("formula" in content)) return [edit];
    const column = placesIn(areaAt({ ...place, row: body.row }, body.rows));
    return [...column, place].map((at) => ({
      place: at,
      content: { formula: filledDown(content.formula, at.row - place.row) },
    }));
  }

  /** [@Power] becomes a call that gives the cell and remembers how it was named. */
  private withoutTables(content: Content, place?: Place): Content {
    if (typeof content !== "object" || !("formula" in content)) return content;
    const formula = content.formula.replace(THIS_ROW, (text, name, heading) => {
      if (!heading) return text;
      const table = place && this.tables.find((each) => (name ? each.name === name : contains(each.area, place)));
      const headers = table ? placesIn(areaAt(table.area, 1, table.area.columns)) : [];
      const header = headers.find((at) => this.cell(at).value === heading);
      return `CHOOSE(1,${header ? formatAddress({ ...header, row: place!.row }) : "#REF!"},"${name}@${heading}")`;
    });
    const wholeTable = (_: string, name: string) => formatAddress(this.tables.find((each) => each.name === name)!.area);
    return { formula: formula.replace(WHOLE_TABLE, wholeTable) };
  }

  private formulas(): { place: Place; address: SimpleCellAddress; formula: string }[] {
    return this.sheets.flatMap((sheet) =>
      this.engine.getSheetFormulas(this.sheetId(sheet)!).flatMap((line, row) =>
        line.flatMap((formula, column) => {
          const place = { sheet, row, column };
          return formula === undefined ? [] : { place, address: this.address(place), formula };
        }),
      ),
    );
  }

  /** Lays out the spills until no result changes. */
  private settle(passesLeft = 50): void {
    if (passesLeft === 0) throw new Error("The spills do not settle.");
    const formulas = this.formulas();
    const before = this.spilled;
    [this.spilled, this.spills] = [new Map(), new Map()];
    const isTaken = (address: SimpleCellAddress) =>
      this.spilled.has(addressKey(address)) || !(before.has(addressKey(address)) || this.engine.isCellEmpty(address));
    const wrappers = formulas.map(({ place, address }) => {
      const rows = arraysOf(this.engine).get(addressKey(address));
      if (!rows) return "=FIRST(";
      const area = areaAt(place, rows.length, rows[0].length);
      const values = rows.flat();
      const cells = placesIn(area).map((at, index) => ({ address: this.address(at), raw: constantFor(values[index]) }));
      if (cells.slice(1).some((cell) => isTaken(cell.address))) return "=BLOCKED(";
      for (const cell of cells.slice(1)) this.spilled.set(addressKey(cell.address), cell);
      this.spills.set(addressKey(address), area);
      return "=FIRST(";
    });
    const changes = [
      ...[...before].flatMap(([key, { address }]) => (this.spilled.has(key) ? [] : { address, raw: null })),
      ...[...this.spilled].flatMap(([key, cell]) => (before.get(key)?.raw === cell.raw ? [] : cell)),
      ...formulas.flatMap(({ place, address, formula }, index) => {
        const raw = formula
          .replace(WRAPPER, wrappers[index])
          .replace(SPILL_CALL, (_, first) => `SPILLED(${this.rangeOf(first, place)},${first})`);
        return raw === formula ? [] : { address, raw };
      }),
    ];
    if (changes.length === 0) return;
    this.calculator.enter(changes);
    this.settle(passesLeft - 1);
  }

  private rangeOf(first: string, from: Place): string {
    const address = this.engine.simpleCellAddressFromString(first, this.sheetId(from.sheet)!);
    const area = address && this.spills.get(addressKey(address));
    if (!area) return "#REF!";
    return `${first}:${formatAddress(offset(area, area.rows - 1, area.columns - 1), { from: area.sheet })}`;
  }
}
