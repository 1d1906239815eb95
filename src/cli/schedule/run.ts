import path from "node:path";
import { attempt, CouplingError } from "../../core/base/errors";
import type { Grid } from "../../core/reading/quantities/cells";
import { PriceList, readPriceList } from "../../core/reading/prices/price-list";
import type { ColumnChoice } from "../../core/reading/tables/headed-range";
import { quotationTable } from "../../core/quoting/quotation";
import { Quote } from "../../core/quoting/quote";
import { columnsTable } from "../../core/quoting/schedule/columns-table";
import { choicesForPrices, sharedReadOptions } from "../../core/quoting/schedule/defaults";
import { type Line, Schedule } from "../../core/quoting/schedule/schedule";
import { scheduleTable } from "../../core/reports/schedule-table";
import { CommandError } from "../command-error";
import { alignedTable } from "../print-cells";
import { csvText } from "../../files/csv";
import type { DecimalMark } from "../../files/decimal-mark";
import { equipmentListKind, priceListKind } from "../../files/table-kinds";
import { quoteDocument } from "../../documents/quote/quote-document";
import { checkOutput, writeDocument, writeOutput } from "../output/output-file";
import { optionCells, optionFiles, type OptionFlags } from "./list-options";
import { loadRange } from "./load-range";
import { withProgress } from "./progress";

export interface Flags extends OptionFlags {
  readonly prices?: string;
  readonly out?: string;
  readonly force?: boolean;
  readonly table?: "schedule" | "quote" | "columns";
  readonly units: string;
  readonly sheet?: string;
  readonly pricesSheet?: string;
  readonly decimal?: DecimalMark;
}

const EXIT = { complete: 0, incomplete: 2 };
const BYTE_ORDER_MARK = "\ufeff";

function checkFlags(file: string, flags: Flags): void {
  const { out, prices, table } = flags;
  if (table === "quote" && prices === undefined) throw new CommandError("--table quote needs --prices.");
  const formats = table === "columns" ? [".csv"] : [".csv", ".xlsx"];
  if (out !== undefined) checkOutput(out, formats, [file, prices ?? [], optionFiles(flags)].flat());
}

function loadPrices(file: string, choices: readonly ColumnChoice[], flags: Flags): PriceList {
  const { range } = loadRange(
    file,
    { ...priceListKind(choices), sheetFlag: "--prices-sheet" },
    { ...flags, sheet: flags.pricesSheet },
  );
  const prices = attempt(() => readPriceList(range, choices));
  if (prices instanceof CouplingError) throw new CommandError(`${file}: ${prices.message}`);
  return prices ?? new PriceList([]);
}

function deliverText(table: Grid, { out, force }: Flags, hasSemicolons: boolean): void {
  if (out === undefined)
    process.stdout.write(process.stdout.isTTY ? `${alignedTable(table)}\n` : csvText(table, ",", "\n"));
  // Without the mark, Excel reads UTF-8 in the local code page.
  else writeOutput(out, BYTE_ORDER_MARK + csvText(table, hasSemicolons ? ";" : ",", "\r\n"), force);
}

/** Gives the exit code. Throws, with nothing written, where the run fails as a whole. */
export function runSchedule(file: string, flags: Flags): number | Promise<number> {
  checkFlags(file, flags);
  const workbook = flags.out?.toLowerCase().endsWith(".xlsx") ? flags.out : undefined;
  const options = optionCells(flags);
  const reading = sharedReadOptions(flags.units, options);
  if (flags.table === "columns") {
    const { range, hasSemicolons } = loadRange(
      file,
      { ...equipmentListKind(reading, true), sheetFlag: "--sheet" },
      flags,
    );
    deliverText(columnsTable(range, flags.units, options), flags, hasSemicolons);
    return EXIT.complete;
  }
  const { range, hasSemicolons } = loadRange(
    file,
    { ...equipmentListKind({ ...reading, sharesChoices: flags.prices !== undefined }), sheetFlag: "--sheet" },
    flags,
  );
  const prices =
    flags.prices === undefined ? undefined : loadPrices(flags.prices, choicesForPrices(range, reading), flags);
  const schedule = new Schedule(range, flags.units, options, prices);
  const priced = prices && flags.table !== "schedule" ? new Quote(schedule, prices) : undefined;

  const counts = { sized: 0, unsized: 0, remark: 0 };
  function* tallied(): Generator<Line> {
    for (const line of withProgress(schedule.lines(), schedule.filledRows)) {
      if (line.quantity !== 0) counts[line.kind]++;
      priced?.add(line);
      yield line;
    }
  }
  const sizes = scheduleTable(schedule, tallied(), workbook !== undefined || schedule.showsDetail);
  const drives = counts.sized + counts.unsized;
  if (drives === 0) throw new CommandError(`${file} has no drives under its header, row ${schedule.headerRow}.`);

  const quotation = priced?.result();
  const finish = (): number => {
    const isQuoteIncomplete = Boolean(quotation?.gaps.length);
    console.error(
      `Sized ${counts.sized} of ${drives} ${drives === 1 ? "drive" : "drives"}.${isQuoteIncomplete ? " The quote is incomplete." : ""}${flags.out ? ` Wrote ${flags.out}.` : ""}`,
    );
    return counts.unsized > 0 || isQuoteIncomplete ? EXIT.incomplete : EXIT.complete;
  };
  if (workbook) {
    const contents = { schedule: flags.table === "quote" ? undefined : sizes, quote: quotation };
    const document = quoteDocument({
      listName: [path.basename(file), flags.sheet ?? []].flat().join(", "),
      ...contents,
    });
    return writeDocument(workbook, document, flags.force).then(finish);
  }
  deliverText(quotation ? quotationTable(quotation) : sizes, flags, hasSemicolons);
  // A print that failed is reported by itself.
  return process.stdout.errored ? EXIT.complete : finish();
}
