import { catalogFor } from "../../../core/families/registry";
import type { Catalog } from "../../../core/model/catalog";
import { priceOf } from "../../../core/quoting/prices/pricing";
import { type Duty, type DutyInput, readDuty } from "../../../core/model/duty";
import { attempt, CouplingError } from "../../../core/base/errors";
import { type Shortlist, shortlist } from "../../../core/selection/select";
import { isStated } from "../../forms/entry";
import {
  ARGUMENTS,
  FIELD_NAMES,
  type FieldName,
  type Form,
  inPaneWords,
  isFieldName,
  OPTIONS,
  REQUIRED,
} from "./fields";
import { readField, type Reading } from "./readings";

export interface Result extends Shortlist {
  readonly duty: Duty;
  readonly catalog: Catalog;
}

export interface Sizing {
  readonly readings: Readonly<Record<FieldName, Reading>>;
  readonly missing: readonly FieldName[];
  readonly faulty: readonly FieldName[];
  /** A refusal that belongs to no one field. */
  readonly error?: string;
  readonly result?: Result;
}

export function dutyInput(form: Form): DutyInput {
  const [power, speed, application, driverShaft, drivenShaft, units] = ARGUMENTS.map((name) => form[name]?.value);
  const options = OPTIONS.flatMap((name) => (isStated(form[name]) ? [name, form[name].value] : []));
  return { power, speed, application, driverShaft, drivenShaft, units, options, inList: form.application?.inList };
}

function search(form: Form): Result {
  const duty = readDuty(dutyInput(form));
  const catalog = catalogFor(duty.options);
  return { duty, catalog, ...shortlist(duty, catalog, priceOf) };
}

/** There is a result only where every field can be read: no condition is ever left out. */
export function size(form: Form): Sizing {
  const readings = Object.fromEntries(FIELD_NAMES.map((name) => [name, readField(form, name)])) as Sizing["readings"];
  const missing = REQUIRED.filter((name) => !isStated(form[name]));
  const faulty = FIELD_NAMES.filter((name) => readings[name].error);
  if (missing.length + faulty.length > 0) return { readings, missing, faulty };

  const result = attempt(() => search(form));
  if (!(result instanceof CouplingError)) return { readings, missing, faulty, result };
  const error = inPaneWords(result.message);
  const { argument: subject = "" } = result;
  if (!isFieldName(subject)) return { readings, missing, faulty, error };
  return { readings: { ...readings, [subject]: { error } }, missing, faulty: [subject] };
}
