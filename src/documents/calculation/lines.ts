import type { Verdict } from "../../core/model/check";
import { type Condition, isMet } from "./conditions";
import { type Finding, holds, type Input, type Point } from "./trials";

/** base + slope × input */
export interface Linear {
  readonly input: Input;
  readonly base: number;
  readonly slope: number;
}

export type Figure = number | string | Linear;

/** What a check comes to within some ranges of the inputs. */
export interface Case extends Pick<Finding, "comparison" | "note" | "source"> {
  readonly conditions: readonly Condition[];
  readonly required: Figure;
  readonly allowed: Figure;
  /** With a comparison, the verdict where it holds. Empty where the check is not made. */
  readonly verdict: Verdict | "";
}

/** A row of the sheet's checks. The first case that applies holds, and the last has no conditions. */
export interface Line extends Pick<Finding, "name" | "unit"> {
  readonly id: string;
  readonly cases: readonly Case[];
}

/** A case that shows no figures. */
export function plainCase(conditions: readonly Condition[], verdict: Case["verdict"], note: string, source = ""): Case {
  return { conditions, required: "", allowed: "", verdict, note, source };
}

export function figureAt(figure: Figure, point: Point): number | string {
  return typeof figure === "object" ? figure.base + figure.slope * point[figure.input] : figure;
}

export function applies({ conditions }: Case, point: Point): boolean {
  return conditions.every((condition) => isMet(condition, point));
}

export function caseAt({ cases }: Line, point: Point): Case {
  return cases.find((each) => applies(each, point)) as Case;
}

/** What the sheet's formula for a case gives. */
export function verdictAt({ comparison, required, allowed, verdict }: Case, point: Point): Case["verdict"] {
  if (!comparison) return verdict;
  return holds(comparison, Number(figureAt(required, point)), Number(figureAt(allowed, point))) ? verdict : "fail";
}

/** The inputs that a line's figures or verdict depend on. */
export function inputsOf({ cases }: Line): Input[] {
  const parts = cases.flatMap(({ conditions, required, allowed }) => [...conditions, required, allowed]);
  return [...new Set(parts.flatMap((part) => (typeof part === "object" ? part.input : [])))];
}
