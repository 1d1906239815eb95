// An ESLint rule: imports point down the floors, and none leads back to where it began, between files or between
// folders. Imports of types count too.
const fs = require("node:fs");
const path = require("node:path");
const { preProcessFile } = require("typescript");

const SOURCE = /\.tsx?$/;

function resolveImport(file, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  const base = path.resolve(path.dirname(file), specifier.replace(/\.js$/, ""));
  return [`${base}.ts`, `${base}.tsx`, path.join(base, "index.ts")].find(fs.existsSync);
}

/** The two files or folders, side by side in one folder, that an import joins. */
function neighbors(file, target) {
  const [from, to] = [file.split(path.sep), target.split(path.sep)];
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join(path.sep));
}

function importsOf(file, text) {
  return preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const target = resolveImport(file, fileName);
    return target ? [{ link: neighbors(file, target), position: pos }] : [];
  });
}

/** For each file and folder, the neighbors that it imports from. */
function readGraph(root) {
  const graph = new Map();
  const files = fs.readdirSync(root, { recursive: true }).filter((name) => SOURCE.test(name));
  for (const file of files.map((name) => path.join(root, name))) {
    for (const { link } of importsOf(file, fs.readFileSync(file, "utf8"))) {
      const [from, to] = link;
      graph.set(from, (graph.get(from) ?? new Set()).add(to));
    }
  }
  return graph;
}

/** The shortest way from `start` to `goal`, or undefined where there is none. */
function wayBetween(graph, start, goal) {
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways) {
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return ways.get(goal);
}

/** Whether a link stays on its floor or climbs, in a folder that has floors. One that is on no floor always does. */
function climbs([from, to], floors) {
  const [upper, lower] = [from, to].map((node) => floors?.findIndex((names) => names.includes(path.basename(node))));
  return floors !== undefined && (lower < 0 || lower >= upper);
}

/** The rule for the sources under `root`, which it reads once. `floors` gives a folder's floors from the ground up. */
module.exports = function importOrder(root, floors) {
  let graph;
  function fault(link) {
    const [from, to] = link;
    const names = (nodes) => nodes.map((node) => path.basename(node)).join(" → ");
    if (climbs(link, floors[path.relative(root, path.dirname(from))])) return `does not point down: ${names(link)}`;
    const wayBack = wayBetween((graph ??= readGraph(root)), to, from);
    return wayBack && `closes a circle: ${names([from, ...wayBack])}`;
  }
  return {
    meta: { type: "problem" },
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        for (const { link, position } of importsOf(filename, sourceCode.text)) {
          const found = fault(link);
          if (found) report({ loc: sourceCode.getLocFromIndex(position), message: `This import ${found}.` });
        }
      },
    }),
  };
};
