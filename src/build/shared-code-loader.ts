// The pane uses the core that functions.js has loaded. Webpack merges modules into one scope only where no other script
// imports them, and a module left apart costs bytes at each use. So the entry of functions.js exports everything, and the
// pane's imports are led through it. Webpack then drops the exports that the pane does not use.
import path from "node:path";
import type { LoaderContext, RuleSetRule } from "webpack";
import "../functions/boundary/associate";

const LIB = path.join(__dirname, "../..");
const COMPILED_ENTRY = require.resolve("../functions/boundary/associate");

/** lib/src/a.js is compiled from src/a.ts. */
function sourceOf(compiled: string): string {
  return path.join(LIB, "..", path.relative(LIB, compiled)).replace(/\.js$/, ".ts");
}

/** The modules that the worksheet functions load, as Node has just done. */
function loadedModules(): NodeJS.Module[] {
  const modules = new Set([require.cache[COMPILED_ENTRY] ?? []].flat());
  for (const { children } of modules) children.forEach((child) => modules.add(child));
  return [...modules].filter(({ filename }) => filename.startsWith(path.join(LIB, "src")));
}

const ENTRY = sourceOf(COMPILED_ENTRY);

/** For each source file of functions.js, its exports, with the names that the entry gives them. */
const EXPORTS = new Map(
  loadedModules().map(({ filename, exports }, index) => [
    sourceOf(filename),
    Object.keys(exports).map((name) => ({ name, alias: `${name}$${index}` })),
  ]),
);

function exportFrom(file: string, specifiers: readonly string[]): string {
  return specifiers.length > 0 ? `export { ${specifiers.join(", ")} } from ${JSON.stringify(file)};` : "";
}

/** Adds the exports to the entry. Any other file it replaces with a module that takes them from there. */
export default function loadSharedCode(this: LoaderContext<object>, source: string): string {
  if (this.resourcePath !== ENTRY) {
    const exports = EXPORTS.get(this.resourcePath) ?? [];
    return exportFrom(
      ENTRY,
      exports.map(({ name, alias }) => `${alias} as ${name}`),
    );
  }
  const lines = [...EXPORTS].map(([file, exports]) =>
    exportFrom(
      file,
      exports.map(({ name, alias }) => `${name} as ${alias}`),
    ),
  );
  return [source, ...lines].join("\n");
}

export const SHARED_CODE_RULES: readonly RuleSetRule[] = [
  { include: ENTRY, enforce: "post", loader: __filename },
  {
    include: (file) => file !== ENTRY && EXPORTS.has(file),
    issuer: (file) => !EXPORTS.has(file),
    // A worker does not load functions.js, and has its own copy of the little that it needs.
    issuerLayer: (layer) => layer !== "worker",
    enforce: "post",
    loader: __filename,
    sideEffects: false,
  },
];
