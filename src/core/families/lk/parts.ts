import { sentences } from "../../base/text";
import type { Setting } from "../../model/duty";
import { hubPart, type Part } from "../../model/part";
import { refuseFailures } from "../../rules/refusals";
import { listFlanges } from "../../rules/flanges";
import { hubShaft } from "../../rules/flywheel";
import type { LkCoupling } from "./couplings";
import { adaptableElements, boreChecks, flywheelCheck, saeFlangeFor } from "./fit";

function flangeParts(coupling: LkCoupling, flywheel: string | undefined): Part[] {
  const { designation, saeFlanges, universalElements } = coupling;
  const name = `${designation} flywheel flange`;
  if (flywheel === undefined) {
    const choices = [
      saeFlanges.length > 0 ? `the flywheel (${listFlanges(saeFlanges)})` : "",
      universalElements.length > 0 ? `a universal element (${universalElements.map(({ id }) => id).join(" or ")})` : "",
    ];
    return [{ quantity: 1, name, note: `Specify ${choices.filter(Boolean).join(" or ")}.` }];
  }
  const listed = saeFlangeFor(coupling, flywheel);
  if (listed) {
    const style = listed.dimensions.text("flangeStyle") || "two elements on one steel plate";
    return [{ quantity: 1, name: `${name}, ${listed.name}, ${style}`, fitsFlywheel: true }];
  }
  const [element, ...others] = adaptableElements(coupling, flywheel);
  const universal = { quantity: 1, name: `${designation} universal element` };
  return [
    others.length > 0
      ? { ...universal, note: `Specify ${[element, ...others].join(" or ")}.` }
      : { ...universal, itemNumber: element },
    { quantity: 1, name: `${designation} steel adapter, SAE ${flywheel}`, note: "Made to order.", fitsFlywheel: true },
  ];
}

export function lkParts(coupling: LkCoupling, setting: Setting): Part[] {
  const { designation, hubstar } = coupling;
  const { flywheel } = setting.options;
  refuseFailures(designation, [...boreChecks(coupling, setting), flywheelCheck(coupling, flywheel)], setting);
  const note = sentences("The hub has no axial stop: state whether it is to have L-Loc.", hubstar.maxBore.metric.note);
  return [
    hubPart(`${designation} hub`, hubShaft(setting), setting, undefined, note),
    ...flangeParts(coupling, flywheel),
  ];
}
