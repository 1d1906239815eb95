import { buildDataSheet } from "../../rules/data-sheet";
import type { Family } from "../../model/family";
import { KEYWAYS } from "../../model/inquiry";
import { rankByDriver } from "../../rules/ranks";
import { isOil } from "../../rules/chemicals";
import { type JawCoupling, jawCouplings, SPIDERS } from "./couplings";
import { jawParts } from "./parts";
import { sizedForPeak } from "./peaks";
import { exceededSpeed, jawCapacity, jawProcedure, jawServiceFactor } from "./procedure";
import * as tables from "./tables";

const CATALOG = "LDI Flexible Shaft Couplings";

const usualRank = rankByDriver({ motor: 10, engine: 50 });
/** Above its one printed speed, any coupling that is rated for the speed is a better guess. */
const LAST = 90;

export const jaw: Family<JawCoupling, "jaw"> = {
  id: "jaw",
  names: ["L", "LDI"],
  title: "Jaw",
  catalog: CATALOG,
  chapter: 1,
  tables,
  rank: (duty) => (exceededSpeed(duty.topSpeed) ? LAST : usualRank(duty)),
  choices: { element: SPIDERS, type: { L: [], AL: [], C: [] } },
  couplings: () => Object.values(jawCouplings()).flat(),
  series(duty, { type }) {
    const { chemical } = duty.options;
    const { NBR, Urethane, Hytrel, Bronze } = jawCouplings();
    // Chart 2 credits NBR with resistance to oil alone.
    const runs =
      chemical === undefined || isOil(chemical) ? [NBR, Urethane, Hytrel, Bronze] : [Urethane, Hytrel, NBR, Bronze];
    return sizedForPeak(runs, duty, type);
  },
  serviceFactor: jawServiceFactor,
  procedure: jawProcedure,
  capacity: jawCapacity,
  dataSheet({ ratedTorque, maxSpeed, rating, spider }, { units }) {
    const maxBore = rating.figure(units === "US" ? "maxBoreInch" : "maxBoreMetric");
    return buildDataSheet(CATALOG, { ratedTorque, maxSpeed, maxBore }, [
      rating.property("maxBoreInch"),
      rating.property("maxBoreMetric"),
      spider.property(units === "US" ? "minTemperatureF" : "minTemperature"),
      spider.property(units === "US" ? "maxTemperatureF" : "maxTemperature"),
      ...spider.properties(),
    ]);
  },
  parts: jawParts,
  asks: () => [KEYWAYS, "temperature", "chemical", "maxDiameter", "maxLength"],
};
