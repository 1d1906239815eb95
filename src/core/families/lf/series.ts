import { rememberFor } from "../../base/remember";
import { preferring } from "../../base/lists";
import type { Duty } from "../../model/duty";
import type { Choice, Variant } from "../../model/family";
import { callsForStiffCoupling } from "../../rules/tuning";
import { variantMaker } from "../../rules/variants";
import { type LfCoupling, lfCouplings } from "./couplings";
import { guideFactors, hasHeatReserve, isFactorUnknown, lfServiceFactor } from "./factors";
import { pairing } from "./flywheel";
import { hasPlate, type Model, modelOf, whyNotOffered } from "./models";

/**
 * Behind an engine LF leads, but for a machine that its guide leaves to the maker; and LM's rubber comes first where LF's
 * temperature factor is unknown, since LM's is printed.
 */
export function lfRank(duty: Duty): number {
  const { driver, application } = duty;
  if (driver.kind !== "engine") return 40;
  // A kind alone, such as "compressor", must still be refused with its choices.
  const isKind = typeof application !== "number" && application.isKind;
  if (!isKind && guideFactors(application).includes(undefined)) return 35;
  return isFactorUnknown(duty.options) && !callsForStiffCoupling(duty) ? 25 : 10;
}

/** The engine procedure demands the temperature factor, so where it is unknown, sizes with a reserve for it lead. */
function rubberOrder(sizes: LfCoupling[], duty: Duty): LfCoupling[] {
  if (duty.driver.kind !== "engine" || !isFactorUnknown(duty.options)) return sizes;
  const torque = duty.torque * lfServiceFactor(duty.application, duty).value;
  return preferring(sizes, (size) => hasHeatReserve(size, torque, duty.options));
}

function byElement(duty: Duty, model: Model, { element }: Choice): LfCoupling[][] {
  const { HTR60, HTR50, Zytel: byTorque, Hytrel } = lfCouplings();
  // LF4 Zytel has no usable stiffness, and so comes last where there is a critical speed to find.
  const isTuned = duty.options.drivenInertia !== undefined;
  const Zytel = isTuned ? preferring(byTorque, ({ rating }) => rating.cell("stiffness") !== null) : byTorque;
  const rubber = [HTR60, HTR50].map((sizes) => rubberOrder(sizes, duty));
  if (callsForStiffCoupling(duty) && !model.isFloating) return [Hytrel, Zytel, ...rubber];
  // The catalog recommends Hytrel only for a pump on an engine's flywheel.
  const triesHytrel = duty.driver.kind === "engine" || model.fitsFlywheel || element === "Hytrel";
  return triesHytrel ? [...rubber, Zytel, Hytrel] : [...rubber, Zytel];
}

const offeredAs = rememberFor((model: Model) =>
  rememberFor((sizes: LfCoupling[]) => sizes.filter((size) => !whyNotOffered(size, model))),
);

export function lfSeries(duty: Duty, choice: Choice): LfCoupling[][] {
  const { flywheel } = duty.options;
  const model = modelOf(choice, duty.options);
  const all = byElement(duty, model, choice);
  const offered = choice.type ? all.map(offeredAs(model)) : all;
  if (flywheel === undefined || !hasPlate(model, duty.options)) return offered;
  return offered.map((sizes) => preferring(sizes, (size) => pairing(size, model, flywheel) !== undefined));
}

const named = variantMaker<LfCoupling>((name, { type }) => `${name} Model ${type}`);

export function lfVariant(coupling: LfCoupling, variant: Variant): LfCoupling | undefined {
  return whyNotOffered(coupling, modelOf(variant)) ? undefined : named(coupling, variant);
}

const FLOATING_SHAFTS: readonly Variant[] = [{ type: "6" }, { type: "6B" }];

const floatingShaftsOf = rememberFor((size: LfCoupling) =>
  FLOATING_SHAFTS.flatMap((variant) => lfVariant(size, variant) ?? []),
);
const withFloatingShafts = rememberFor((sizes: LfCoupling[]) => sizes.flatMap(floatingShaftsOf));

/** For a gap that no close-coupled size takes. A size is tried as Model 6, and then as 6B, before the next one. */
export function floatingSeries(duty: Duty, choice: Choice): LfCoupling[][] {
  if (choice.type || duty.options.gap === undefined) return [];
  return lfSeries(duty, { ...choice, type: "6" }).map(withFloatingShafts);
}
