import { describeProblem } from "../../base/errors";
import { torqueFromPower } from "../../base/units";
import { errataIn, later } from "../../catalog/notes";
import type { Term } from "../../model/factor";
import { ANGULAR, CHEMICAL, PARALLEL, topicOf, TORQUE } from "../../model/topics";
import { checksOf } from "../../rules/bores";
import { capacityOf } from "../../rules/capacity";
import type { Capacity } from "../../model/capacity";
import { spiders } from "./tables";
import type { Duty } from "../../model/duty";
import type { ConditionName } from "../../model/options";
import { isWithin } from "../../base/numbers";
import {
  atMost,
  type Check,
  joinNotes,
  leaveUnjudged,
  makeCheck,
  type Rule,
  type Topic,
  withDoubt,
} from "../../model/check";
import { CURVED_JAW_CATALOG } from "../../rules/catalogs";
import { derived } from "../../rules/figures";
import { axialPlay } from "../curved-jaw/gap";
import { vibratoryRules } from "../curved-jaw/vibration";
import type { Choice, Procedure } from "../../model/family";
import { isOil } from "../../rules/chemicals";
import { COMMON_CONDITIONS } from "../../rules/conditions";
import { ceilingRules, speedRule, statedPeakRules, temperatureRule } from "../../rules/limits";
import { reciprocatingRule } from "../../rules/vibration";
import { assembler, type Assembly, overallLength, parallelLimit, whyNotListed } from "./assembly";
import type { CjCoupling } from "./couplings";
import { cjServiceFactor } from "./factors";
import { fitHubs, flywheelCheck, spacingChecks } from "./fit";
import { SHALLOW_KEYWAY } from "./hubs";

const TYPE_AND_HUB: Topic = { id: "typeAndHub", name: "Type and hub" };

const JUDGES: readonly ConditionName[] = [
  ...COMMON_CONDITIONS,
  "vibratoryTorque",
  "starts",
  "temperature",
  "temperatureFactor",
  "chemical",
  "gap",
  "key",
  "flywheel",
];

/** The angles, and the spacer types' offsets, are stated at this speed. */
const MISALIGNMENT_SPEED = 1500;
const RESISTS = ["oil", "grease", "dirt", "sand", "moisture", "ozone"];
const HUMIDITY = /^(high(ly)? )?humid(ity)?$/;

/** One size is rated for less power at this speed than its torque would carry. */
const POWER_SPEED = 1200;

function ratingCheck(requiredTorque: number, speed: number, { ratedTorque, coupling }: Assembly): Check {
  const check = atMost(TORQUE, requiredTorque, ratedTorque);
  const { value = Infinity, note } = coupling.rating.figure("powerAt1200");
  const isDisputed = errataIn(note).some(({ treatment }) => treatment === "safer");
  if (!isDisputed || speed >= 1800 || isWithin(requiredTorque, torqueFromPower(value, POWER_SPEED))) return check;
  return withDoubt(check, joinNotes("It is above the rated power: ask the maker.", note));
}

function torqueCheck(requiredTorque: number, speed: number, assembly: Assembly): Check {
  const { spacer, ends } = assembly;
  const check = ratingCheck(requiredTorque, speed, assembly);
  const { bushing } = ends[0][0];
  if (bushing)
    return withDoubt(
      check,
      later(() => `This is the spider's rating; bushing ${bushing} has none: ask its supplier.`),
    );
  if (!spacer || spacer.optional("ratedTorque") !== undefined) return check;
  return withDoubt(check, "This is the spider's rating; the spacer table has none for this size: ask the maker.");
}

function misalignmentRules({ options, topSpeed }: Duty): Rule<Assembly>[] {
  const { angular, parallel } = options;
  const atSpeed = (check: Check): Check =>
    topSpeed > MISALIGNMENT_SPEED
      ? withDoubt(check, `The limit is stated at ${MISALIGNMENT_SPEED} rpm: ask the maker for this speed.`)
      : check;
  const rules: Rule<Assembly>[] = [];
  if (angular !== undefined) {
    rules.push((assembly) => atSpeed(atMost(ANGULAR, angular, assembly.angular)));
  }
  if (parallel !== undefined) {
    rules.push((assembly) => {
      const check = atMost(PARALLEL, parallel, parallelLimit(assembly, options));
      if (assembly.type === "CJSPC" && angular !== undefined) {
        return withDoubt(check, "CJSPC is rated for an offset or an angle: ask the maker about both at once.");
      }
      // A drop-out spacer's offset is about its length × tan 1°, and so takes up the whole angle.
      const share = (check.utilization ?? 0) + (angular ?? 0) / (assembly.angular.value ?? 1);
      if (assembly.spacer && !isWithin(share, 1))
        return withDoubt(check, "The printed offset seems to use the whole angle: ask the maker about both at once.");
      return assembly.spacer ? atSpeed(check) : check;
    });
  }
  return rules;
}

function chemicalCheck(chemical: string, coupling: CjCoupling): Check {
  const check = makeCheck(CHEMICAL, {
    required: chemical,
    allowed: RESISTS.join(", "),
    verdict: "pass",
    note: "",
    source: spiders.source,
  });
  if (isOil(chemical) || RESISTS.includes(chemical)) return check;
  if (!HUMIDITY.test(chemical)) return leaveUnjudged(check, "The catalog does not rate this substance: ask the maker.");
  const note = "64D is the spider for high humidity.";
  return coupling.element === "64D" ? { ...check, allowed: "high humidity", note } : leaveUnjudged(check, note);
}

function reducedKeyCheck({ ends }: Assembly): Check {
  const check = makeCheck(topicOf("key"), {
    required: "reduced",
    verdict: "pass",
    note: "",
    source: CURVED_JAW_CATALOG,
  });
  return ends.every((end) => !end || end[0].standard || end[0].isFlange)
    ? { ...check, note: `${SHALLOW_KEYWAY} A reduced key does not raise it.` }
    : leaveUnjudged(check, "The catalog gives no keyway for this hub: ask the maker.");
}

function assemblyRules(duty: Duty, onPeaks: readonly Term[]): Rule<Assembly>[] {
  const peakFactor = onPeaks.reduce((product, { value }) => product * value, 1);
  const { options } = duty;
  const { axial, gap, chemical, key } = options;
  const rules: Rule<Assembly>[] = [
    (assembly) => flywheelCheck(assembly, duty),
    speedRule(duty, ({ maxSpeed }) => maxSpeed),
    (assembly) => checksOf(fitHubs(assembly, duty)),
    temperatureRule(duty, ({ coupling }) => coupling),
    ...statedPeakRules<Assembly>(duty, (topic, peak, { maxTorque }) => ({
      ...atMost(topic, peak * peakFactor, maxTorque, "The peak × K2 × K3."),
      terms: onPeaks,
    })),
    ...vibratoryRules<Assembly>(duty),
    ...misalignmentRules(duty),
    ...ceilingRules<Assembly>(duty, {
      maxDiameter: ({ outsideDiameter }) => outsideDiameter,
      maxLength: (assembly) => overallLength(assembly, options),
    }),
  ];
  if ((axial ?? gap) !== undefined) rules.push((assembly) => spacingChecks(assembly, duty));
  if (chemical !== undefined) rules.push(({ coupling }) => chemicalCheck(chemical, coupling));
  if (key === "reduced") rules.push(reducedKeyCheck);
  return rules;
}

export function cjCapacity(coupling: CjCoupling): Capacity {
  const assembly = assembler(coupling.variant ?? {})(coupling);
  if (!assembly) return capacityOf({ torque: coupling.ratedTorque });
  const { ratedTorque, maxSpeed, ends, angular, parallel, dropOuts, gap, axial } = assembly;
  const longest = dropOuts.at(-1)?.figure("gap");
  return capacityOf({
    torque: ratedTorque,
    speed: maxSpeed,
    hubs: ends.flatMap((end) => end ?? []),
    angular,
    parallel: longest ? undefined : parallel,
    range: coupling,
    gap: derived(longest ?? gap, (nominal) => nominal + axialPlay(axial)),
  });
}

export function cjProcedure(duty: Duty, choice: Choice): Procedure<CjCoupling> {
  const factor = cjServiceFactor(duty.application, duty);
  const requiredTorque = duty.torque * factor.value;
  const assemble = assembler(choice);
  const rules: Rule<CjCoupling>[] = [
    (coupling) => {
      const assembly = assemble(coupling);
      if (assembly) return torqueCheck(requiredTorque, duty.speed, assembly);
      return [
        atMost(TORQUE, requiredTorque, coupling.ratedTorque),
        makeCheck(TYPE_AND_HUB, {
          verdict: "fail",
          note: later(() => describeProblem(whyNotListed(coupling, choice))),
          source: CURVED_JAW_CATALOG,
        }),
      ];
    },
    ...assemblyRules(duty, factor.onPeaks).map((rule): Rule<CjCoupling> => (coupling) => {
      const assembly = assemble(coupling);
      return assembly && rule(assembly);
    }),
    reciprocatingRule(duty, factor.source),
  ];
  // Capacities are of the standard hubs. With a square key, an item may concede a bore.
  const demand = choice.hub || duty.options.key === "square" ? { shafts: [], ...(choice.hub && { gap: 0 }) } : {};
  const { chemical } = duty.options;
  const cannotPass = (coupling: CjCoupling): boolean =>
    chemical !== undefined && chemicalCheck(chemical, coupling).verdict !== "pass";
  return { factor, requiredTorque, demand, rules, cannotPass, judges: JUDGES };
}
