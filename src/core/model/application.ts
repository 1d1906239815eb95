import { invalid, quote } from "../base/errors";
import { required, scalar } from "../reading/quantities/cells";
import { readPositive } from "../reading/quantities/read";
import { remember } from "../base/remember";
import { findEquipment, type Equipment, type Trait } from "../reading/descriptions/vocabulary";

/** A phrase from the vocabulary, or the user's own service factor. */
export type Application = Equipment | number;

export const MAX_SERVICE_FACTOR = 20;

/** "SF 1.25", "service factor = 1.25" or "1.25 SF". */
const NAMED_FACTOR = /^(?:s\.?f\.?|service factor)[\s=:]*(\d[\d.,]*)$|^(\d[\d.,]*)\s*(?:s\.?f\.?|service factor)$/i;

export function readApplication(cell: unknown): Application {
  return typeof cell === "string" ? readApplicationText(cell) : readApplicationCell(cell);
}

const readApplicationText = remember<string, Application>(readApplicationCell);

function readApplicationCell(cell: unknown): Application {
  const written = scalar(cell, "application");
  const input = typeof written === "string" ? (NAMED_FACTOR.exec(written)?.slice(1).join("") ?? written) : written;
  if (typeof input === "string" && /\p{L}/u.test(input)) return findEquipment(input);
  const factor = required(readPositive(input, "application"), "application", '"centrifugal pump" or a service factor');
  if (factor < 1 || factor > MAX_SERVICE_FACTOR) {
    throw invalid(
      `application ${quote(input)} is not a service factor from 1 to ${MAX_SERVICE_FACTOR}. Give one, or a phrase such as "centrifugal pump".`,
    );
  }
  return factor;
}

export function hasTrait(application: Application, trait: Trait): boolean {
  return typeof application !== "number" && application.traits.includes(trait);
}
