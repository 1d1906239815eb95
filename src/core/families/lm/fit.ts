import { later } from "../../catalog/notes";
import { FLYWHEEL, SPEED } from "../../model/topics";
import { dimensions, flanges } from "./tables";
import type { Duty, Setting } from "../../model/duty";
import {
  atMost,
  type Check,
  joinNotes,
  makeCheck,
  type Rule,
  type Topic,
  toVerify,
  withDoubt,
} from "../../model/check";
import type { Choice } from "../../model/family";
import { refuseFailures } from "../../rules/refusals";
import { listFlanges } from "../../rules/flanges";
import { singleHubChecks } from "../../rules/flywheel";
import { speedRule } from "../../rules/limits";
import type { LmCoupling } from "./couplings";
import { type Design, designOf, designsOf, flangeFor, type LmFlange } from "./designs";

const TYPE: Topic = { id: "type", name: "Type" };

const { source } = dimensions;

export const SILICONE_FLANGES = "The figure is that of natural rubber: the catalog gives none for silicone.";

function typeCheck(coupling: LmCoupling, design: Design, { type = design.type }: Choice): Check {
  const types = designsOf(coupling).map((each) => each.type);
  const note = later(() => `${coupling.size} is made as ${types.join(" or ")}.`);
  return makeCheck(TYPE, { required: type, verdict: type === design.type ? "pass" : "fail", note, source });
}

function flywheelCheck({ size }: LmCoupling, design: Design, flywheel: string | undefined): Check {
  const offered = later(() => `${size} ${design.type} has a flange for ${listFlanges(design.flanges)}.`);
  if (flywheel === undefined)
    return toVerify(FLYWHEEL, joinNotes("LM bolts to a flywheel: give its size.", offered), source);
  const flange = flangeFor(design, flywheel);
  const check = makeCheck(FLYWHEEL, { required: `SAE ${flywheel}`, verdict: "pass", note: offered, source });
  if (!flange) return { ...check, verdict: "fail" };
  if (flange.dimensions && flange.technical) return check;
  const note = later(
    () =>
      `Only the ${flange.technical ? "technical data" : "dimension tables"} list ${size} on ${flange.name}: ask the maker.`,
  );
  return { ...check, verdict: "verify", reason: "advice", note };
}

/** Whether the coupling is made in the type, for the flywheel and for the shaft. */
export function fitChecks(coupling: LmCoupling, setting: Setting, choice: Choice): Check[] {
  const design = designOf(coupling, choice);
  const type = typeCheck(coupling, design, choice);
  if (type.verdict === "fail") return [type];
  return [...singleHubChecks(setting, design.hub), type, flywheelCheck(coupling, design, setting.options.flywheel)];
}

/** The design, for a coupling that must fit: one whose figures or parts are asked for. */
export function requireFit(coupling: LmCoupling, setting: Setting, choice: Choice): Design {
  refuseFailures(coupling.designation, fitChecks(coupling, setting, choice), setting);
  return designOf(coupling, choice);
}

/** A flange with no printed speed is still held to that of the other sizes on the same flywheel. */
export function flangeSpeedRule(duty: Duty): Rule<LmFlange> {
  const rule = speedRule<LmFlange>(duty, (flange) => flange.maxSpeed);
  return (flange) => {
    const other = flange.technical ? undefined : flanges.rows.find((row) => row.text("flywheel") === flange.flywheel);
    const note = later(
      () => `None is printed for ${flange.size}; this is the limit of the other sizes on ${flange.name}.`,
    );
    const ceiling = other && atMost(SPEED, duty.topSpeed, other.figure("maxSpeed"), note);
    return ceiling?.verdict === "fail" ? ceiling : rule(flange);
  };
}

export function doubtSiliconeSpeed({ element }: LmCoupling, speed: Check): Check {
  return element === "Silicone" ? withDoubt(speed, SILICONE_FLANGES) : speed;
}
