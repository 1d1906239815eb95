import type { Table } from "../../catalog/table";
import { MAX_SERVICE_FACTOR } from "../../model/application";
import { DEFAULT_TEMPERATURE, type Setting } from "../../model/duty";
import { unavailable } from "../../base/errors";
import { formatQuantity } from "../../base/format";
import { isWithin } from "../../base/numbers";
import { joinNotes } from "../../model/check";
import { once } from "../../base/once";
import type { Term } from "../../model/factor";
import { UnsuitableTemperatureFactor } from "../../rules/refusals";

interface Column extends Term {
  readonly upTo: number;
}

/** K3 from a table of CJ's or GS's form. `temperatureFactor` may raise it, or carry it past the table's ends. */
export function temperatureTerm(
  series: string,
  table: Table<"minTemperature" | "temperature" | "factor">,
): (setting: Setting) => Term {
  const lowest = once(() => Math.min(...table.rows.flatMap((row) => row.optional("minTemperature") ?? [])));
  const columns = once((): Column[] =>
    table.rows.map((row) => ({
      upTo: row.number("temperature"),
      name: "K3",
      value: row.number("factor"),
      source: table.source,
      note: joinNotes(`K3 is for up to ${row.text("temperature")} °C.`, row.note()),
    })),
  );

  return ({ options: { temperature = DEFAULT_TEMPERATURE, temperatureFactor: given }, units }) => {
    const hottest = columns().at(-1) as Column;
    const column = columns().find(({ upTo }) => isWithin(temperature, upTo)) ?? hottest;
    const isTooHot = !isWithin(temperature, hottest.upTo);
    // Past the table, a factor below its last one cannot be the maker's, and the last one would be a guess.
    if (given === undefined || (isTooHot && given < hottest.value)) {
      if (isWithin(lowest(), temperature) && !isTooHot) return column;
      const [stated, from, to] = [temperature, lowest(), hottest.upTo].map((value) =>
        formatQuantity(value, "temperature", units),
      );
      const remedy = `Ask the maker for K3, and give it as temperatureFactor${isTooHot ? `: ${hottest.value} or more` : ""}.`;
      throw unavailable("temperature", `${stated} is outside the ${series} table of K3, ${from} to ${to}.`, remedy);
    }
    if (given < 1 || given > MAX_SERVICE_FACTOR) {
      const cause = `is ${given}, but ${series}'s K3 multiplies the load.`;
      throw new UnsuitableTemperatureFactor(cause, `Give a number from 1 to ${MAX_SERVICE_FACTOR}.`);
    }
    if (given >= column.value)
      return { name: "K3", value: given, source: "Input", note: "K3 is the temperatureFactor given." };
    return { ...column, note: joinNotes(column.note, `The lower temperatureFactor of ${given} is not used.`) };
  };
}
