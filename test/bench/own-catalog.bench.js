// A column of formulas on one table of the user's own. Excel passes each a fresh copy of it.
const { builtFunctions, CellError } = require("../support/built-functions");
const { plantDuties, selectArguments } = require("./duties");
const { ratingTable } = require("./lists");

const FORMULAS = 1000;
const ROUNDS = 9;

module.exports = ({ fastest, report }) => {
  const select = builtFunctions()["COUPLING.SELECT"];
  const callAll = (calls) => {
    for (const args of calls) {
      try {
        select(...args);
      } catch (error) {
        if (!(error instanceof CellError) || error.code !== "#N/A") throw error;
      }
    }
  };
  const withTable = (duty, table) => {
    const args = selectArguments(duty);
    return [...args.slice(0, -1), [...args.at(-1), [["catalog"]], table.map((row) => [...row])]];
  };
  const table = ratingTable(100);
  const columns = Array.from({ length: ROUNDS }, (_, round) => plantDuties(FORMULAS, 1000 + round));
  const bundled = columns.map((duties) => duties.map((duty) => selectArguments(duty)));
  const own = columns.map((duties) => duties.map((duty) => withTable(duty, table)));
  const times = fastest({ bundled: (round) => callAll(bundled[round]), own: (round) => callAll(own[round]) }, ROUNDS);
  report("1,000 formulas on a table of 100 rows, against the bundled catalog", times.own / times.bundled, {
    atMost: 20,
  });

  const longest = (round) => withTable(columns[0][0], ratingTable(1666 - round, ["red", "green", "blue"]));
  report(
    "Reading a table of 5,000 rows, with three elements",
    fastest({ read: (round) => callAll([longest(round)]) }, 3).read,
    {
      unit: "ms",
    },
  );
};
