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
  const plain = () => schedule()(plainList);
  report("A plain schedule of 25,000 rows", fastest({ plain }, 3).plain, { unit: "ms" });

  for (const [label, list, call, mostRows = MOST_ROWS] of [
    ["Shaft gaps", LISTS.spacerGap, schedule()],
    ["Wide shaft gaps", LISTS.wideGap, schedule()],
    ["Nothing fits, by bore", LISTS.tooThick, schedule()],
    ["Nothing fits, by misalignment", LISTS.tooCrooked, schedule()],
    ["Nearest to a stiffness", LISTS.stiffness, schedule()],
    ["A flywheel that few couplings fit", LISTS.plain, schedule("flywheel", 14)],
    ["A chemical that no catalog rates", LISTS.plain, schedule("chemical", "acetone")],
    ["Ranked by verdict", LISTS.plain, schedule("rank", "verified")],
    ["Long descriptions and 5,000 terms", LISTS.longDescription, schedule("terms", terms)],
    ["60 unknown columns", LISTS.wide, schedule()],
    ["200 unknown columns", LISTS.veryWide, schedule()],
    ["20 unknown columns of codes", LISTS.codes, schedule()],
    ["8 unknown columns of long text", LISTS.prose, schedule()],
    ["An own catalog of 5,000 rows", LISTS.plain, schedule("catalog", ownCatalog)],
    ["  in which nothing fits", LISTS.plain, schedule("catalog", ownCatalog, "axial", 9), 1000],
    ["A quote from 50,000 prices", LISTS.plain, quote(longPrices)],
    ["A quote of shaft gaps", LISTS.spacerGap, quote(byPart)],
    ["A quote ranked by price", LISTS.plain, quote(byPart, "rank", "price"), 1000],
  ]) {
    const whole = list(mostRows, 77);
    const advised = advisedRows(() => call(whole));
    // A sample refuses a long list at once. One that is only just too long runs up to the limit.
    const table = advised ? whole.slice(0, 2 * advised) : whole;
    const times = fastest({ plain, hard: () => advisedRows(() => call(table)) }, 3);
    const outcome = advised ? `refused, with parts of ${advised} rows advised` : "accepted";
    report(`${label}: ${outcome}`, times.hard / times.plain, { atMost: 3 });
  }
};
