import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { Compilation, type Compiler, type LoaderContext, sources } from "webpack";
import type { TableFile } from "../../core/catalog/table";
import { packCatalog } from "./catalog";
import { takeSentences } from "./sentences";
import type { Packed } from "./unpack";

/** Added to the name of any one file, this asks for the module that holds them all. */
const WHOLE_CATALOG = "?whole";

const PACKED_CATALOG = "packedCatalog";
/** Short, since it stands for each sentence. The minifier gives no variable a name that the code uses as a global. */
const SENTENCES = "$_$";

/** The tables whose rows are read as the script loads. A test holds that no others are. */
const READ_AT_LOAD = /catalog.(reference.|gear.flamm-frames)/;

/** The value of each file, by its path. */
interface CatalogFiles {
  readonly tables: Map<string, TableFile>;
  readonly others: Map<string, unknown>;
}

export function readCatalogFiles(root: string): CatalogFiles {
  const folder = path.join(root, "catalog");
  const files: CatalogFiles = { tables: new Map(), others: new Map() };
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
  for (const file of names.sort().map((name) => path.join(folder, name))) {
    const value = JSON.parse(fs.readFileSync(file, "utf8"));
    // It is for those who edit the file.
    delete value.about;
    (value.columns && value.rows ? files.tables : files.others).set(file, value);
  }
  return files;
}

export function packFiles({ tables, others }: CatalogFiles, ...more: unknown[]): Packed {
  const late = new Set([...tables].flatMap(([file, table]) => (READ_AT_LOAD.test(file) ? [] : [table])));
  return packCatalog({ tables: [...tables.values()], others: [...others.values(), ...more] }, (table) =>
    late.has(table),
  );
}

/**
 * Packs the catalog with the sentences of the code that runs after it is unpacked. It goes at the very start, in a block
 * that keeps its names from the page: amid the code it would cost gzip nearly 2 kB more.
 */
function withPackedCatalog(minified: string, root: string): string {
  const { script, sentences } = takeSentences(minified, SENTENCES, minified.indexOf(SENTENCES));
  const packed = JSON.stringify(packFiles(readCatalogFiles(root), sentences));
  return `{const ${PACKED_CATALOG}=${packed};let ${SENTENCES};${script}\n}`;
}

export class PackedCatalogPlugin {
  apply(compiler: Compiler): void {
    const name = "PackedCatalogPlugin";
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1 }, () => {
        compilation.updateAsset(
          "functions.js",
          (minified) => new sources.RawSource(withPackedCatalog(minified.source().toString(), compiler.context)),
        );
      });
    });
  }
}

let files: CatalogFiles | undefined;

/** A webpack loader that turns a file of catalog/ into its part of one packed module. */
export default function loadCatalogFile(this: LoaderContext<object>): string {
  files ??= readCatalogFiles(this.rootContext);
  if (this.resourceQuery === WHOLE_CATALOG) {
    const packing = (file: string): string => JSON.stringify(path.join(this.rootContext, "src/build/packing", file));
    // The page asks for functions.js by a hash of its modules, which must change with any figure.
    const digest = createHash("sha256").update(JSON.stringify([...files.tables.values(), ...files.others.values()]));
    return `// ${digest.digest("hex")}
      import { unpackCatalog } from ${packing("catalog.ts")};
      import { byKey } from ${packing("sentence-keys.ts")};
      export const { tables, others } = unpackCatalog(${PACKED_CATALOG});
      ${SENTENCES} = byKey(others.at(-1));`;
  }
  const list = files.tables.has(this.resourcePath) ? "tables" : "others";
  const [anyFile] = files.tables.keys();
  return `import { ${list} } from ${JSON.stringify(anyFile + WHOLE_CATALOG)};
    export default ${list}[${[...files[list].keys()].indexOf(this.resourcePath)}];`;
}
