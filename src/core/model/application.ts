import { type CouplingError, invalid, quote } from "../base/errors";
import { type Context, describe } from "../reading/descriptions/describe";
import { type MachineDescription, type OtherDescription, withRemark } from "../reading/descriptions/description";
import { MOTOR_SERVICE_FACTOR, statedBeside } from "../reading/descriptions/stated";
import { misspelledPhrase } from "../reading/descriptions/suggestions";
import type { Equipment, Trait } from "../reading/descriptions/vocabulary";
import { required, scalar } from "../reading/quantities/cells";
import { readPositive } from "../reading/quantities/read";
import { contradicts, type Driver } from "./driver";

/** A phrase from the vocabulary, or the user's own service factor. */
export type Application = Equipment | number;

/** An application, and how the words that gave it were read. A service factor has no description. */
export interface DrivenMachine {
  readonly application: Application;
  readonly description?: MachineDescription | undefined;
}

export const MAX_SERVICE_FACTOR = 20;

/** "SF 1.25", "service factor = 1.25" or "1.25 SF". */
const NAMED_FACTOR = /^(?:s\.?f\.?|service factor)[\s=:]*(\d[\d.,]*)$|^(\d[\d.,]*)\s*(?:s\.?f\.?|service factor)$/i;

function refusal(text: string, { found, subject }: OtherDescription, context: Context | undefined): CouplingError {
  const refuse = (cause: string, remedy: string): CouplingError =>
    invalid("application", `${quote(text)} ${cause}`, remedy);
  switch (found) {
    case "carries people":
      return refuse(
        "may carry people, and the catalogs forbid these couplings for that.",
        /elevator/i.test(text) ? 'For bulk goods, use "bucket elevator".' : "",
      );
    case "no rotating machine":
      return refuse(
        `is read as "${subject}", which is no rotating machine.`,
        "If it is one, name the machine or give a service factor.",
      );
    case "transmission":
      return refuse(
        "does not say what is driven.",
        'Name the machine behind the motor or gearbox, such as "belt conveyor".',
      );
    case "unknown": {
      const meant = context?.inList ? undefined : misspelledPhrase(text);
      const remedy = meant
        ? `try "${meant}"`
        : "a phrase of COUPLING.APPLICATIONS, or explain it with the option terms";
      return refuse("is not known.", `Give a service factor, or ${remedy}.`);
    }
  }
}

function readFactor(input: unknown): number {
  const factor = required(readPositive(input, "application"), "application", '"centrifugal pump" or a service factor');
  if (factor < 1 || factor > MAX_SERVICE_FACTOR) {
    throw invalid(
      "application",
      `${quote(input)} is not a service factor from 1 to ${MAX_SERVICE_FACTOR}.`,
      'Give one, or a phrase such as "centrifugal pump".',
    );
  }
  return factor;
}

export function readDrivenMachine(cell: unknown, context?: Context): DrivenMachine {
  const written = scalar(cell, "application");
  const input = typeof written === "string" ? (NAMED_FACTOR.exec(written)?.slice(1).join("") ?? written) : written;
  if (typeof input !== "string" || !/\p{L}/u.test(input)) return { application: readFactor(input) };
  const description = describe(input, context);
  if (description.found !== "machine") throw refusal(input, description, context);
  return { application: description.application, description };
}

export function readApplication(cell: unknown, context?: Context): Application {
  return readDrivenMachine(cell, context).application;
}

/** Adds what the words say of the driver. A stated driver wins over the one that they name, but not in silence. */
export function withDriverNote(description: MachineDescription, driver: Driver): MachineDescription {
  const { driver: named, isDriverUnclear } = description;
  const noting = (note: string, cause?: string): MachineDescription => withRemark(description, note, cause);
  const isStated = driver.basis === undefined;
  if (isDriverUnclear && !isStated)
    return noting(
      `The words leave the driver unclear, and an ${driver.kind} is taken: give driver.`,
      "unclear as to its driver",
    );
  if (named === undefined) return description;
  if (!isStated) return noting(`The words name the driver: ${named}.`);
  if (!contradicts(driver, named)) return description;
  if (isDriverUnclear) return noting("The words may name an engine, but the stated driver is used.");
  return noting(
    `The words name another driver (${named}) than the stated one, which is used.`,
    "described with another driver than the stated one",
  );
}

/** The words for one duty may state a condition. A list holds them against its row, which may have a gearbox. */
export function withConditionNote(description: MachineDescription, text: string, hasGap: boolean): MachineDescription {
  if (description.basis === "phrase" || description.basis === "term") return description;
  const { demand, spacer, ratio, factor } = statedBeside(text);
  if (!(demand || ratio || (spacer && !hasGap) || factor > MOTOR_SERVICE_FACTOR)) return description;
  const note = `${quote(text)} states a condition that is not checked: move it to an option.`;
  return withRemark(description, note, "described with a condition");
}

export function hasTrait(application: Application, trait: Trait): boolean {
  return typeof application !== "number" && application.traits.includes(trait);
}
