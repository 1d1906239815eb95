import type { Duty } from "../model/duty";
import { statedConditions } from "../model/options";
import type { Choice, Coupling, Factor, Family, Procedure } from "../model/family";
import { catalogFor } from "../families/registry";
import type { Catalog } from "../model/catalog";
import { TORQUE } from "../rules/limits";
import { type Check, joinNotes, type Verdict, withDoubt, worstVerdict } from "../model/check";
import { familyChoice, identify } from "./choice";
import { generalChecks, unjudgedCheck } from "./general-checks";

/** One coupling held against one duty. */
export interface Assessment {
  readonly coupling: Coupling;
  readonly family: Family;
  readonly checks: readonly Check[];
  readonly verdict: Verdict;
  /** False where a stated condition, or a high speed, could not be judged. */
  readonly isJudged: boolean;
  readonly factor: Factor;
  readonly torque: Check;
}

const isList = (result: Check | readonly Check[]): result is readonly Check[] => Array.isArray(result);
const ALWAYS = (): boolean => true;
const NEVER = (): boolean => false;

/** A family's procedure for one duty. Selecting and explaining both run its rules, so they cannot disagree. */
export class Assessor {
  /** A quick test that the torque check would fail. False says nothing. */
  readonly isTooWeak: (coupling: Coupling) => boolean;
  private readonly procedure: Procedure<Coupling>;

  constructor(
    private readonly family: Family,
    private readonly duty: Duty,
    choice: Choice,
    private readonly catalog: Catalog,
  ) {
    this.procedure = family.procedure(duty, choice);
    this.isTooWeak = this.procedure.rules[0]?.isTooWeak ?? NEVER;
  }

  /** The figure that the stiffness check would show, without the cost of the check. */
  stiffnessOf(coupling: Coupling): number | undefined {
    return this.procedure.stiffnessOf?.(coupling).value;
  }

  /** The rules' checks, as far as the first failure for which `stopsAt` holds. */
  checksUntil(coupling: Coupling, stopsAt: (failure: Check) => boolean): Check[] {
    const { factor, rules } = this.procedure;
    const { value, source, doubt } = factor;
    const { description } = this.duty;
    const note = joinNotes(description?.note ?? "", factor.note);
    const stated: Check = { name: "Service factor", required: value, verdict: "pass", note, source };
    const checks = [doubt || description?.doubt ? withDoubt(stated, doubt ?? "") : stated];
    for (const rule of rules) {
      const result = rule(coupling);
      if (!result) continue;
      if (!isList(result)) {
        checks.push(result);
        if (result.verdict === "fail" && stopsAt(result)) break;
        continue;
      }
      for (const check of result) {
        checks.push(check);
        if (check.verdict === "fail" && stopsAt(check)) return checks;
      }
    }
    return checks;
  }

  /** The assessment of a coupling with no failed check, or else its first failure. */
  assessOrFail(coupling: Coupling): Assessment | Check {
    const checks = this.checksUntil(coupling, ALWAYS);
    const last = checks[checks.length - 1] as Check;
    return last.verdict === "fail" ? last : this.conclude(coupling, checks);
  }

  assess(coupling: Coupling): Assessment {
    return this.conclude(coupling, this.checksUntil(coupling, NEVER));
  }

  private conclude(coupling: Coupling, checks: Check[]): Assessment {
    const { factor, judges } = this.procedure;
    for (const check of generalChecks(this.family, this.duty, this.catalog)) if (check) checks.push(check);
    for (const condition of statedConditions(this.duty.options)) {
      if (!judges.includes(condition)) checks.push(unjudgedCheck(condition, this.family, this.duty, this.catalog));
    }
    const torque = checks.find(({ name }) => name === TORQUE);
    if (!torque) throw new Error(`The ${this.family.id} family makes no torque check`);
    return {
      coupling,
      family: this.family,
      checks,
      verdict: worstVerdict(checks),
      isJudged: !checks.some((check) => check.unjudged),
      factor,
      torque,
    };
  }
}

export function assess(coupling: Coupling, duty: Duty, catalog: Catalog = catalogFor(duty.options)): Assessment {
  const { family, choice } = identify(coupling, duty.options, catalog);
  return new Assessor(family, duty, choice, catalog).assess(coupling);
}

/** The torque that a rating in this family must reach. */
export function designTorque(family: Family, duty: Duty, catalog: Catalog): number {
  return family.procedure(duty, familyChoice(family, duty.options, catalog)).requiredTorque;
}
