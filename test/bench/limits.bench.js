// The longest that a formula may run on a hard list, against the largest plain schedule. It checks the costs in src/core/base/work.ts.
const { builtFunctions } = require("../support/built-functions");
const { randomStream } = require("./duties");
const { LISTS, madeUpWords, optionsOf, priceLists, ratingTable } = require("./lists");

const MOST_ROWS = 25_000;

/** The rows that a refusal says to split the list into; undefined where the call is accepted. */
function advisedRows(call) {
  try {
    call();
    return undefined;
  } catch (error) {
    const rows = /lists of about (\d+) rows/.exec(error.message)?.[1];
    if (!rows) throw error;
    return Number(rows);
  }
}

module.exports = ({ fastest, report }) => {
  const functions = builtFunctions();
  const schedule =
    (...options) =>
    (table) =>
      functions["COUPLING.SCHEDULE"](table, null, optionsOf(...options));
  const quote =
    (prices, ...options) =>
    (table) =>
      functions["COUPLING.QUOTE"](table, prices, null, optionsOf(...options));
  const { byPart } = priceLists(functions);
  const random = randomStream(3);
  const terms = Array.from({ length: 5000 }, () => [madeUpWords(2, random), "centrifugal pump"]);
  const bored = Array.from({ length: 48_000 }, (_, at) => [`${byPart[1 + (at % 1500)][0]}, ${at % 997} mm bore`, 30]);
  const longPrices = [...byPart, ...bored];

  const ownCatalog = ratingTable(1666, ["red", "green", "blue"]);

  const plainList = LISTS.plain(MOST_ROWS, 77);
  const { plain } = fastest({ plain: () => schedule()(plainList) }, 3);
  report("A plain schedule of 25,000 rows", plain, { unit: "ms" });

  for (const [label, list, call, mostRows = MOST_ROWS] of [
    ["Shaft gaps", LISTS.spacerGap, schedule()],
    ["Wide shaft gaps", LISTS.wideGap, schedule()],
    ["Nothing fits, by bore", LISTS.tooThick, schedule()],
    ["Nothing fits, by misalignment", LISTS.tooCrooked, schedule()],
    ["Nearest to a stiffness", LISTS.stiffness, schedule()],
    ["Ranked by verdict", LISTS.plain, schedule("rank", "verified")],
    ["Long descriptions and 5,000 terms", LISTS.longDescription, schedule("terms", terms)],
    ["60 unknown columns", LISTS.wide, schedule()],
    ["20 unknown columns of codes", LISTS.codes, schedule()],
    ["8 unknown columns of long text", LISTS.prose, schedule()],
    ["An own catalog of 5,000 rows", LISTS.plain, schedule("catalog", ownCatalog)],
    ["  in which nothing fits", LISTS.plain, schedule("catalog", ownCatalog, "axial", 9), 1000],
    ["A quote from 50,000 prices", LISTS.plain, quote(longPrices)],
    ["A quote ranked by price", LISTS.plain, quote(byPart, "rank", "price"), 1000],
  ]) {
    let advised;
    const time = (table) => fastest({ call: () => (advised = advisedRows(() => call(table))) }, 1).call;
    const table = list(mostRows, 77);
    let longest = time(table);
    const outcome = advised ? `refused, with parts of ${advised} rows advised` : "accepted";
    // A sample refuses a long list at once. One that is only just too long runs up to the limit.
    if (advised && longest < plain) longest = time(table.slice(0, 1.7 * advised));
    report(`${label}: ${outcome}`, longest / plain, { atMost: 3 });
  }
};
