// COUPLING.SCHEDULE and COUPLING.QUOTE, as a list grows tenfold.
const { builtFunctions } = require("../support/built-functions");
const { equipmentList, plantDuties } = require("./duties");

const [SHORT, LONG] = [2000, 20_000];
const ROUNDS = 3;
const SHEET_ROWS = 1_048_576;

function heapKeptBy(action) {
  global.gc();
  const before = process.memoryUsage().heapUsed;
  const result = action();
  global.gc();
  return result && process.memoryUsage().heapUsed - before;
}

module.exports = ({ fastest, report }) => {
  const { "COUPLING.SCHEDULE": schedule, "COUPLING.QUOTE": quote, "COUPLING.LIST": list } = builtFunctions();
  let seed = 1000;
  const freshList = (count) => equipmentList(plantDuties(count, (seed += 7919)));
  const onFreshLists = (count, call) => {
    const lists = Array.from({ length: ROUNDS }, () => freshList(count));
    return (round) => call(lists[round]);
  };
  const prices = [["Designation", "Price"], ...list().map(([designation], index) => [designation, 50 + (index % 97)])];
  const emptyRow = freshList(1)[0].map(() => 0);
  const wholeColumns = (table) => table.concat(Array.from({ length: SHEET_ROWS - table.length }, () => [...emptyRow]));

  const times = fastest(
    {
      short: onFreshLists(SHORT, schedule),
      long: onFreshLists(LONG, schedule),
      quote: onFreshLists(LONG, (table) => quote(table, prices)),
    },
    ROUNDS,
  );
  report("COUPLING.SCHEDULE, 20,000 rows", times.long, { unit: "ms" });
  report("Time for 10× the rows", times.long / times.short, { atMost: 12 });
  // One short result is no larger than what the engine frees or compiles meanwhile, so ten are weighed together.
  const [shorts, long] = [Array.from({ length: 10 }, () => freshList(SHORT)), freshList(LONG)];
  // The last duty is kept until the next, and that of the quote holds its price list.
  schedule(freshList(1));
  const keptByShort = heapKeptBy(() => shorts.map((table) => schedule(table))) / shorts.length;
  report("Memory for 10× the rows", heapKeptBy(() => schedule(long)) / keptByShort, { atMost: 12 });
  report("COUPLING.QUOTE, 20,000 rows", times.quote, { unit: "ms" });
  const padded = wholeColumns(freshList(30));
  report("COUPLING.SCHEDULE, 30 rows in whole columns", fastest({ padded: () => schedule(padded) }, ROUNDS).padded, {
    unit: "ms",
  });
};
