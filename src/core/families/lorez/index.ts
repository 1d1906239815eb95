import { LOREZ_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { type LorezCoupling, lorezSeries } from "./couplings";
import { lorezDataSheet } from "./data-sheet";
import { parseLorez } from "./designation";
import { lorezDampedDynamics } from "./dynamics";
import { lorezParts } from "./parts";
import { lorezCapacity, lorezProcedure } from "./procedure";
import { lorezServiceFactor } from "./service-factor";
import * as tables from "./tables";

export const lorez: Family<LorezCoupling, "lorez"> = {
  id: "lorez",
  names: ["steel spring"],
  title: "Lo-Rez steel spring",
  catalog: LOREZ_CATALOG,
  chapter: 8,
  tables,
  rank: rankByDriver({ motor: 50, engine: 30 }),
  choices: { rows: { 1: [], 2: [] } },
  couplings: () => lorezSeries().flat(),
  parse: parseLorez,
  series: lorezSeries,
  serviceFactor: lorezServiceFactor,
  procedure: lorezProcedure,
  capacity: lorezCapacity,
  dataSheet: lorezDataSheet,
  parts: lorezParts,
  asks: ({ arrangement }) => [
    { name: "Arrangement", value: arrangement, note: "Flanges or hubs, such as SF, HF or HH." },
    "stiffness",
    "vibratoryTorque",
    "peakTorque",
    "starts",
    "minSpeed",
    "driverInertia",
    "drivenInertia",
    "maxDiameter",
    { name: "Special features", note: "Pilot bearing, insulation, non-magnetic parts, split cover or classification." },
  ],
  dynamics: lorezDampedDynamics,
};
