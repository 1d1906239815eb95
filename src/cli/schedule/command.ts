import { Command, Option } from "commander";
import { CATALOG, CATALOG_SHEET } from "./catalog-flags";
import type { Flags } from "./run";

const EXIT_CODES = `
Exit codes:
  0  every drive is sized and, in a quote, the total is complete
  1  the run failed, and nothing was written
  2  the result was written, but a drive is unsized or the total incomplete`;

const collect = (pair: string, pairs: string[] = []): string[] => [...pairs, pair];

export function scheduleCommand(): Command {
  return new Command("schedule")
    .description("size an equipment list, and quote it from a price list")
    .argument("<file>", "the equipment list, as .csv or .xlsx")
    .option("--prices <file>", "your price list, as .csv or .xlsx")
    .option("--out <file>", "write a .csv or .xlsx in place of printing")
    .option("--force", "let --out replace a file that this command did not write")
    .addOption(
      new Option("--table <name>", "what to give (default: with --prices the quote, and in an .xlsx both)").choices([
        "schedule",
        "quote",
        "columns",
      ]),
    )
    .option("--units <system>", "SI or US, for bare numbers and results", "SI")
    .option(
      "--option <name=value>",
      "an option for every drive, such as speed=1460, frequency=50 or rank=price; may be repeated",
      collect,
    )
    .option(
      "--column <heading=meaning>",
      'the option columns: what a column holds, or "ignore"; may be repeated',
      collect,
    )
    .option("--columns <file>", "the same, from a file of two columns")
    .option(
      "--term <words=phrase>",
      "the option terms: what your own words for a machine mean; may be repeated",
      collect,
    )
    .option("--terms <file>", "the same, from a file of two columns")
    .addOption(CATALOG)
    .addOption(CATALOG_SHEET)
    .option("--detail", "add each row's inputs to the schedule, as they were read")
    .option("--sheet <name>", "the list's sheet, where a workbook has several")
    .option("--prices-sheet <name>", "the price list's sheet")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where the files leave it in doubt").choices(["point", "comma"]),
    )
    .option("--encoding <name>", "the code page of a .csv that is not Unicode (default: windows-1252)")
    .addHelpText("after", EXIT_CODES)
    .action(async (file: string, flags: Flags) => {
      // Loaded here, so that the other commands start without the catalog and the file libraries.
      const { runSchedule } = await import("./run.js");
      process.exitCode = await runSchedule(file, flags);
    });
}
