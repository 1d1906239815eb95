import { pumpHousings } from "../../catalog/tables/reference";
import type { Duty } from "../../model/duty";
import type { Asked } from "../../model/inquiry";
import type { ConditionName } from "../../model/options";
import { isHydraulicPump } from "../../rules/tuning";

export const WORKSHEET_LABELS: Partial<Record<ConditionName, string>> = {
  minSpeed: "Idle speed",
  temperature: "Ambient temperature",
  driverInertia: "Engine inertia, with flywheel",
};

/** What the Coupling Selection Worksheet for Engine Applications asks (Lovejoy Torsional Couplings). Any maker needs it. */
export function engineWorksheet(duty: Duty): Asked[] {
  const { driver, options, isFlywheelAssumed } = duty;
  const { flywheel, housing = "" } = options;
  const isPump = isHydraulicPump(duty);
  return [
    { name: "Engine manufacturer and model", value: pumpHousings.find(housing)?.id },
    { name: "Displacement" },
    { name: "Fuel", value: driver.fuel, note: "Diesel, gasoline, natural gas or other." },
    { name: "Strokes", value: driver.strokes, note: "2 or 4; the checks assume 4." },
    { name: "Cylinders", value: driver.cylinders },
    { name: "Piston configuration", value: driver.layout, note: "In-line, or vee with its angle." },
    "minSpeed",
    "maxSpeed",
    "flywheel",
    "housing",
    {
      name: "Driven from",
      value: flywheel && !isFlywheelAssumed ? "flywheel" : undefined,
      note: "Flywheel, front PTO or other.",
    },
    {
      name: "Equipment mounting",
      value: options.pumpFlange && "flange-mounted",
      note: "Flange-mounted to the engine's pilot, or independent of it.",
    },
    ...(isPump ? (["pumpFlange"] as const) : []),
    "temperature",
    "driverInertia",
    { name: "Flywheel inertia", kind: "inertia" },
    "drivenInertia",
    { name: "Mass-elastic diagram", note: "Attach one if there is one, with the inertia of each driven machine." },
  ];
}
