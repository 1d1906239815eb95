import type { Property } from "../../catalog/table";
import { wearLimit } from "./tables";

// What the GS data sheet shares with that of CJ.

export const SOLID = "The hub comes solid, without a bore.";

export function wearProperty(): Property {
  return wearLimit.row("Spider").property("minThickness", "Spider wear limit, share of original thickness");
}
