import fs from "node:fs";
import path from "node:path";
import type { LoaderContext } from "webpack";
import { packed } from "./pack";

const UNPACK = `import { records, transpose } from ${JSON.stringify(require.resolve("./unpack"))};`;

/** Added to the name of any one file, this asks for the module that holds all the tables. */
const ALL_TABLES = "?tables";

let tables: ReadonlyMap<string, unknown> | undefined;

/** The value of each file that holds a table, by its path. */
function readTables(folder: string): Map<string, unknown> {
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
  const files = names.sort().map((name) => path.join(folder, name));
  const entries = files.map((file) => [file, JSON.parse(fs.readFileSync(file, "utf8"))] as const);
  return new Map(entries.filter(([, value]) => value.columns && value.rows));
}

/** A webpack loader that makes a packed module of a file in catalog/. The tables share one, as they are much alike. */
export default function loadCatalogFile(this: LoaderContext<object>, source: string): string {
  tables ??= readTables(path.join(this.rootContext, "catalog"));
  if (this.resourceQuery === ALL_TABLES) return `${UNPACK} export default ${packed([...tables.values()])};`;
  const files = [...tables.keys()];
  const index = files.indexOf(this.resourcePath);
  if (index < 0) return `${UNPACK} export default ${packed(JSON.parse(source))};`;
  return `import tables from ${JSON.stringify(files[0] + ALL_TABLES)}; export default tables[${index}];`;
}
