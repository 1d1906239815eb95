const fs = require("node:fs");
const path = require("node:path");

const BUNDLE = path.join(__dirname, "../../dist/functions.js");

/** Stands in for CustomFunctions.Error. */
class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }

  toString() {
    return `${this.code} ${this.message}`;
  }
}

/** The worksheet functions of dist/functions.js by id, as Excel gets them. A cell's error is thrown as a CellError. */
function builtFunctions() {
  const functions = {};
  // Not in a context of its own: there every look-up of a global such as Math is many times slower than in Excel.
  new Function("CustomFunctions", fs.readFileSync(BUNDLE, "utf8"))({
    associate: (id, implementation) => (functions[id] = implementation),
    Error: CellError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
  });
  return functions;
}

let shared;

/** For all the test files of a worker, which then load and warm up the script once. */
const sharedFunctions = () => (shared ??= builtFunctions());

module.exports = { builtFunctions, sharedFunctions, CellError };
