import { Terms } from "../../../core/reading/descriptions/terms";
import { readDrivenMachine } from "../../../core/model/application";
import { describeDriver } from "../../../core/model/driver";
import { readSpeed } from "../../../core/model/duty";
import { DUTY_OPTIONS } from "../../../core/model/options";
import { describeShaft, readShaft } from "../../../core/model/shaft";
import { attempt, CouplingError, invalid } from "../../../core/base/errors";
import { readUnits, required } from "../../../core/reading/quantities/cells";
import { formatNumber, formatQuantity } from "../../../core/base/format";
import { readPositiveMeasure } from "../../../core/reading/quantities/read";
import { torqueFromPower, type UnitSystem } from "../../../core/base/units";
import { PriceList } from "../../../core/reading/prices/price-list";
import { isStated, LINK_LOST, unitsOf, type Value } from "../../forms/entry";
import { type CatalogField, catalogOf } from "./form-catalog";
import { type FieldName, FIELDS, type Form, inPaneWords, type OptionName } from "./fields";

/** How a field was read, or what is wrong with it. Both are absent for an empty field. */
export interface Reading {
  readonly text?: string;
  readonly error?: string;
}

function describePower(value: Value, units: UnitSystem, speed: number | undefined): string {
  const measure = required(readPositiveMeasure(value, "power", ["power", "torque"], units), "power", "15 kW");
  const read = formatQuantity(measure.value, measure.unit.kind, units);
  if (measure.unit.kind === "torque") return `${read} of torque`;
  return speed ? `${read}, ${formatQuantity(torqueFromPower(measure.value, speed), "torque", units)}` : read;
}

function describeShaftField(value: Value, name: FieldName, units: UnitSystem, speed: number | undefined): string {
  const shaft = readShaft(value, name, units, speed);
  if (!shaft) return "Not given";
  const isOwnSystem = shaft.system === (units === "US" ? "inch" : "metric") && !shaft.spline;
  return describeShaft(shaft) + (isOwnSystem ? "" : ` (${formatQuantity(shaft.diameter, "length", units)})`);
}

function describeOption(value: Value, name: Exclude<OptionName, CatalogField>, units: UnitSystem): string {
  const read = DUTY_OPTIONS.readers[name](value, name, units);
  const { kind } = FIELDS[name];
  if (read === undefined) return "Not given";
  if (typeof read === "number") return kind ? formatQuantity(read, kind, units) : formatNumber(read);
  if (typeof read === "string") return name === "flywheel" ? `SAE ${read}` : read;
  if (read instanceof PriceList) return `${read.listings.length} prices`;
  if (read instanceof Terms) return `${read.terms.length} terms`;
  return describeDriver(read);
}

function describe(value: Value, name: FieldName, units: UnitSystem, form: Form): string {
  const readable = attempt(() => readSpeed(form.speed?.value));
  const speed = readable instanceof CouplingError ? undefined : readable;
  switch (name) {
    case "power":
      return describePower(value, units, speed);
    case "speed":
      return formatQuantity(readSpeed(value), "speed", units);
    case "application": {
      const terms = DUTY_OPTIONS.readers.terms(form.terms?.value, "terms");
      const { application, description } = readDrivenMachine(value, { terms, inList: form.application?.inList });
      return description ? description.note || description.readAs : `Service factor ${String(application)}`;
    }
    case "driverShaft":
    case "drivenShaft":
      return describeShaftField(value, name, units, speed);
    case "units":
      return readUnits(value);
    case "family":
      return (catalogOf(form).searched ?? []).map(({ id }) => id).join(", ") || "Not given";
    case "catalog": {
      const [own] = catalogOf({ ...form, family: undefined }).searched ?? [];
      return own ? `${own.couplings().length} couplings` : "Not given";
    }
    case "columns":
      return `${DUTY_OPTIONS.readers.columns(value, name)?.length ?? 0} headings`;
    default:
      return describeOption(value, name, units);
  }
}

/** Uses the readers that the formulas use, one field at a time, so that every field can show its own fault. */
export function readField(form: Form, name: FieldName): Reading {
  const entry = form[name];
  if (!isStated(entry)) return {};
  const text = attempt(() => {
    if (entry.isLost) throw invalid({ argument: name, cause: LINK_LOST });
    return describe(entry.value, name, unitsOf(form), form);
  });
  return text instanceof CouplingError ? { error: inPaneWords(text.message) } : { text };
}
