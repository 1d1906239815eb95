import { GEAR_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { type GearCoupling, sizesOf } from "./couplings";
import { gearDataSheet } from "./data-sheet";
import { AISE_FRAMES } from "./mill-motor";
import { gearAsks } from "./inquiry";
import { gearParts } from "./parts";
import { gearProcedure, gearServiceFactor } from "./procedure";
import { gearCapacity } from "./ratings";
import { OTHER_CODES, TYPE_CODES } from "./types";
import { gearFallbacks, gearSeries } from "./series";
import * as tables from "./tables";

export const gear: Family<GearCoupling, "gear"> = {
  id: "gear",
  names: ["Sier-Bath"],
  title: "Gear",
  catalog: GEAR_CATALOG,
  chapter: 4,
  tables,
  rank: rankByDriver({ motor: 30, engine: 70 }),
  choices: { type: Object.fromEntries(TYPE_CODES.map((code) => [code, OTHER_CODES[code] ?? []])), hub: AISE_FRAMES },
  couplings: () => TYPE_CODES.flatMap(sizesOf),
  series: gearSeries,
  fallbacks: gearFallbacks,
  serviceFactor: gearServiceFactor,
  procedure: gearProcedure,
  capacity: gearCapacity,
  dataSheet: gearDataSheet,
  parts: gearParts,
  asks: gearAsks,
};
