// Describes all that workbooks and programs can depend on, from the built lib/ and dist/.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { createProgram } = require("../../lib/src/cli/program");
const { catalogFor, FAMILIES } = require("../../lib/src/core/families/registry");
const { attempt } = require("../../lib/src/core/base/errors");
const { OptionSet } = require("../../lib/src/core/reading/quantities/options");
const { UNITS } = require("../../lib/src/core/base/units");
const { evaluateFormula } = require("../../lib/src/formulas/evaluate");
const { callFunction } = require("../../lib/src/index");
const FUNCTIONS = require("../../dist/reference.json");

const read = (file) => fs.readFileSync(path.join(__dirname, file), "utf8");
const byKey = (items, entry) => Object.fromEntries(items.map(entry));
const column = (rows) => rows.map(([first]) => first);

/** Wording that may be improved at any time. */
const PROSE_COLUMN = /^(notes?|source|reason|why)$/i;
const MAX_NAME_LENGTH = 32;
const MAX_ROWS = 10;

function functionSignature({ parameters }) {
  return parameters.map(({ name, optional, repeating, dimensionality }) => {
    const label = `${name}${dimensionality === "matrix" ? " range" : ""}${repeating ? "…" : ""}`;
    return optional || repeating ? `[${label}]` : label;
  });
}

function commandSignature({ registeredArguments, options }) {
  const operands = registeredArguments.map((operand) => (operand.required ? operand.name() : `[${operand.name()}]`));
  return [...options.filter(({ mandatory }) => mandatory).map(({ long }) => long), ...operands];
}

function flags({ options }) {
  return options.flatMap(({ short, long, required }) =>
    [short, long].filter(Boolean).map((flag) => (required ? `${flag} value` : flag)),
  );
}

/** An option with a fixed list of values names them when it refuses another. */
function choices(name, reader) {
  const refusal = attempt(() => catalogFor({ [name]: reader("?!", name, "SI") }));
  const listed = /Use one of: (.*)\.$/.exec(refusal.message);
  return listed ? listed[1].split(", ").map((value) => `${name}=${value}`) : [];
}

/** The options of each set that a function consults while it calculates its examples. */
function optionsOf({ examples }) {
  const { readEntries } = OptionSet.prototype;
  const readers = {};
  OptionSet.prototype.readEntries = function (...args) {
    Object.assign(readers, this.readers);
    return readEntries.apply(this, args);
  };
  try {
    evaluateFormula(examples[0].formula, FUNCTIONS);
  } finally {
    OptionSet.prototype.readEntries = readEntries;
  }
  return Object.entries(readers).flatMap(([name, reader]) => [name, ...choices(name, reader)]);
}

function exportedNames() {
  const entry = path.join(__dirname, "../../lib/src/index.d.ts");
  const program = ts.createProgram([entry], { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    // A key that is a symbol ends in a serial number, which depends on what TypeScript has compiled before.
    const members = type.isUnion()
      ? type.types.map(({ value }) => value)
      : type.getProperties().map(({ name }) => name.replace(/@\d+$/, ""));
    return [symbol.name, ...members.filter(Boolean).map((member) => `${symbol.name}.${member}`)];
  });
}

function familyNames(family) {
  const designations = column(callFunction("COUPLING.LIST", family));
  const properties = designations.flatMap((designation) => column(callFunction("COUPLING.INFO", designation).slice(1)));
  return {
    [`${family} designations`]: designations,
    [`${family} applications`]: column(callFunction("COUPLING.APPLICATIONS", family)),
    [`${family} properties`]: [...new Set(properties)],
  };
}

/** A cell without its wording: of "verify: ask the maker", only the verdict counts. */
function fact(cell, heading = "") {
  if (typeof cell !== "string") return typeof cell === "number" ? Number(cell.toPrecision(12)) : cell;
  const [verdict] = /^(verify|fail)(?=:)/.exec(cell) ?? [];
  return verdict ?? (PROSE_COLUMN.test(heading) || cell.length > MAX_NAME_LENGTH ? null : cell);
}

function resultOf(formula, maxRows) {
  const { cells, error } = evaluateFormula(formula, FUNCTIONS);
  if (error) return { error: error.code };
  const hasHeader = cells.length > 1 && cells[0].length > 1 && cells[0].every((cell) => typeof cell === "string");
  const [header, rows] = hasHeader ? [cells[0], cells.slice(1)] : [undefined, cells];
  return { header, rows: rows.slice(0, maxRows).map((row) => row.map((cell, at) => fact(cell, header?.[at]))) };
}

/** The results of the recorded formulas, whole. */
function currentResults(record) {
  return byKey(Object.keys(record.results), (formula) => [formula, resultOf(formula, Infinity)]);
}

/** The first rows that each recorded formula, each example and each line of formulas.txt gives. */
function resultsToRecord(record) {
  const examples = FUNCTIONS.flatMap(({ examples }) => examples).filter(({ result }) => result);
  const listed = read("formulas.txt").match(/^=.*/gm);
  const formulas = [...Object.keys(record.results), ...examples.map(({ formula }) => formula), ...listed];
  return byKey(formulas, (formula) => [formula, resultOf(formula, MAX_ROWS)]);
}

/** Signatures may gain optional arguments at the end, and names more anywhere. Columns stay as they are. */
function currentInterface() {
  const { commands } = createProgram();
  const tables = column(callFunction("COUPLING.TABLE").slice(1));
  const takeOptions = FUNCTIONS.filter(({ parameters }) => parameters.at(-1)?.repeating);
  return {
    signatures: {
      ...byKey(FUNCTIONS, (entry) => [entry.id, functionSignature(entry)]),
      ...byKey(commands, (command) => [`coupling ${command.name()}`, commandSignature(command)]),
    },
    columns: byKey(tables, (name) => [name, callFunction("COUPLING.TABLE", name)[0]]),
    names: {
      "manifest id and files": read("../../dist/manifest.xml")
        .match(/(?<=<Id>)[^<]+|(?<=:3000\/)[^"]+/g)
        .filter((name, at, all) => all.indexOf(name) === at),
      "result shapes": FUNCTIONS.map(({ id, result }) => `${id} ${result?.dimensionality ?? "scalar"}`),
      exports: exportedNames(),
      units: [...new Set(UNITS.flatMap(({ spellings }) => spellings))],
      ...byKey(commands, (command) => [`coupling ${command.name()} flags`, flags(command)]),
      ...byKey(takeOptions, (entry) => [`${entry.id} options`, optionsOf(entry)]),
      ...Object.assign({}, ...FAMILIES.map(({ id }) => familyNames(id))),
    },
  };
}

module.exports = { currentInterface, currentResults, resultsToRecord };
