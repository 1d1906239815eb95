// Jest would load and warm up the core again for each test file, which takes longer than most of their tests do. So a
// module of it stands for the one that its worker has loaded, outside the sandbox.
const fs = require("node:fs");
const path = require("node:path");
const { transformSync } = require("@swc/core");
const swc = require("@swc/jest").createTransformer();

/** These keep no state but what they remember of pure functions, and use no global that a test could fake. */
const SHARED = ["core", "documents", "formulas", "functions"].map((folder) =>
  path.join(__dirname, "../../src", folder, path.sep),
);

const isShared = (file) => SHARED.some((folder) => file.startsWith(folder));

/** Lets Node's own `require` load the source. */
function compileOnRequire() {
  process.setSourceMapsEnabled(true);
  require.extensions[".ts"] = (module, filename) => {
    const options = { filename, module: { type: "commonjs" }, sourceMaps: "inline" };
    module._compile(transformSync(fs.readFileSync(filename, "utf8"), options).code, filename);
  };
}

module.exports = {
  compileOnRequire,
  getCacheKey: (source, file, options) => `${isShared(file)}${swc.getCacheKey(source, file, options)}`,
  process: (source, file, options) =>
    isShared(file) ? { code: "module.exports = worker.require(__filename);" } : swc.process(source, file, options),
};
