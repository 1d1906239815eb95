import { Command } from "commander";
import { PACKAGE_ROOT, siteFolder } from "../installation";
import { run } from "../run";
import { portOption } from "../serve";
import { THIS_MACHINE } from "./machine";
import { start, stop } from "./start-stop";

const project = { root: PACKAGE_ROOT, machine: THIS_MACHINE };
const program = new Command("npm");

program
  .command("start")
  .usage("-- [options]")
  .addOption(portOption())
  .option("--no-sideload", "only serve the pane, even where there is desktop Excel")
  .action(async (options) => {
    const { hasFailed } = await start({ ...project, site: siteFolder() }, options);
    if (hasFailed) process.exitCode = 1;
  });
program.command("stop").action(() => stop(project));

void run(program);
