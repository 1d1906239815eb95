// What a hard row of a schedule costs, in plain rows.
const { builtFunctions } = require("../support/built-functions");
const { LISTS, optionsOf, priceLists } = require("./lists");

const ROUNDS = 15;
const ROWS = 1000;
const PLAIN_ROWS = 4000;

module.exports = ({ fastest, report }) => {
  const functions = builtFunctions();
  const { byDesignation, byPart } = priceLists(functions);
  const byPrice = (prices) => optionsOf("rank", "price", "prices", prices);
  const kinds = [
    ["Unknown words", LISTS.unknownWords, 4],
    ["  before a known machine", LISTS.unknownPump, 4],
    ["A shaft gap of 2 to 5 mm", LISTS.smallGap, 4],
    ["  of 100 to 250 mm", LISTS.spacerGap, 4],
    ["  of 0.5 to 2.5 m", LISTS.wideGap, 4],
    ["Nothing fits, by torque", LISTS.tooStrong, 4],
    ["  by bore", LISTS.tooThick, 4],
    ["  by speed", LISTS.tooFast, 4],
    ["  by misalignment", LISTS.tooCrooked, 4],
    ["A temperature that no catalog rates", LISTS.tooHot, 4],
    ["Ranked by price, by designation", LISTS.plain, 30, byPrice(byDesignation)],
    ["  by 1,500 parts", LISTS.plain, 30, byPrice(byPart)],
  ];
  const sizing = (list, rows, options = []) => {
    const tables = Array.from({ length: ROUNDS }, (_, round) => list(rows, 1000 + 7919 * round));
    return (round) => functions["COUPLING.SCHEDULE"](tables[round], null, options);
  };
  const contenders = kinds.map(([label, list, , options]) => [label, sizing(list, ROWS, options)]);
  const times = fastest({ plain: sizing(LISTS.plain, PLAIN_ROWS), ...Object.fromEntries(contenders) }, ROUNDS);

  const plainRow = times.plain / PLAIN_ROWS;
  report("A plain row", 1000 * plainRow, { unit: "µs" });
  for (const [label, , atMost] of kinds) report(label, times[label] / ROWS / plainRow, { atMost });
};
