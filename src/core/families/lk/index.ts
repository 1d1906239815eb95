import { preferring } from "../../base/lists";
import { pumpHousings } from "../../catalog/tables/reference";
import { TORSIONAL_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { capacityOf } from "../../rules/capacity";
import { rankByDriver } from "../../rules/ranks";
import { hubShaft } from "../../rules/flywheel";
import { factorWithoutTable } from "../../rules/service-factor";
import { callsForStiffCoupling } from "../../rules/tuning";
import { type LkCoupling, lkCouplings } from "./couplings";
import { lkDataSheet } from "./data-sheet";
import { longestLength, saeFlangeFor } from "./fit";
import { lkParts } from "./parts";
import { lkProcedure } from "./procedure";
import * as tables from "./tables";

const usualRank = rankByDriver({ engine: 40 });

export const lk: Family<LkCoupling, "lk"> = {
  id: "lk",
  names: [],
  title: "LK torsional",
  catalog: TORSIONAL_CATALOG,
  chapter: 6,
  tables,
  rank: (duty) => (callsForStiffCoupling(duty) ? 5 : usualRank(duty)),
  choices: {},
  couplings: lkCouplings,
  series(duty) {
    const { flywheel, housing = "", maxLength, axial } = duty.options;
    const shown = pumpHousings.find(housing)?.text("coupling");
    if (shown) return [preferring(lkCouplings(), ({ designation }) => designation === shown)];
    // LK80 has no printed bores or lengths, so it comes last where they matter.
    const needsDimensions = (hubShaft(duty) ?? maxLength ?? axial) !== undefined;
    const sizes = preferring(lkCouplings(), ({ saeFlanges }) => !needsDimensions || saeFlanges.length > 0);
    return [preferring(sizes, (size) => saeFlangeFor(size, flywheel) !== undefined)];
  },
  serviceFactor: (application) => factorWithoutTable(application, tables.performance.source),
  procedure: lkProcedure,
  capacity: ({ ratedTorque, maxSpeed, hubstar }) =>
    capacityOf({ torque: ratedTorque, speed: maxSpeed, hubs: [hubstar], gap: longestLength() }),
  dataSheet: lkDataSheet,
  parts: lkParts,
  asks: () => ["flywheel", "housing", { name: "L-Loc clamping", note: "Or how else the hub is held on its shaft." }],
  dynamics: ({ dynamics }) => dynamics,
};
