import { Command } from "commander";
import { evaluateFormula } from "../formulas/evaluate";
import { CommandError } from "./command-error";
import { builtFunctions } from "./installation";
import { alignedTable, tabSeparated } from "./print-cells";
import { CATALOG, CATALOG_SHEET, type CatalogFlags, catalogOptions } from "./schedule/catalog-flags";

const QUOTING = `Put the whole formula in quotes: coupling eval '=COUPLING.TORQUE("20 hp",1800)'
On Windows, swap them: coupling eval "=COUPLING.TORQUE('20 hp',1800)"`;

async function printResult(formula: string, flags: CatalogFlags): Promise<void> {
  const { cells, error } = evaluateFormula(formula, builtFunctions(), { options: await catalogOptions(flags) });
  if (error) throw new CommandError(`${error.code} ${error.message}`);
  console.log(process.stdout.isTTY ? alignedTable(cells) : tabSeparated(cells));
}

export function evalCommand(): Command {
  return new Command("eval")
    .description("print what a cell with this formula would show")
    .argument("<formula>", "a formula that refers to no cells")
    .addOption(CATALOG)
    .addOption(CATALOG_SHEET)
    .addHelpText("after", `\n${QUOTING}`)
    .showHelpAfterError(QUOTING)
    .action(printResult);
}
