import { OPTION_GROUPS } from "../core/model/options";
import { analysisGroups } from "../core/torsional/input/options";

/** The pages that have tables of options. */
export const OPTION_PAGES = { "units-and-options.md": OPTION_GROUPS, "vibration.md": analysisGroups() };

const [START, END] = ["<!-- Written by npm run docs: start -->", "<!-- Written by npm run docs: end -->"];

/** The page, with the tables between its two marks made from the options' descriptions. */
export function withOptionTables(page: string, groups: typeof OPTION_GROUPS): string {
  const tables = Object.entries(groups).map(([heading, group]) => {
    const rows = Object.entries(group).map(([name, { help }]) => `| \`${name}\` | ${help} |`);
    return [`### ${heading}`, "", "| Option | Value |", "|---|---|", ...rows].join("\n");
  });
  return [page.slice(0, page.indexOf(START)) + START, ...tables, page.slice(page.indexOf(END))].join("\n\n");
}
