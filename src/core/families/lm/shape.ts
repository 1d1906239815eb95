import type { Setting } from "../../model/duty";
import type { Choice } from "../../model/family";
import type { Shape } from "../../model/shape";
import { hubShaft } from "../../rules/flywheel";
import type { LmCoupling } from "./couplings";
import { designOf, flangeFor } from "./designs";

export function lmShape(coupling: LmCoupling, setting: Setting, choice: Choice): Shape | undefined {
  const row = flangeFor(designOf(coupling, choice), setting.options.flywheel)?.dimensions;
  if (!row) return undefined;
  return {
    driverEnd: [],
    drivenEnd: [{ part: "hub", diameter: row.number("n1"), length: row.number("hubLength"), shaft: hubShaft(setting) }],
    note: "Only the hub is drawn, with N1 taken as its diameter.",
  };
}
