import type { Setting } from "../../model/duty";
import type { Shape } from "../../model/shape";
import type { GsCoupling } from "./couplings";

export function gsShape({ dimensions }: GsCoupling, { driverShaft, drivenShaft }: Setting): Shape {
  const diameter = dimensions.number("outsideDiameter");
  const hub = { part: "hub", diameter, length: dimensions.number("lengthThroughBore") } as const;
  return {
    driverEnd: [{ ...hub, shaft: driverShaft }],
    drivenEnd: [{ ...hub, shaft: drivenShaft }],
    middle: [{ part: "element", diameter, length: dimensions.number("hubGap") }],
  };
}
