import { preferring } from "../../base/lists";
import { TORSIONAL_CATALOG } from "../../rules/catalogs";
import type { Family } from "../../model/family";
import { rankByDriver } from "../../rules/ranks";
import { ELEMENTS, type LfCoupling, lfCouplings } from "./couplings";
import { lfDataSheet } from "./data-sheet";
import { lfDynamics } from "./dynamics";
import { lfServiceFactor } from "./factors";
import { pairing } from "./flywheel";
import { MODEL_NAMES, modelOf, whyNotOffered } from "./models";
import { lfParts } from "./parts";
import { lfProcedure } from "./procedure";
import { lfShape } from "./shape";
import * as tables from "./tables";

export const lf: Family<LfCoupling, "lf"> = {
  id: "lf",
  names: [],
  title: "LF torsional",
  catalog: TORSIONAL_CATALOG,
  chapter: 5,
  tables,
  rank: rankByDriver({ motor: 40, engine: 10 }),
  choices: { element: ELEMENTS, type: MODEL_NAMES },
  couplings: () => Object.values(lfCouplings()).flat(),
  series({ driver, options }, choice) {
    const { HTR60, HTR50, Zytel, Hytrel } = lfCouplings();
    const model = modelOf(choice, options);
    // The catalog recommends Hytrel only for a pump on an engine's flywheel.
    const triesHytrel = driver.kind === "engine" || model.fitsFlywheel || choice.element === "Hytrel";
    const all = triesHytrel ? [HTR60, HTR50, Zytel, Hytrel] : [HTR60, HTR50, Zytel];
    const offered = choice.type ? all.map((sizes) => sizes.filter((size) => !whyNotOffered(size, model))) : all;
    const { flywheel } = options;
    if (flywheel === undefined || !model.fitsFlywheel) return offered;
    return offered.map((sizes) => preferring(sizes, (size) => pairing(size, model, flywheel) !== undefined));
  },
  serviceFactor: lfServiceFactor,
  procedure: lfProcedure,
  dataSheet: (coupling, { options }, choice) => lfDataSheet(coupling, modelOf(choice, options), options),
  shape: (coupling, setting, choice) => lfShape(coupling, modelOf(choice, setting.options), setting),
  parts: (coupling, setting, choice) => lfParts(coupling, modelOf(choice, setting.options), setting),
  dynamics: (coupling, { options }, choice) => lfDynamics(coupling, modelOf(choice, options), options),
};
