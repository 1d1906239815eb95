import fs from "node:fs";
import { readFunctionReference } from "./function-reference";
import { withOptionTables } from "./option-tables";
import { referenceMarkdown } from "./reference-markdown";

fs.writeFileSync("docs/functions.md", referenceMarkdown(readFunctionReference("src/functions")));

const OPTIONS_PAGE = "docs/units-and-options.md";
fs.writeFileSync(OPTIONS_PAGE, withOptionTables(fs.readFileSync(OPTIONS_PAGE, "utf8")));
