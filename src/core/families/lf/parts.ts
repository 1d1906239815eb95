import { screws } from "./tables";
import type { Setting } from "../../model/duty";
import { MILLIMETER } from "../../base/units";
import { boredFor, type CouplingPart, makePart, withDetails } from "../../model/part";
import { doubtOrRefuse, refuseFailures } from "../../rules/refusals";
import { kitParts } from "../../rules/pump-kit";
import type { LfCoupling, LfHub } from "./couplings";
import { minSpanCheck, spanCheck } from "./floating-shaft";
import { flywheelCheck } from "./flywheel";
import { fitHubs } from "./hubs";
import { hasPlate, type Model, requireOffered } from "./models";

function screwSet({ size, material }: LfCoupling, { isSStyle }: Model, quantity: number): CouplingPart {
  const contents = screws.rows
    .filter((row) => row.text("size") === size)
    .map((row) => `${row.text("quantity")} x ${row.text("thread")}`);
  const inserts = material === "Hytrel" ? ", with the inserts or drive pins" : "";
  const title = `${isSStyle ? "S-style " : ""}screw set for ${material}`;
  return makePart("hardware", size, title, {
    quantity,
    note: `${contents.join(" and ")}, radial and axial${inserts}.`,
  });
}

function splineNote({ size }: LfCoupling, hub: LfHub): string {
  if (!hub.takesSplines) return "Ask the maker for a splined bore.";
  const hasLLoc = screws.rows.some((row) => row.text("size") === size && row.cell("setScrew") !== null);
  return hasLLoc ? "State whether it is to have L-Loc clamping." : "The catalog lists no L-Loc clamping for this size.";
}

function flywheelPlate(coupling: LfCoupling, model: Model, setting: Setting): CouplingPart {
  const { flywheel } = setting.options;
  const plate = makePart(
    "flange",
    coupling.size,
    model.base === "4" ? "Model 4 cast flywheel adapter" : "flywheel adapter plate",
  );
  if (flywheel === undefined) return { ...plate, note: "Specify the SAE flywheel size." };
  const note = doubtOrRefuse(coupling.designation, flywheelCheck(coupling, model, setting), setting);
  return withDetails({ ...plate, note, fitsFlywheel: true }, `SAE ${flywheel}`);
}

function floatingShaft(coupling: LfCoupling, model: Model, setting: Setting): CouplingPart {
  const { gap } = setting.options;
  const shaft = makePart("spacer", coupling.size, `Model ${model.base} floating shaft for ${coupling.material}`);
  if (gap === undefined) return { ...shaft, note: "Specify the distance between shaft ends." };
  // A parts list has no speed, so only a span that no speed allows is refused.
  const check = model.base === "6" ? spanCheck(coupling, model, 0, gap) : minSpanCheck(coupling, model, gap);
  refuseFailures(coupling.designation, [check], setting);
  const span = `${Number((gap / MILLIMETER).toFixed(1))} mm between shaft ends`;
  return withDetails({ ...shaft, note: "Made to order." }, span);
}

export function lfParts(coupling: LfCoupling, model: Model, setting: Setting): CouplingPart[] {
  requireOffered(coupling, model);
  const { fitted, checks } = fitHubs(coupling, model, setting);
  refuseFailures(coupling.designation, checks, setting);
  const elements = model.isFloating ? 2 : 1;
  const parts = fitted.map(([hub, shaft]) => {
    const note = shaft?.spline ? splineNote(coupling, hub) : "";
    return boredFor(makePart("hub", coupling.size, `${hub.kind} hub`, { note }), shaft, setting);
  });
  const style = model.isSStyle ? " for S-style screws" : "";
  parts.push(
    makePart("element", coupling.size, `${coupling.element} element${style}`, { quantity: elements }),
    screwSet(coupling, model, elements),
  );
  if (hasPlate(model, setting.options)) parts.push(flywheelPlate(coupling, model, setting));
  if (model.isFloating) parts.push(floatingShaft(coupling, model, setting));
  return [...parts, ...kitParts(coupling, setting)];
}
