import { capitalize } from "../../../core/base/text";
import { OPTIONS } from "../../../core/model/options";
import { OPTION_NAMES } from "../../../core/quoting/schedule/list-layout";
import type { Item } from "../../controls/dropdown";
import type { Role } from "../job";

const item = (value: string, text = capitalize(value)): Item => ({ value, text });
const inUnits = (name: string, ...units: string[]): Item[] => units.map((unit) => item(`${name} (${unit})`));
const IGNORE = item("ignore", "Ignore this column");
const TORQUES = ["Nm", "kNm", "lb-in", "lb-ft"];

const UNITS_BY_KIND: Readonly<Record<string, readonly string[]>> = { length: ["mm", "in"], temperature: ["°C", "°F"] };

const conditions = OPTION_NAMES.flatMap((name): Item[] => {
  const { label, kind = "" } = OPTIONS[name] as { label: string; kind?: string };
  const units = UNITS_BY_KIND[kind]?.map((unit) => ` (${unit})`) ?? [""];
  return units.map((unit) => ({ value: name + unit, text: label + unit, group: "Conditions" }));
});

/** What a column can be said to hold, as the option `columns` takes it. */
// prettier-ignore
export const MEANINGS: Readonly<Record<Role, readonly Item[]>> = {
  list: [
    IGNORE, item("tag"), item("application", "Application (the machine)"), item("quantity"),
    ...inUnits("power", "kW", "hp", "W"), item("speed", "Speed (rpm)"), item("poles"), item("frequency", "Supply frequency"),
    ...inUnits("driver shaft", "mm", "in"), item("frame", "Motor frame"), ...inUnits("driven shaft", "mm", "in"),
    item("driven speed", "Driven speed (rpm)"), item("ratio", "Gear ratio"), item("side", "Side of the gearbox"),
    item("duty", "Units on duty"), item("standby", "Units on standby"), ...conditions,
  ],
  prices: [
    IGNORE, item("price each"), item("price (per 100)"), item("part"), item("item number"), item("designation"),
    ...inUnits("bore", "mm", "in"), item("currency"), item("per", "Pieces that the price is for"),
    item("minimum quantity"), item("discount", "Discount to take off"), item("multiplier", "Multiplier to apply"),
  ],
  catalog: [
    IGNORE, item("size"), item("element"), ...inUnits("rated torque", ...TORQUES), ...inUnits("power per 100 rpm", "kW", "hp"),
    ...inUnits("max torque", ...TORQUES), item("max speed", "Max speed (rpm)"), ...inUnits("min bore", "mm", "in"),
    ...inUnits("max bore", "mm", "in"), item("item number"), item("factors", "Family of service factors"),
  ],
};
