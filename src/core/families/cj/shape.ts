import type { Setting } from "../../model/duty";
import type { Choice } from "../../model/family";
import type { Shaft } from "../../model/shaft";
import type { Section, Shape } from "../../model/shape";
import { requireAssembly } from "./assembly";
import type { CjCoupling } from "./couplings";
import { fitHubs } from "./fit";
import type { StandardHub } from "./hubs";

/** A hub is turned down to HD over the length U. One without those figures has the outside diameter throughout. */
function hubSections({ row }: StandardHub["standard"], shaft: Shaft | undefined): Section[] {
  const [outside, length] = [row.number("outsideDiameter"), row.number("lengthThroughBore")];
  const [diameter, inset] = [row.optional("hubDiameter"), row.optional("dimensionU")];
  if (diameter === undefined || inset === undefined) return [{ part: "hub", diameter: outside, length, shaft }];
  return [
    { part: "hub", diameter, length, shaft },
    { part: "metal", diameter: outside, length: length - inset, inset },
  ];
}

export function cjShape(coupling: CjCoupling, setting: Setting, choice: Choice): Shape | undefined {
  const assembly = requireAssembly(coupling, choice);
  const [driver, driven] = fitHubs(assembly, setting).map(({ hub }) => hub.standard);
  if (assembly.type !== "CJ" || !driver || !driven) return undefined;
  return {
    driverEnd: hubSections(driver, setting.driverShaft),
    drivenEnd: hubSections(driven, setting.drivenShaft),
    middle: [{ part: "element", diameter: driver.row.number("outsideDiameter"), length: driver.row.number("hubGap") }],
  };
}
