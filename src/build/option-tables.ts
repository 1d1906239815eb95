import { OPTION_GROUPS } from "../core/model/options";

const [START, END] = ["<!-- Written by npm run docs: start -->", "<!-- Written by npm run docs: end -->"];

/** The page, with the tables between its two marks made from the options' descriptions. */
export function withOptionTables(page: string): string {
  const tables = Object.entries(OPTION_GROUPS).map(([heading, group]) => {
    const rows = Object.entries(group).map(([name, { help }]) => `| \`${name}\` | ${help} |`);
    return [`### ${heading}`, "", "| Option | Value |", "|---|---|", ...rows].join("\n");
  });
  return [page.slice(0, page.indexOf(START)) + START, ...tables, page.slice(page.indexOf(END))].join("\n\n");
}
