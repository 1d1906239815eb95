// The digest in COUPLING.VERSION. Run by itself, as `npm run stamp`, it writes catalog/version.json.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const VERSION_FILE = "catalog/version.json";

/** All that a worksheet function's result can depend on. */
const FOLDERS = ["catalog", "src/core", "src/functions"];

function digestOf(root) {
  const files = FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true, encoding: "utf8" })
      .map((name) => `${folder}/${name.replaceAll(path.sep, "/")}`),
  );
  const hash = createHash("sha256");
  for (const file of files.filter((name) => /\.(json|ts)$/.test(name) && name !== VERSION_FILE).sort()) {
    hash.update(fs.readFileSync(path.join(root, file), "utf8").replaceAll("\r\n", "\n"));
  }
  // A library, such as the one that finds eigenvalues, can change a result too.
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
  return hash.update(JSON.stringify(dependencies)).digest("hex").slice(0, 8);
}

if (require.main === module) {
  const file = path.join(ROOT, VERSION_FILE);
  const digest = digestOf(ROOT);
  const month = new Date().toISOString().slice(0, 7).replace("-", ".");
  if (!require(file).version.endsWith(digest)) fs.writeFileSync(file, `{ "version": "${month}-${digest}" }\n`);
}

module.exports = { digestOf };
