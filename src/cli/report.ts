import { Command } from "commander";
import type { DutyInput } from "../core/model/duty";
import { evaluateFormula, type WorksheetCall } from "../formulas/evaluate";
import { CommandError } from "./command-error";
import { builtFunctions } from "./installation";
import { CATALOG, CATALOG_SHEET, type CatalogFlags, catalogOptions } from "./schedule/catalog-flags";

interface Flags extends CatalogFlags {
  readonly out: string;
  readonly force?: boolean;
}

const EXAMPLE = `coupling report '=COUPLING.SELECT("20 hp",1800,"rotary pump")' --out pump.xlsx`;
const SIZING = /^(?!TVA\.)\w+\.SELECT$|^COUPLING\.(CHECK|VERDICT)$/;

/** The coupling that a formula selects or checks, and its duty. */
function subjectOf(formula: string, options: unknown[]): { designation: unknown; duty: DutyInput } {
  let outermost = undefined as WorksheetCall | undefined;
  const { cells, error } = evaluateFormula(formula, builtFunctions(), {
    options,
    onOutermost: (call) => (outermost = call),
  });
  if (error) throw new CommandError(`${error.code} ${error.message}`);
  if (!outermost || !SIZING.test(outermost.id)) {
    throw new CommandError(`The formula must be one call of a family's SELECT or of COUPLING.CHECK, as in: ${EXAMPLE}`);
  }
  const { coupling = cells[0]?.[0], power, speed, application, ...setting } = outermost.arguments;
  return { designation: coupling, duty: { power, speed, application, ...setting } };
}

async function writeReport(formula: string, { out, force, ...flags }: Flags): Promise<void> {
  // Loaded here, so that the other commands start without the file library.
  const { checkOutput, writeDocument } = await import("./output/output-file.js");
  const { calculationDocument } = await import("../documents/calculation/calculation-document.js");
  checkOutput(out, [".xlsx"], [flags.catalog ?? []].flat());
  const { designation, duty } = subjectOf(formula, await catalogOptions(flags));
  const document = calculationDocument(designation, duty);
  await writeDocument(out, document, force);
  console.error(`Wrote ${out}: ${document.title}.`);
}

export function reportCommand(): Command {
  return new Command("report")
    .description("write a calculation sheet that follows its inputs without the add-in")
    .argument("<formula>", "a SELECT or COUPLING.CHECK formula that refers to no cells")
    .requiredOption("--out <file>", "the .xlsx to write")
    .option("--force", "let --out replace a file that this command did not write")
    .addOption(CATALOG)
    .addOption(CATALOG_SHEET)
    .addHelpText("after", `\nExample: ${EXAMPLE}`)
    .action(writeReport);
}
