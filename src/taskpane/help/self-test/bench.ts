import { clip } from "../../../core/base/errors";
import { formatNumber } from "../../../core/base/format";
import { planFreeze } from "../../share/freeze-plan";
import { loadRecord, storeRecord } from "../../share/record-sheet";
import { planRestore } from "../../share/restore-plan";
import { isBusy } from "../../share/results";
import { takeSteps } from "../../share/steps";
import { formatAddress, offset, parseAddress, sheetOf } from "../../workbook/address";
import { bare } from "../../workbook/cells";
import { writeEdits } from "../../workbook/edits";
import { MESSAGES, WorkbookError } from "../../workbook/errors";
import { findFormulas } from "../../workbook/find-formulas";
import type { Area, Cell, Content, Outline, Place, Workbook } from "../../workbook/workbook";
import type { Expectation } from "./expectations";
import { type Patience, pause } from "./scratch-sheets";

/** Cells do not hold what they should. */
export class Mismatch extends Error {
  constructor(
    readonly faults: readonly string[],
    /** They were still calculating when the time was up. */
    readonly isBusy: boolean = false,
  ) {
    super(faults.join(" "));
  }
}

function describe({ value, formula }: Cell): string {
  let shown = String(bare(value));
  if (typeof value === "string") shown = JSON.stringify(clip(value, 60));
  if (typeof value === "number") shown = formatNumber(value);
  return formula === undefined ? `holds ${shown}` : `gives ${shown} for ${clip(formula, 100)}`;
}

/** One scratch sheet, with what a step of the self-test does on it. Addresses are as in "B2:C4". */
export class Bench {
  private recordSheet = "";

  constructor(
    readonly workbook: Workbook,
    private readonly sheet: string,
    private readonly patience: Patience,
  ) {}

  area(address: string): Area {
    const area = parseAddress(address, this.sheet);
    if (!area) throw new Error(`${address} is not an address.`);
    return area;
  }

  /** Writes rows from a cell on, in the way that the pane inserts. */
  async enter(address: string, rows: readonly (readonly Content[])[]): Promise<void> {
    const corner = this.area(address);
    const edits = rows.flatMap((line, row) =>
      line.map((content, column) => ({ place: offset(corner, row, column), content })),
    );
    await writeEdits(this.workbook, await this.outline(), edits);
  }

  /** Waits until the cells of a range are as expected, row by row. The last expectation holds for all the rest. */
  async expect(range: string | Area, expectations: readonly Expectation[]): Promise<void> {
    const area = typeof range === "string" ? this.area(range) : range;
    const { pauseMs, graceMs, limitMs } = this.patience;
    const start = Date.now();
    for (let lastBusy = start; ; await pause(pauseMs)) {
      const cells = (await this.workbook.read([area])).flat(2);
      const faults = cells.flatMap((cell, index) => {
        const expected = expectations[index] ?? expectations.at(-1);
        if (!expected || expected.isMet(cell)) return [];
        const place = offset(area, Math.floor(index / area.columns), index % area.columns);
        return `${this.addressOf(place)} ${describe(cell)}; expected ${expected.text}.`;
      });
      const isWaiting = isBusy({ place: area, values: [cells.map(({ value }) => value)] });
      if (faults.length === 0 && !isWaiting) return;
      if (isWaiting) lastBusy = Date.now();
      const isOver = isWaiting ? Date.now() - start >= limitMs : Date.now() - lastBusy >= graceMs;
      if (isOver) throw new Mismatch(faults, isWaiting);
    }
  }

  /** The area that a cell's formula spills over. */
  async spill(address: string): Promise<Area> {
    const [spill] = await this.workbook.spills([this.area(address)]);
    if (!spill) throw new Mismatch([`Excel reports no spill from ${address}.`]);
    return spill;
  }

  /** Freezes this sheet alone, with a record of its own. The Share tab's Freeze would take in the user's sheets. */
  async freeze(): Promise<void> {
    const scan = await findFormulas(Object.create(this.workbook, { outline: { value: () => this.outline() } }));
    const { entries, references, steps, skipped } = planFreeze(scan, new Set());
    if (skipped.length > 0) throw new Mismatch(skipped.map(({ address, message }) => `${address}: ${message}`));
    this.recordSheet = (await storeRecord(this.workbook, entries, references)).sheet;
    await takeSteps(this.workbook, scan.outline, steps, () => undefined);
  }

  async restore(): Promise<void> {
    const outline = await this.outline();
    const sheet = sheetOf(outline, { sheet: this.recordSheet, row: 0, column: 0 });
    if (!sheet) throw new WorkbookError(MESSAGES.missing);
    const { steps } = await planRestore(this.workbook, outline, await loadRecord(this.workbook, sheet), new Set());
    await takeSteps(this.workbook, outline, steps, () => undefined);
  }

  /** Without the user's sheets and names. */
  private async outline(): Promise<Outline> {
    const outline = await this.workbook.outline();
    const sheets = outline.sheets.filter(({ name }) => name === this.sheet || name === this.recordSheet);
    return { ...outline, sheets, names: [] };
  }

  private addressOf(place: Place): string {
    return formatAddress(place, { from: this.sheet });
  }
}
