import {
  areaAt,
  contains,
  followShift,
  formatAddress,
  mapArea,
  MAX_COLUMNS,
  MAX_ROWS,
  offset,
  placeKey,
  placesIn,
} from "../../../../src/taskpane/workbook/address";
import type { Area, Cell, Content, Place, Table } from "../../../../src/taskpane/workbook/workbook";
import { Spreadsheet } from "../../../support/spreadsheet";
import { excelError, type ExcelHost, installExcel, type RunOptions } from "./request-context";

/** What Microsoft does not document, and so may be either way. */
export interface Quirks {
  readonly honorsApostrophe?: boolean;
  readonly honorsTextFormat?: boolean;
  /** `formulas` gives a spilled value, and not "". */
  readonly repeatsSpilledValues?: boolean;
  /** `values` gives errors under their German names. */
  readonly translatesErrors?: boolean;
  readonly api?: ExcelHost["api"];
}

const PAYLOAD_LIMIT = 5_000_000;
const ERROR = /^#(?:N\/A|VALUE!|DIV\/0!|NUM!|REF!|NAME\?)$/;
const A_DATE = 46_211;

/** The German name, the errorType and the ERROR.TYPE of each error. */
const ERRORS: Record<string, [string, string, number]> = {
  "#DIV/0!": ["#DIV/0!", "Div0", 2],
  "#VALUE!": ["#WERT!", "Value", 3],
  "#REF!": ["#BEZUG!", "Ref", 4],
  "#NAME?": ["#NAME?", "Name", 5],
  "#NUM!": ["#ZAHL!", "Num", 6],
  "#N/A": ["#NV", "NotAvailable", 7],
  "#SPILL!": ["#ÜBERLAUF!", "Spill", 9],
};

function raw({ value }: Cell) {
  return typeof value === "object" ? value.error : value;
}

function valueType({ value }: Cell) {
  return value === "" ? "Empty" : { string: "String", number: "Double", boolean: "Boolean" }[typeof value as string];
}

/** Excel's side of the API, over cells that calculate. Making one makes it the global `Excel`. */
export class FakeExcel implements ExcelHost {
  readonly cells = new Spreadsheet();
  readonly sheets: any[] = [];
  readonly numberFormats = new Map<string, string>();
  /** What was set on each range's `format`. */
  readonly looks: { area: Area; format: any }[] = [];
  /** Each merge, border and conditional format. */
  readonly extras: any[] = [];
  readonly settings = new Map<string, unknown>();
  readonly api: number;
  /** The options of the run behind each step that Undo could take back. */
  readonly undoSteps: RunOptions[] = [];
  private running: RunOptions = {};
  /** The rows that a filter hides. */
  filteredSheet = "Sheet1";
  readonly filteredRows = new Set<number>();
  /** The keys of the cells that are struck through. */
  readonly struck = new Set<string>();
  readonly merges: Area[] = [];
  selection: Area[] = [{ sheet: "Sheet1", row: 0, column: 0, rows: 1, columns: 1 }];
  /** Set while a cell is being edited; it resolves when the edit ends. */
  editing?: Promise<unknown>;
  responseLimit = PAYLOAD_LIMIT;
  requests = 0;
  /** The request with this number fails, before or after it takes effect. */
  failure?: { request: number; isAfter: boolean; code: string };

  readonly workbook = {
    names: { items: [] as object[] },
    protection: { protected: false },
    onSelectionChanged: [] as any[],
    functions: { error_Type: ({ area }: any) => ({ value: ERRORS[raw(this.cells.cell(area)) as string][2] }) },
    application: {
      calculationState: "Done",
      calculations: [] as string[],
      calculate(type: string) {
        this.calculations.push(type);
      },
    },
    settings: {
      add: (key: string, value: unknown) => void (this.noteChange(), this.settings.set(key, value)),
      getItemOrNullObject: (key: string) => (this.settings.has(key) ? { value: this.settings.get(key) } : null),
    },
    getSelectedRanges: () => {
      if (this.selection.length === 0) throw excelError("InvalidSelection");
      const items = this.selection.map((area) => this.range(area));
      return { worksheet: this.sheet(this.selection[0].sheet), areas: { items } };
    },
    worksheets: {
      items: this.sheets,
      onCalculated: [] as any[],
      onChanged: [] as any[],
      getItem: (key: string) => this.sheet(key),
      add: (name: string) => {
        if (this.workbook.protection.protected) throw excelError("AccessDenied");
        if (this.cells.sheetId(name) !== undefined) throw excelError("ItemAlreadyExists");
        this.noteChange();
        this.cells.rearrange((engine) => engine.addSheet(name));
        return this.newSheet(name);
      },
    },
  };

  constructor(private readonly quirks: Quirks = {}) {
    this.api = quirks.api ?? 20;
    this.newSheet("Sheet1");
    installExcel(this);
  }

  async admit(bytes: number, options: RunOptions) {
    if (this.editing && !options.delayForCellEdit) throw excelError("InvalidOperationInCellEditMode");
    await this.editing;
    this.running = options;
    if (this.failure?.request === this.requests++ && !this.failure.isAfter) throw excelError(this.failure.code);
    if (bytes > PAYLOAD_LIMIT) throw excelError("RequestPayloadSizeLimitExceeded");
  }

  answer(bytes: number) {
    if (this.failure?.request === this.requests - 1) throw excelError(this.failure.code);
    if (bytes > this.responseLimit) throw excelError("ResponsePayloadSizeLimitExceeded");
  }

  sheet(key: string) {
    const sheet = this.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
    if (!sheet) throw excelError("ItemNotFound");
    return sheet;
  }

  range(area: Area): any {
    const grid = (of: (place: Place) => unknown) => mapArea(area, of);
    const isHidden = ({ sheet, row }: Place) => sheet === this.filteredSheet && this.filteredRows.has(row);
    const uniform = (test: (place: Place) => boolean) => {
      const answers = placesIn(area).map(test);
      return answers.includes(!answers[0]) ? null : answers[0];
    };
    const rowHidden = () => uniform(isHidden);
    const assign = (rows: unknown[][]) => {
      if (this.sheet(area.sheet).protection.protected) throw excelError("AccessDenied");
      if (rows.length !== area.rows || rows.some((row) => row.length !== area.columns)) {
        throw excelError("InvalidArgument");
      }
      this.noteChange();
      // Across a filter, desktop Excel skips the hidden rows and gives the others the first row's values.
      const isAcross = rowHidden() === null;
      return placesIn(area)
        .filter((place) => !(isAcross && isHidden(place)))
        .map((place) => ({
          place,
          value: rows[isAcross ? 0 : place.row - area.row][place.column - area.column] as any,
        }));
    };
    const format = { font: {}, fill: {}, autofitRows: () => Object.assign(format, { isFitted: true }) };
    const isStruck = (place: Place) => this.struck.has(placeKey(place));
    Object.defineProperty(format.font, "strikethrough", { get: () => uniform(isStruck) });
    const merges = this.merges.filter((merge) => contains(area, merge));
    const note = (what: any) => (this.extras.push({ area, ...what }), what);
    Object.defineProperty(format, "borders", { value: { getItem: (edge: string) => note({ edge: { edge } }).edge } });
    const range = {
      area,
      merge: (across: boolean) => note({ across }),
      conditionalFormats: { add: () => note({ cellValue: { format: { font: {}, fill: {} } } }) },
      rowIndex: area.row,
      columnIndex: area.column,
      rowCount: area.rows,
      columnCount: area.columns,
      select: () => void (this.selection = [area]),
      getCell: (row: number, column: number) => this.range(areaAt(offset(area, row, column))),
      getRowProperties: () => placesIn({ ...area, columns: 1 }).map((place) => ({ rowHidden: isHidden(place) })),
      getCellProperties: () => grid((place) => ({ format: { font: { strikethrough: isStruck(place) } } })),
      getMergedAreasOrNullObject: () =>
        merges.length > 0 ? { areaCount: merges.length, areas: { items: merges.map((at) => this.range(at)) } } : null,
      getEntireRow: () => ({ insert: () => this.insertRows(area) }),
      getTables: () => ({
        getFirst: () => this.table(this.cells.tables.find((table) => table.area.sheet === area.sheet)!),
      }),
      getUsedRangeOrNullObject: (valuesOnly: boolean) =>
        this.rangeOrNull(valuesOnly ? this.cells.usedPart(area) : area),
      getSpillingToRangeOrNullObject: () => this.rangeOrNull(this.cells.spill(area)),
      getSpillParentOrNullObject: () => this.rangeOrNull(this.cells.spillParent(area)),
    };
    return Object.defineProperties(range, {
      rowHidden: { get: rowHidden },
      format: {
        get: () => (this.looks.some((look) => look.format === format) || this.looks.push({ area, format }), format),
      },
      values: { get: () => grid((place) => this.valueAt(place)) },
      valuesAsJson: { get: () => grid((place) => this.jsonAt(place)) },
      valueTypes: { get: () => grid((place) => valueType(this.cells.cell(place)) ?? "Error") },
      formulas: {
        get: () => grid((place) => this.formulaAt(place)),
        set: (rows) =>
          this.cells.enter(assign(rows).map(({ place, value }) => ({ place, content: this.interpret(place, value) }))),
      },
      numberFormat: {
        get: () => grid((place) => this.numberFormats.get(placeKey(place)) ?? "General"),
        set: (rows) => assign(rows).forEach(({ place, value }) => this.numberFormats.set(placeKey(place), value)),
      },
    });
  }

  private noteChange() {
    const isMerged = this.running.mergeUndoGroup && this.undoSteps.at(-1) === this.running;
    if (!isMerged) this.undoSteps.push(this.running);
  }

  private valueAt(place: Place) {
    const cell = this.cells.cell(place);
    return typeof cell.value === "object" && this.quirks.translatesErrors ? ERRORS[cell.value.error][0] : raw(cell);
  }

  private jsonAt(place: Place) {
    const cell = this.cells.cell(place);
    const basic = { basicType: valueType(cell) ?? "Error", basicValue: raw(cell) };
    if (this.cells.pictures.has(placeKey(place))) return { type: "WebImage", ...basic };
    return { type: basic.basicType, errorType: ERRORS[basic.basicValue as string]?.[1], ...basic };
  }

  private table({ name, area, body }: Table) {
    const applyValuesFilter = (values: string[]) => {
      this.filteredSheet = area.sheet;
      for (const place of placesIn({ ...body, columns: 1 })) {
        if (!values.includes(String(this.cells.cell(place).value))) this.filteredRows.add(place.row);
      }
    };
    return {
      name,
      getRange: () => this.range(area),
      getDataBodyRange: () => this.range(body),
      columns: { getItemAt: () => ({ filter: { applyValuesFilter } }) },
      clearFilters: () => this.filteredRows.clear(),
    };
  }

  private insertRows({ sheet, row: index, rows: count }: Area) {
    this.cells.rearrange((engine) => engine.addRows(this.cells.sheetId(sheet)!, [index, count]));
    this.cells.moveTables((area) =>
      followShift(area, { kind: "shift", sheet, sheetId: "", axis: "row", index, count }),
    );
  }

  private rangeOrNull(area: Area | null) {
    return area && this.range(area);
  }

  private formulaAt(place: Place) {
    const cell = this.cells.cell(place);
    if (this.cells.isSpilledInto(place) && !this.quirks.repeatsSpilledValues) return "";
    return cell.formula ?? raw(cell);
  }

  /** Excel reads what is set as if it were typed. */
  private interpret(place: Place, value: string | number | boolean): Content {
    const { honorsApostrophe = true, honorsTextFormat = true } = this.quirks;
    if (typeof value === "string" && value.length > 32_767) throw excelError("InvalidArgument");
    if (typeof value === "string" && value.startsWith("'")) return honorsApostrophe ? value.slice(1) : value;
    if (honorsTextFormat && this.numberFormats.get(placeKey(place)) === "@") return String(value);
    if (typeof value !== "string" || value.trim() === "") return value;
    if (Number.isFinite(Number(value))) return Number(value);
    if (/^\d+[-/][\d/]+$/.test(value)) return A_DATE;
    if (/^(?:TRUE|FALSE)$/i.test(value)) return value.toUpperCase() === "TRUE";
    if (ERROR.test(value)) return { error: value };
    if (!/^[=+-]/.test(value)) return value;
    const formula = value.replace(/^=?/, "=");
    if (!this.cells.accepts(formula)) throw excelError("InvalidArgument");
    return { formula };
  }

  private newSheet(name: string) {
    const sheet = {
      id: `{${name}-id}`,
      name,
      visibility: "Visible",
      protection: { protected: false },
      tables: Object.defineProperty(
        { add: ({ area }: any) => this.cells.addTable(`Table${this.cells.tables.length + 1}`, area) },
        "items",
        { get: () => this.cells.tables.filter(({ area }) => area.sheet === name).map((table) => this.table(table)) },
      ),
      names: {
        items: [] as object[],
        add: (name: string, { area }: any) => sheet.names.items.push({ name, formula: `=${formatAddress(area)}` }),
      },
      freezePanes: { freezeRows: (count: number) => Object.assign(sheet, { frozenRows: count }) },
      pageLayout: {
        headersFooters: { defaultForAllPages: {} },
        setPrintMargins: (unit: string) => Object.assign(sheet.pageLayout, { unit }),
        setPrintArea: ({ area }: any) => Object.assign(sheet.pageLayout, { area }),
        setPrintTitleRows: (titles: string) => Object.assign(sheet.pageLayout, { titles }),
      },
      getRangeByIndexes: (row: number, column: number, rows: number, columns: number) => {
        const isInside = Math.min(row, column, rows - 1, columns - 1) >= 0;
        if (!isInside || row + rows > MAX_ROWS || column + columns > MAX_COLUMNS) throw excelError("InvalidArgument");
        return this.range({ sheet: name, row, column, rows, columns });
      },
      getUsedRangeOrNullObject: (valuesOnly: boolean) =>
        sheet.getRangeByIndexes(0, 0, MAX_ROWS, MAX_COLUMNS).getUsedRangeOrNullObject(valuesOnly),
      activate: () => {
        if (sheet.visibility !== "Visible") throw excelError("InvalidOperation");
      },
      delete: () => {
        if (this.workbook.protection.protected) throw excelError("AccessDenied");
        if (sheet.visibility === "VeryHidden") throw excelError("InvalidOperation");
        if (this.running.mergeUndoGroup) throw excelError("UndoNotSupported");
        this.undoSteps.length = 0;
        this.sheets.splice(this.sheets.indexOf(sheet), 1);
        for (const key of this.numberFormats.keys())
          if (key.endsWith(`,${name.toLowerCase()}`)) this.numberFormats.delete(key);
        this.cells.deleteSheet(name);
      },
    };
    this.sheets.push(sheet);
    return sheet;
  }
}
