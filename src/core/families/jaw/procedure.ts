import { once } from "../../base/once";
import { later } from "../../catalog/notes";
import type { Figure } from "../../catalog/table";
import { CHEMICAL } from "../../model/topics";
import { ratings, serviceFactors, speeds, spiders } from "./tables";
import { type Application, hasTrait } from "../../model/application";
import type { Capacity } from "../../model/capacity";
import type { Driver } from "../../model/driver";
import type { Duty, Setting } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { type Check, joinNotes, makeCheck, type Rule, type Topic } from "../../model/check";
import type { Factor } from "../../model/factor";
import type { Procedure } from "../../model/family";
import { boresRule } from "../../rules/bores";
import { capacityOf } from "../../rules/capacity";
import { isOil } from "../../rules/chemicals";
import { PEAK_CONDITIONS } from "../../rules/conditions";
import { limitRules, speedRule, temperatureRule, torqueRule } from "../../rules/limits";
import { noFlangeRule } from "../../rules/mounting";
import { reciprocatingRule } from "../../rules/vibration";
import { tableFactor } from "../../rules/service-factor";
import type { JawCoupling } from "./couplings";
import { spacingChecks, widestGap } from "./fit";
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
  "flywheel",
  "gap",
  "axial",
];

/** Chart 1 has no factor for starts. Above this many an hour, the CJ table of K2 asks for one on a like coupling. */
const FREQUENT_STARTS = 100;

type DriverColumn = (typeof serviceFactors.columnKeys)[number];

/** Three cylinders fall between two columns, and an unknown number could be in any of three. */
function driverColumns({ kind, cylinders }: Driver): DriverColumn[] {
  if (kind === "electric motor") return ["motor"];
  if (kind === "high torque motor") return ["highTorqueMotor"];
  if (kind === "turbine" || (cylinders ?? 0) >= 4) return ["turbine"];
  if (cylinders === undefined) return ["oneCylinder", "twoCylinders", "turbine"];
  return cylinders === 3 ? ["twoCylinders", "turbine"] : [cylinders === 1 ? "oneCylinder" : "twoCylinders"];
}

export function jawServiceFactor(application: Application, { driver }: Setting): Factor {
  const { column, factor } = driverColumns(driver)
    .map((column) => ({ column, factor: tableFactor("jaw", application, serviceFactors, column) }))
    .reduce((severest, next) => (next.factor.value > severest.factor.value ? next : severest));
  if (typeof application === "number") return factor;
  const assumed = driver.kind === "engine" && driver.cylinders === undefined ? ", as cylinders is not given" : "";
  const note = joinNotes(factor.note, `Column "${serviceFactors.file.columns[column].label}"${assumed}.`);
  return { value: factor.value, source: factor.source, note };
}

const printedSpeeds = once(() => speeds.rows.map((row) => ({ row, limit: row.number("maxSpeed") })));

/** The one printed speed limit, where the speed is above it. */
export function exceededSpeed(speed: number): (typeof speeds.rows)[number] | undefined {
  return printedSpeeds().find(({ limit }) => speed > limit)?.row;
}

function speedLimit({ maxSpeed, speedIsInferred }: JawCoupling, speed: number): Figure {
  if (maxSpeed.value !== undefined && !speedIsInferred) return maxSpeed;
  const exceeded = exceededSpeed(speed);
  if (!exceeded) return maxSpeed;
  const note = later(
    () =>
      `The catalog gives no limit for this size and spider, and ${exceeded.id} ends at ${exceeded.text("maxSpeed")} rpm: ask the maker.`,
  );
  return { ...maxSpeed, value: undefined, note };
}

/** A larger size is hardly faster than the one whose limit is exceeded, so it ranks after all that are merely unknown. */
function jawSpeedRule(duty: Duty): Rule<JawCoupling> {
  const rule = speedRule<JawCoupling>(duty, (coupling) => speedLimit(coupling, duty.topSpeed));
  const exceeded = exceededSpeed(duty.topSpeed);
  if (!exceeded) return rule;
  const bore = ratings.row(exceeded.text("size")).number("maxBoreMetric");
  return (coupling) => {
    const check = rule(coupling);
    const isLarger = coupling.rating.number("maxBoreMetric") >= bore;
    return isLarger && check.verdict === "verify" ? { ...check, reason: "concession" } : check;
  };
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

export function jawCapacity(coupling: JawCoupling): Capacity {
  const { ratedTorque, ends, spider, rating } = coupling;
  return capacityOf({
    torque: ratedTorque,
    hubs: ends[0],
    angular: spider.figure("angular"),
    parallel: spider.figure("parallel"),
    range: coupling,
    gap: widestGap(rating),
  });
}

export function jawProcedure(duty: Duty): Procedure<JawCoupling> {
  const factor = jawServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const { chemical, gap } = duty.options;
  const rules: Rule<JawCoupling>[] = [
    torqueRule(requiredTorque, (coupling) => coupling.ratedTorque),
    noFlangeRule(duty, ratings.source),
    jawSpeedRule(duty),
    boresRule(duty, (coupling) => coupling.ends),
    ...peakRules(duty),
    temperatureRule(duty, (coupling) => coupling),
    ...limitRules(duty, MISALIGNMENT_LIMITS),
    (coupling) => (chemical === undefined ? undefined : chemicalCheck(chemical, coupling)),
    startStopRule(duty),
    (coupling) => spacingChecks(coupling, duty.options),
    reciprocatingRule(duty, serviceFactors.source),
  ];
  const cannotPass = (coupling: JawCoupling): boolean =>
    gap !== undefined || (chemical !== undefined && chemicalCheck(chemical, coupling).verdict !== "pass");
  return { factor, requiredTorque, rules, cannotPass, judges: JUDGES };
}
