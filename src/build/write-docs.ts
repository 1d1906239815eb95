import fs from "node:fs";
import { readFunctionReference } from "./function-reference";
import { OPTION_PAGES, withOptionTables } from "./option-tables";
import { referenceMarkdown } from "./reference-markdown";

fs.writeFileSync("docs/functions.md", referenceMarkdown(readFunctionReference("src/functions")));

for (const [page, groups] of Object.entries(OPTION_PAGES))
  fs.writeFileSync(`docs/${page}`, withOptionTables(fs.readFileSync(`docs/${page}`, "utf8"), groups));
