/** A search passes over hundreds of sizes that are plainly too small. A screen tells them by a division, and makes no check. */
import { isWithin } from "../base/numbers";
import { errataIn } from "../catalog/notes";
import type { Figure } from "../catalog/table";

/**
 * Above 1 only where its rule is sure to fail, and then no more than the product of the utilizations that fail.
 * It may always answer 1, and the rule is then run.
 */
export type Screen<Subject> = (coupling: Subject) => number;

/** How many times `required` is the limit, where `atMost` is sure to fail; else 1. An erratum may concede the excess. */
export function excessOver(required: number, { value = 0, note }: Figure): number {
  if (value <= 0 || isWithin(required, value)) return 1;
  return typeof note === "string" || errataIn(note).length === 0 ? required / value : 1;
}

/** A rule that amends another has no screen until it is given one, since it may forgive what the other fails. */
export function screened<Subject, Made>(
  rule: ((coupling: Subject) => Made) & { screen?: Screen<Subject> },
  screen: Screen<Subject>,
): (coupling: Subject) => Made {
  rule.screen = screen;
  return rule;
}
