import { sentences } from "../../base/text";
import type { Setting } from "../../model/duty";
import { boredFor, type CouplingPart, makePart, withDetails } from "../../model/part";
import { refuseFailures } from "../../rules/refusals";
import { listFlanges } from "../../rules/flanges";
import { hubShaft } from "../../rules/flywheel";
import { kitParts } from "../../rules/pump-kit";
import type { LkCoupling } from "./couplings";
import { adaptableElements, boreChecks, flywheelCheck, saeFlangeFor } from "./fit";

function flangeParts(coupling: LkCoupling, flywheel: string | undefined): CouplingPart[] {
  const { designation, saeFlanges, universalElements } = coupling;
  const flange = makePart("flange", designation, "flywheel flange");
  if (flywheel === undefined) {
    const choices = [
      saeFlanges.length > 0 ? `the flywheel (${listFlanges(saeFlanges)})` : "",
      universalElements.length > 0 ? `a universal element (${universalElements.map(({ id }) => id).join(" or ")})` : "",
    ];
    return [{ ...flange, note: `Specify ${choices.filter(Boolean).join(" or ")}.` }];
  }
  const listed = saeFlangeFor(coupling, flywheel);
  if (listed) {
    const style = listed.dimensions.text("flangeStyle") || "two elements on one steel plate";
    return [withDetails({ ...flange, fitsFlywheel: true }, listed.name, style)];
  }
  const [element, ...others] = adaptableElements(coupling, flywheel);
  const universal = makePart("element", designation, "universal element");
  return [
    others.length > 0
      ? { ...universal, note: `Specify ${[element, ...others].join(" or ")}.` }
      : { ...universal, itemNumber: element },
    makePart("flange", designation, "steel adapter", {
      details: [`SAE ${flywheel}`],
      note: "Made to order.",
      fitsFlywheel: true,
    }),
  ];
}

export function lkParts(coupling: LkCoupling, setting: Setting): CouplingPart[] {
  const { designation, hubstar } = coupling;
  const { flywheel } = setting.options;
  refuseFailures(designation, [...boreChecks(coupling, setting), flywheelCheck(coupling, flywheel)], setting);
  const note = sentences(
    "The hub has no axial stop: state whether it is to have L-Loc.",
    String(hubstar.maxBore.metric.note),
  );
  return [
    boredFor(makePart("hub", designation, "hub", { note }), hubShaft(setting), setting),
    ...flangeParts(coupling, flywheel),
    ...kitParts(coupling, setting),
  ];
}
