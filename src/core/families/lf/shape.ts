import type { Setting } from "../../model/duty";
import type { Choice } from "../../model/family";
import type { Shaft } from "../../model/shaft";
import type { Section, Shape } from "../../model/shape";
import type { LfCoupling } from "./couplings";
import { fitHubs } from "./hubs";
import { modelOf } from "./models";

export function lfShape(coupling: LfCoupling, setting: Setting, choice: Choice): Shape | undefined {
  const model = modelOf(choice, setting.options);
  const { dimensions, elementDimensions, cylindricalHub } = coupling;
  const [length, withElement] = [dimensions.number("hubLength"), elementDimensions.number("l1")];
  const [diameter, thickness] = [
    elementDimensions.number("outsideDiameter"),
    elementDimensions.number("elementThickness"),
  ];
  const element = { part: "element", diameter, length: thickness } as const;
  const cylindrical = (shaft: Shaft | undefined): Section[] => [
    { part: "hub", diameter: dimensions.number("hubDiameter"), length, shaft },
    { ...element, inset: withElement - thickness },
  ];
  const flanged = (shaft: Shaft | undefined): Section[] => [
    { part: "hub", diameter: dimensions.number("fd"), length, shaft },
    {
      part: "metal",
      diameter: dimensions.number("flangeDiameter"),
      length: dimensions.number("ft"),
      inset: length - dimensions.number("ft"),
    },
  ];
  const ends = fitHubs(coupling, model, setting).fitted.map(([hub, shaft]) =>
    hub === cylindricalHub ? cylindrical(shaft) : flanged(shaft),
  );
  const [driverEnd = [], drivenEnd = []] = ends.length === 1 ? [[], ...ends] : ends;
  if (model.base === "0") return { driverEnd, drivenEnd, middle: [element] };
  if (model.isFloating) return { driverEnd, drivenEnd, note: "Only the hubs are drawn." };
  if (!model.fitsFlywheel) return { driverEnd, drivenEnd };
  if (model.base !== "3") return undefined;
  const note = "The element and the hub alone: the catalog gives no length with the flywheel plate.";
  return { driverEnd, drivenEnd, diameter, length: withElement, note };
}
