import { sentences } from "../../base/text";
import type { Figure } from "../../catalog/table";
import { type Factor, termsOf } from "../../model/factor";
import { generalLimits, serviceFactors, summary } from "./tables";
import type { Application } from "../../model/application";
import type { Duty, Setting } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { attempt, CouplingError } from "../../base/errors";
import { isWithin } from "../../base/numbers";
import { type Check, joinNotes, type Rule, type Topic, toVerify } from "../../model/check";
import { GEAR_CATALOG } from "../../rules/catalogs";
import type { Choice, Procedure } from "../../model/family";
import { noFigure } from "../../rules/figures";
import { NoServiceFactor } from "../../rules/refusals";
import { COMMON_CONDITIONS } from "../../rules/conditions";
import { ceilingRules, temperatureRule } from "../../rules/limits";
import { noFlangeRule } from "../../rules/mounting";
import { reciprocatingRule } from "../../rules/vibration";
import { tableFactor } from "../../rules/service-factor";
import { assemble, axialCheck } from "./assembly";
import { isBridged } from "./center-member";
import type { GearCoupling } from "./couplings";
import { fitHubs, refuseShaftUnlikeFrame } from "./fit";
import { millMotorCheck } from "./mill-motor";
import { misalignmentRules } from "./misalignment";
import { boltsCheck, verticalCheck } from "./mounting";
import { gearSpeedRule, gearTorqueRule, peakRules, thrustRule } from "./ratings";

const ENGINE_FACTOR: Topic = { id: "engineFactor", name: "Engine factor" };
const SHEAR_TORQUE: Topic = { id: "shearTorque", name: "Shear torque" };
const SIZE: Topic = { id: "size", name: "Size" };

/** Each has a check for every type, which says `verify` where that type lacks the figure. */
const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  "temperature",
  "thrust",
  "gap",
  "key",
  "flywheel",
  "bolts",
  "orientation",
];

const engineAdder = (): number => generalLimits.row("C").number("engineAdder");
const engineReminder = (): string => `A number must include the ${engineAdder().toFixed(1)} that an engine adds.`;

export function gearServiceFactor(application: Application, { driver }: Setting): Factor {
  if (driver.kind !== "engine") return tableFactor("gear", application, serviceFactors, "factor");
  const factor = attempt(() => tableFactor("gear", application, serviceFactors, "factor"));
  if (factor instanceof CouplingError) {
    if (!(factor instanceof NoServiceFactor)) throw factor;
    throw new NoServiceFactor({ ...factor, remedy: sentences(factor.remedy, engineReminder()) });
  }
  if (typeof application === "number") return { ...factor, note: joinNotes(factor.note, engineReminder()) };
  const note = `An engine adds ${engineAdder().toFixed(1)}.`;
  const adder = { name: "Engine", value: engineAdder(), source: generalLimits.source, note, isAdded: true };
  const terms = [...termsOf(factor), adder];
  return { ...factor, value: factor.value + adder.value, terms, note: joinNotes(factor.note, note) };
}

/** Nothing shows whether a factor that is given as a number allows for the engine. */
function engineFactorRule({ application, driver }: Duty): Rule<GearCoupling> {
  if (typeof application !== "number" || driver.kind !== "engine") return () => undefined;
  const note = `The service factor is used as given. ${engineReminder()}`;
  const check = toVerify(ENGINE_FACTOR, note, serviceFactors.source);
  return () => check;
}

function hubsRule(duty: Duty, frame: string | undefined): Rule<GearCoupling> {
  return (coupling) => {
    const [driver, driven] = fitHubs(coupling, duty, frame);
    return [millMotorCheck(coupling, frame), driver.check, driven.check].filter((check) => check !== undefined);
  };
}

const NO_TEMPERATURE = noFigure(
  GEAR_CATALOG,
  "The catalog gives no temperature range for steel couplings: ask the maker.",
);

function gearTemperatureRule(duty: Duty): Rule<GearCoupling> {
  const rule = temperatureRule<GearCoupling>(duty, ({ form, bores }) =>
    form === "nylon sleeve"
      ? { minTemperature: bores.figure("minTemperature"), maxTemperature: bores.figure("maxTemperature") }
      : { minTemperature: NO_TEMPERATURE, maxTemperature: NO_TEMPERATURE },
  );
  const isStated = duty.options.temperature !== undefined;
  return (coupling) => (isStated || coupling.form === "nylon sleeve" ? rule(coupling) : undefined);
}

const COLLAR_DIAMETER = noFigure(GEAR_CATALOG, "The shifter collar's diameter is made to order: ask the maker.");

/** A cut-out's printed diameter is that of its sleeve: enough to rule it out, but not to pass it. */
function widestDiameter({ form, dimensions }: GearCoupling, allowed = 0): Figure {
  const diameter = dimensions.figure("outsideDiameter");
  return form === "cut-out" && isWithin(diameter.value ?? 0, allowed) ? COLLAR_DIAMETER : diameter;
}

/** What the catalog leaves to the maker, whatever the duty. */
function makerCheck({ type, size, dimensions }: GearCoupling): Check | undefined {
  if (type === "CSHP") {
    const note = "Give the maker the torque at which the pins must shear, above the starting torque.";
    return toVerify(SHEAR_TORQUE, note, dimensions.table.source);
  }
  if (type === "FLAMMFR")
    return toVerify(SIZE, "The selection chart leaves the bores of this type to the maker: ask.", summary.source);
  if (type === "CFR" && Number(size) > 6) {
    const note = "The dimension table has this size, but the selection chart ends CFR at size 6: ask the maker.";
    return toVerify(SIZE, note, summary.source);
  }
  return undefined;
}

export function gearProcedure(duty: Duty, { hub: frame }: Choice): Procedure<GearCoupling> {
  refuseShaftUnlikeFrame(duty, frame);
  const factor = gearServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const rules: Rule<GearCoupling>[] = [
    gearTorqueRule(duty, requiredTorque),
    noFlangeRule(duty, GEAR_CATALOG),
    gearSpeedRule(duty),
    hubsRule(duty, frame),
    ...peakRules(duty),
    thrustRule(duty),
    (coupling) => assemble(coupling, duty.options, frame).checks,
    ...misalignmentRules(duty),
    (coupling) => axialCheck(coupling, duty.options.axial),
    (coupling) => boltsCheck(coupling, duty.options.bolts),
    (coupling) => verticalCheck(coupling, duty.options),
    ...ceilingRules<GearCoupling>(duty, {
      maxDiameter: (coupling) => widestDiameter(coupling, duty.options.maxDiameter),
      maxLength: (coupling) => assemble(coupling, duty.options, frame).overallLength,
    }),
    gearTemperatureRule(duty),
    makerCheck,
    engineFactorRule(duty),
    reciprocatingRule(duty, serviceFactors.source),
  ];
  const cannotPass = (coupling: GearCoupling): boolean =>
    isBridged(coupling) || (duty.options.temperature !== undefined && coupling.form !== "nylon sleeve");
  const demand = { shafts: [frame ? undefined : duty.driverShaft, duty.drivenShaft], ...(frame && { gap: 0 }) };
  return { factor, requiredTorque, demand, rules, cannotPass, judges: JUDGES };
}
