import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { CHEMICAL } from "../../model/topics";
import { serviceFactors, speeds, spiders } from "./tables";
import { type Application, hasTrait } from "../../model/application";
import type { Driver } from "../../model/driver";
import type { Duty, Setting } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { type Check, joinNotes, makeCheck, type Rule, type Topic } from "../../model/check";
import type { Factor, Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { isOil } from "../../rules/chemicals";
import { PEAK_CONDITIONS } from "../../rules/conditions";
import { limitRules, speedRule, temperatureRule, torqueRule } from "../../rules/limits";
import { reciprocatingRule } from "../../rules/vibration";
import { tableFactor } from "../../rules/service-factor";
import type { JawCoupling } from "./couplings";
import { peakRules } from "./peaks";

const START_STOP: Topic = { id: "startStop", name: "Start/stop duty" };

const JUDGES: readonly ConditionName[] = [
  "minSpeed",
  "maxSpeed",
  ...PEAK_CONDITIONS,
  "temperature",
  "angular",
  "parallel",
  "chemical",
  "starts",
];

/** Chart 1 has no factor for starts. Above this many an hour, the CJ table of K2 asks for one on a like coupling. */
const FREQUENT_STARTS = 100;

/** Three cylinders fall between two columns, and take the more severe. An unknown number takes the most severe. */
function driverColumn({ kind, cylinders = 1 }: Driver): (typeof serviceFactors.columnKeys)[number] {
  if (kind === "electric motor") return "motor";
  if (kind === "high torque motor") return "highTorqueMotor";
  if (kind === "turbine" || cylinders >= 4) return "turbine";
  return cylinders === 1 ? "oneCylinder" : "twoCylinders";
}

export function jawServiceFactor(application: Application, { driver }: Setting): Factor {
  const column = driverColumn(driver);
  const factor = tableFactor("jaw", application, serviceFactors, column);
  if (typeof application === "number") return factor;
  const assumed = driver.kind === "engine" && driver.cylinders === undefined ? ", as cylinders is not given" : "";
  return {
    ...factor,
    note: joinNotes(factor.note, `Column "${serviceFactors.file.columns[column].label}"${assumed}.`),
  };
}

function speedLimit({ maxSpeed, speedIsInferred }: JawCoupling, speed: number): Figure {
  if (maxSpeed.value !== undefined && !speedIsInferred) return maxSpeed;
  const exceeded = speeds.rows.find((row) => speed > (row.figure("maxSpeed").value ?? Infinity));
  if (!exceeded) return maxSpeed;
  const note = later(
    () =>
      `The catalog gives no limit for this size and spider, and ${exceeded.id} ends at ${exceeded.text("maxSpeed")} rpm: ask the maker.`,
  );
  return { ...maxSpeed, value: undefined, note };
}

function chemicalCheck(chemical: string, { spider }: JawCoupling): Check {
  const resists = spider.text("resists");
  const check = makeCheck(CHEMICAL, {
    required: chemical,
    allowed: resists,
    source: spiders.source,
    verdict: "pass",
    note: "",
  });
  const grade = later(() => `Chemical resistance: ${spider.text("chemicalResistance").toLowerCase()}.`);
  if (isOil(chemical) || resists.split(", ").includes(chemical)) return { ...check, verdict: "pass", note: grade };
  return {
    ...check,
    verdict: "verify",
    reason: "unjudged",
    note: joinNotes(grade, "The catalog does not rate this substance: ask the maker."),
  };
}

/** The catalog sets no number on start/stop duty; more than one start an hour counts as such. */
function startStopRule({ options: { starts }, application }: Duty): Rule<JawCoupling> {
  const isCyclic = (starts ?? 0) > 1 || hasTrait(application, "cyclic") || hasTrait(application, "reciprocating");
  const check = makeCheck(START_STOP, { required: starts, source: spiders.source, verdict: "pass", note: "" });
  return ({ element }) => {
    if (isCyclic && element === "Hytrel") {
      return { ...check, verdict: "fail", note: "Hytrel is not recommended for cyclic or start/stop duty." };
    }
    if (starts === undefined) return undefined;
    if (starts > FREQUENT_STARTS) {
      const note = later(
        () =>
          `The catalog has no factor for over ${FREQUENT_STARTS} starts an hour: ask the maker, or use the cj family.`,
      );
      return { ...check, verdict: "verify", note, reason: "unjudged" };
    }
    return {
      ...check,
      verdict: "pass",
      note: "The catalog has no factor for starts; it only rules out Hytrel for start/stop duty.",
    };
  };
}

const MISALIGNMENT_LIMITS = {
  angular: ({ spider }: JawCoupling) => spider.figure("angular"),
  parallel: ({ spider }: JawCoupling) => spider.figure("parallel"),
};

export function jawProcedure(duty: Duty): Procedure<JawCoupling> {
  const factor = jawServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const { chemical } = duty.options;
  const rules: Rule<JawCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    speedRule(duty, (coupling) => speedLimit(coupling, duty.topSpeed)),
    boresRule(duty, (coupling) => coupling.ends),
    ...peakRules(duty),
    temperatureRule(duty, (coupling) => coupling),
    ...limitRules(duty, MISALIGNMENT_LIMITS),
    (coupling) => (chemical === undefined ? undefined : chemicalCheck(chemical, coupling)),
    startStopRule(duty),
    reciprocatingRule(duty, serviceFactors.source),
  ];
  return { factor, requiredTorque, rules, judges: JUDGES };
}
