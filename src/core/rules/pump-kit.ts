import { eitherOf, sentences } from "../base/text";
import { flywheelHousings, flywheels, housings, pumpHousings, pumpPlates } from "../catalog/tables/reference";
import { type Check, findCheck, makeCheck, type Rule, toVerify, withDoubt } from "../model/check";
import type { Duty, Setting } from "../model/duty";
import type { Coupling } from "../model/family";
import { readPumpFlange } from "../model/housing";
import { type CouplingPart, makePart } from "../model/part";
import { topicOf } from "../model/topics";
import { hubShaft } from "./flywheel";
import { listPlates, plateFor } from "./pump-plates";
import { doubtOrRefuse } from "./refusals";
import { isHydraulicPump } from "./tuning";

// What carries a hydraulic pump on an engine: a plate on an SAE flywheel housing or, for an engine that has none, a
// housing of its own (Lovejoy Torsional Couplings, Pump Mounting Plates and Housings).

export const KIT_CONDITIONS = ["housing", "pumpFlange", "standoff"] as const;

const HOUSING = topicOf("housing");
const PUMP_FLANGE = topicOf("pumpFlange");
const STANDOFF = topicOf("standoff");
const STOCK_FLANGE = /^(SAE [A-D]( |$)|DIN)/;

const { source } = pumpPlates;

function pumpHousingCheck({ designation }: Coupling, engine: string): Check {
  const sizes = [...new Set(pumpHousings.rows.map((row) => row.text("coupling")))];
  const note = `The maker supplies this engine's pump housing as a kit with ${eitherOf(sizes)}.`;
  const check = makeCheck(HOUSING, { required: engine, verdict: "pass", note, source: pumpHousings.source });
  return sizes.includes(designation) ? check : withDoubt(check, "", "unjudged");
}

/** A coupling lies within its flywheel's diameter, so it fits any housing that the flywheel does. */
export function housingCheck(coupling: Coupling, { options, isFlywheelAssumed }: Setting): Check | undefined {
  const { housing, flywheel = "" } = options;
  if (housing === undefined) return undefined;
  if (pumpHousings.find(housing)) return pumpHousingCheck(coupling, housing);
  const result = (verdict: Check["verdict"], note: string, reason?: Check["reason"]): Check =>
    makeCheck(HOUSING, { required: `SAE ${housing}`, verdict, reason, note, source: flywheelHousings.source });
  if (isFlywheelAssumed)
    return result("verify", `Its usual flywheel, SAE ${flywheel}, is assumed: give flywheel.`, "assumption");
  if (flywheelHousings.find(`${flywheel} ${housing}`))
    return result("pass", `The catalog pairs it with an SAE ${flywheel} flywheel.`);
  const bore = housings.find(housing)?.number("pilot");
  if (bore === undefined) return result("verify", "The catalog has nothing for this housing: ask the maker.", "advice");
  if (flywheels.row(flywheel).number("pilot") >= bore)
    return result("fail", `An SAE ${flywheel} flywheel is too large for an SAE ${housing} housing.`);
  return result("verify", `The catalog does not pair it with an SAE ${flywheel} flywheel.`, "advice");
}

/** As it is stated, or else the one that goes with the pump's spline. */
function pumpFlangeOf(setting: Setting): string | undefined {
  return setting.options.pumpFlange ?? readPumpFlange(hubShaft(setting)?.spline, "drivenShaft");
}

function pumpFlangeCheck(setting: Setting, isPump: boolean): Check | undefined {
  const { housing, pumpFlange } = setting.options;
  if (housing === undefined)
    return pumpFlange ? toVerify(PUMP_FLANGE, "The plate depends on the housing: give housing.", source) : undefined;
  const required = pumpFlangeOf(setting);
  if (required === undefined)
    return isPump
      ? toVerify(PUMP_FLANGE, "The parts list has no plate for the pump: give pumpFlange.", source)
      : undefined;
  const check = makeCheck(PUMP_FLANGE, { required, allowed: "SAE A to D, DIN", verdict: "pass", note: "", source });
  if (!STOCK_FLANGE.test(required)) return withDoubt(check, "Its plate is made to order: ask the maker.", "advice");
  return pumpFlange ? check : withDoubt(check, "It is taken from the spline: give pumpFlange.");
}

/** Whether the drive needs a plate or housing for its pump, and too little is stated to list one. */
export function lacksPumpMount(checks: readonly Check[]): boolean {
  const check = findCheck(checks, PUMP_FLANGE);
  return check !== undefined && check.required === undefined;
}

function standoffCheck({ options: { housing = "", standoff } }: Setting): Check | undefined {
  if (standoff === undefined) return undefined;
  const found = plateFor(housing, standoff);
  const note = found
    ? `Plate: ${found.plate}${found.ring ? ` with ${found.ring}` : ""}, by dimension L. The drawing is not available, so the maker must confirm that the hub engages.`
    : "Plates are listed for the SAE housings 1 to 6 only.";
  return { ...toVerify(STANDOFF, note, source), kind: STANDOFF.kind, required: standoff };
}

/** Judges KIT_CONDITIONS. */
export function kitRule(duty: Duty, isPump = isHydraulicPump): Rule<Coupling> {
  if (KIT_CONDITIONS.every((name) => duty.options[name] === undefined)) return () => undefined;
  const checks = [pumpFlangeCheck(duty, isPump(duty)), standoffCheck(duty)];
  return (coupling) => [housingCheck(coupling, duty), ...checks].filter((check) => check !== undefined);
}

/** The plate or housing, and any spacer ring, where the housing and the pump's flange are known. */
export function kitParts(coupling: Coupling, setting: Setting): CouplingPart[] {
  const { housing, standoff, pumpFlange } = setting.options;
  const housingDoubt = doubtOrRefuse(coupling.designation, housingCheck(coupling, setting), setting);
  const flange = pumpFlangeOf(setting);
  if (housing === undefined || flange === undefined) return [];
  const note = sentences(
    housingDoubt,
    doubtOrRefuse(coupling.designation, pumpFlangeCheck(setting, true), setting),
    !pumpFlange?.endsWith("-bolt") && "Specify the pump's bolt pattern.",
  );
  const extra = (title: string, details: string[], remark = ""): CouplingPart =>
    makePart("flange", "", title, { details, note: remark, isExtra: true });
  if (pumpHousings.find(housing)) return [extra("Pump mounting housing", [housing, `${flange} pump`], note)];
  const { plate, ring } = (standoff === undefined ? undefined : plateFor(housing, standoff)) ?? {};
  const choices = !plate && listPlates(housing);
  const details = [`SAE ${housing} housing`, `${flange} pump`, ...(plate ? [plate] : [])];
  return [
    extra("Pump mounting plate", details, sentences(note, choices && `Specify ${choices}, or give standoff.`)),
    ...(ring ? [extra(ring, [])] : []),
  ];
}
