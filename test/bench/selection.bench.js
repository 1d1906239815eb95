// COUPLING.SELECT across all families, on duties of which none comes twice.
const { builtFunctions, CellError } = require("../support/built-functions");
const { plantDuties, selectArguments } = require("./duties");

const BATCH = 2000;
const ROUNDS = 15;
const MEGABYTE = 2 ** 20;

function heapUsed() {
  global.gc();
  return process.memoryUsage().heapUsed;
}

module.exports = ({ fastest, report }) => {
  const functions = builtFunctions();
  const callAll = (id, calls) => {
    for (const args of calls) {
      try {
        functions[id](...args);
      } catch (error) {
        if (!(error instanceof CellError) || error.code !== "#N/A") throw error;
      }
    }
  };
  let seed = 1000;
  const freshCalls = (count, argumentsOf = selectArguments) =>
    plantDuties(count, (seed += 7919)).map((duty) => argumentsOf(duty));
  const microseconds = (id, count, argumentsOf) => {
    const batches = Array.from({ length: ROUNDS }, () => freshCalls(count, argumentsOf));
    return (1000 * fastest({ calls: (round) => callAll(id, batches[round]) }, ROUNDS).calls) / count;
  };
  const asText = (duty) =>
    selectArguments({ ...duty, power: `${duty.power.toFixed(4)} kW`, drivenShaft: `${duty.drivenShaft} mm` });
  const withStiffness = (duty) => selectArguments(duty, ["stiffness", 200 * duty.power]);

  const unit = "µs";
  report("COUPLING.SELECT, a call", microseconds("COUPLING.SELECT", BATCH), { unit, atMost: 50 });
  report("  with quantities as text", microseconds("COUPLING.SELECT", BATCH, asText), { unit, atMost: 50 });
  report("  nearest to a stiffness", microseconds("COUPLING.SELECT", 200, withStiffness), { unit });
  report("COUPLING.CANDIDATES, a call", microseconds("COUPLING.CANDIDATES", 200), { unit });

  const before = heapUsed();
  for (let batch = 0; batch < 100; batch++) callAll("COUPLING.SELECT", freshCalls(1000));
  report("Growth of the heap over 100,000 calls", (heapUsed() - before) / MEGABYTE, { unit: "MB", atMost: 1 });
};
