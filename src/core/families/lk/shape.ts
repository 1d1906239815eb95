import type { Setting } from "../../model/duty";
import type { Shape } from "../../model/shape";
import { hubShaft } from "../../rules/flywheel";
import type { LkCoupling } from "./couplings";
import { saeFlangeFor } from "./fit";

export function lkShape(coupling: LkCoupling, setting: Setting): Shape | undefined {
  const row = saeFlangeFor(coupling, setting.options.flywheel)?.dimensions;
  if (!row) return undefined;
  const shaft = hubShaft(setting);
  return {
    driverEnd: [{ part: "element", diameter: row.number("outsideDiameter"), length: row.number("flangeThickness") }],
    drivenEnd: [{ part: "hub", diameter: row.number("hubDiameter"), length: row.number("hubLength"), shaft }],
    note: "The flange is drawn at the flywheel's end.",
  };
}
