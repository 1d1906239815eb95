import { invalid, quote } from "../../base/errors";
import { scalar } from "../../reading/quantities/cells";
import { readPositive, readQuantity } from "../../reading/quantities/read";
import type { UnitSystem } from "../../base/units";
import { type Damping, lossOf } from "../train/damping";

/** Past this, a figure is far more likely a percentage or a viscous damping than a real loss. */
const MAX_LOSS = 2;
const LABELED = /^(?:(ψ|psi|relative damping)|dm|q|vr|(?:dynamic )?magnifier)\s*[=:]?\s*(?=[-\d.,])/i;

function checkLoss(loss: number, cell: unknown, name: string): Damping {
  if (loss <= MAX_LOSS) return { viscous: 0, loss };
  throw invalid(
    name,
    `${quote(cell)} is too much damping.`,
    "Give ψ up to 12.5, or a dynamic magnifier of 0.5 or more.",
  );
}

export function readRelativeDamping(cell: unknown, name: string): Damping {
  return checkLoss(lossOf(readPositive(cell, name) ?? 0), cell, name);
}

export function readMagnifier(cell: unknown, name: string): Damping {
  return checkLoss(1 / (readPositive(cell, name) ?? Infinity), cell, name);
}

/** A viscous damping, "psi 0.6" or "DM 8". */
export function readDamping(cell: unknown, name: string, units: UnitSystem): Damping {
  const input = scalar(cell, name);
  const label = typeof input === "string" ? LABELED.exec(input) : null;
  if (label) return (label[1] ? readRelativeDamping : readMagnifier)(label.input.slice(label[0].length), name);
  if (typeof input === "string" && /^\p{L}/u.test(input)) {
    throw invalid(
      name,
      `${quote(input)} is not known.`,
      'Give a viscous damping, or write it like "psi 0.6" or "DM 8".',
    );
  }
  return { viscous: readQuantity(input, name, "damping", units) ?? 0, loss: 0 };
}
