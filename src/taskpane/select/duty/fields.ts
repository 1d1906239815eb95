import { flywheels } from "../../../core/catalog/tables/reference";
import { CONDITION_LABELS, type ConditionName, DUTY_OPTIONS, type Options } from "../../../core/model/options";
import type { Entries } from "../../forms/entry";
import { type FieldSpec, withLabels } from "../../forms/field-spec";

export type OptionName = keyof Options;

/** In the order of a duty's arguments. */
export const ARGUMENTS = ["power", "speed", "application", "driverShaft", "drivenShaft", "units"] as const;
export const REQUIRED = ["power", "speed", "application"] as const;

export type FieldName = (typeof ARGUMENTS)[number] | OptionName;
export type Form = Entries<FieldName>;

function condition(name: ConditionName, extra: Partial<FieldSpec> = {}): FieldSpec {
  const [label, kind] = CONDITION_LABELS[name];
  return { label, kind, ...extra };
}

const DRIVERS = [
  "electric motor",
  "high torque motor",
  "turbine",
  ...[4, 6, 8].map((count) => `${count}-cylinder diesel`),
  "engine",
];

export const FIELDS: Readonly<Record<FieldName, FieldSpec>> = {
  power: { label: "Power", kind: "power", hint: "Or a torque with its unit" },
  speed: { label: "Speed", kind: "speed" },
  application: { label: "Application", hint: "The driven machine, or a service factor", isWide: true },
  driverShaft: { label: "Driver shaft", kind: "length", hint: "Diameter or motor frame" },
  drivenShaft: { label: "Driven shaft", kind: "length", hint: "Not checked if empty" },
  units: { label: "Units" },

  driver: { label: "Driver", hint: "An electric motor if left empty", choices: DRIVERS, isWide: true },
  cylinders: { label: "Cylinders" },
  strokes: { label: "Strokes", hint: "4 if left empty", choices: ["2", "4"] },
  flywheel: condition("flywheel", { hint: "SAE J620 size", choices: flywheels.rows.map(({ id }) => id) }),

  minSpeed: condition("minSpeed", { hint: "Such as idle" }),
  maxSpeed: condition("maxSpeed"),
  starts: condition("starts"),
  shock: condition("shock", { choices: ["light", "medium", "heavy"] }),
  temperature: condition("temperature", { hint: "20 °C if left empty" }),
  temperatureFactor: condition("temperatureFactor", { hint: "From the maker" }),
  peakTorque: condition("peakTorque", { hint: "From the driver" }),
  drivenPeakTorque: condition("drivenPeakTorque"),
  vibratoryTorque: condition("vibratoryTorque", { hint: "± amplitude" }),
  thrust: condition("thrust"),
  chemical: condition("chemical", { hint: "Such as oil" }),
  stiffnessFactor: condition("stiffnessFactor", { hint: "K4 of the GS family" }),

  angular: condition("angular", { label: "Angular offset" }),
  parallel: condition("parallel", { label: "Parallel offset" }),
  axial: condition("axial", { label: "Axial offset" }),
  gap: condition("gap", { hint: "Between shaft ends" }),
  maxDiameter: condition("maxDiameter", { label: "Max diameter" }),
  maxLength: condition("maxLength", { label: "Max length" }),
  key: condition("key", { choices: ["square", "reduced"] }),

  driverInertia: condition("driverInertia"),
  drivenInertia: condition("drivenInertia"),
  stiffness: condition("stiffness", { hint: "Picks the nearest", isWide: true }),
  maxStiffness: condition("maxStiffness", { isWide: true }),
  order: condition("order", { hint: "Pulses per revolution" }),

  family: { label: "Family", hint: "One, or a list: jaw, cj", isWide: true, takesRange: true },
  element: { label: "Element" },
  type: { label: "Type" },
  hub: { label: "Hub" },
  rows: { label: "Spring rows", hint: "Lo-Rez" },
  rank: { label: "Rank by", choices: ["simplest", "least oversize", "price"], isWide: true },
  prices: { label: "Prices", hint: "To rank by price, link your price range in Excel", isWide: true, takesRange: true },
};

export const GROUPS: Readonly<Record<string, readonly OptionName[]>> = {
  "Motor or engine": ["driver", "cylinders", "strokes", "flywheel"],
  "Load and surroundings": [
    "minSpeed",
    "maxSpeed",
    "starts",
    "shock",
    "temperature",
    "temperatureFactor",
    "peakTorque",
    "drivenPeakTorque",
    "vibratoryTorque",
    "thrust",
    "chemical",
    "stiffnessFactor",
  ],
  "Alignment and space": ["angular", "parallel", "axial", "gap", "maxDiameter", "maxLength", "key"],
  Dynamics: ["driverInertia", "drivenInertia", "stiffness", "maxStiffness", "order"],
  "Narrow and rank": ["family", "element", "type", "hub", "rows", "rank", "prices"],
};

export const OPTIONS: readonly OptionName[] = DUTY_OPTIONS.names;
export const FIELD_NAMES: readonly FieldName[] = [...ARGUMENTS, ...OPTIONS];

export function isFieldName(name: string): name is FieldName {
  return (FIELD_NAMES as readonly string[]).includes(name);
}

export function inPaneWords(message: string): string {
  return withLabels(message, FIELDS);
}
