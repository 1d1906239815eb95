import { catalogFor } from "../../families/registry";
import { firstPassing } from "../../selection/select";
import type { Line } from "./line";

/** Names the first coupling that passes, for a row whose own has something left to verify. */
export function passingNote({ selection, duty, doubts }: Extract<Line, { kind: "sized" }>): string {
  // A doubt about the row itself would hold for any other coupling too.
  if (selection.verdict === "pass" || doubts.some(({ stake }) => stake === "size")) return "";
  const passing = firstPassing(selection, duty, catalogFor(duty.options));
  return passing ? `The first coupling that passes is ${passing.coupling.designation}.` : "";
}
