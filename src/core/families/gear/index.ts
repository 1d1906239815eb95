import { once } from "../../base/once";
import { GEAR_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { type GearCoupling, sizesOf } from "./couplings";
import { gearDataSheet } from "./data-sheet";
import { AISE_FRAMES } from "./mill-motor";
import { gearParts } from "./parts";
import { gearProcedure, gearServiceFactor } from "./procedure";
import { OTHER_CODES, TYPE_CODES } from "./types";
import { gearShape } from "./shape";
import * as tables from "./tables";

/** FHD carries on where F ends, so it is no alternative to an F that fits. */
const standardSeries = once(() => [sizesOf("C"), [...sizesOf("F"), ...sizesOf("FHD")]]);
/** The types that list their AISE frames. */
const MILL_MOTOR_TYPES = ["FMM", "FLAMM"];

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
  series(_, { type, hub }) {
    if (type !== undefined) return [sizesOf(type)];
    return hub === undefined ? standardSeries() : MILL_MOTOR_TYPES.map(sizesOf);
  },
  serviceFactor: gearServiceFactor,
  procedure: gearProcedure,
  dataSheet: gearDataSheet,
  shape: gearShape,
  parts: gearParts,
};
