import type { Duty } from "../model/duty";
import type { Choice, Coupling, Factor, Family, Procedure } from "../model/family";
import type { Catalog } from "../model/catalog";
import { type Check, findCheck, lowersRank, type Rule, type Verdict, worstVerdict } from "../model/check";
import { TORQUE } from "../model/topics";
import { familyChoice, identify } from "./choice";
import { factorCheck, generalChecks } from "./general-checks";

/** One coupling held against one duty. */
export interface Assessment {
  readonly coupling: Coupling;
  readonly family: Family;
  readonly checks: readonly Check[];
  readonly verdict: Verdict;
  /** False where a check lowers the coupling's rank. */
  readonly isJudged: boolean;
  readonly factor: Factor;
  readonly torque: Check;
}

const isList = (made: Check | readonly Check[]): made is readonly Check[] => Array.isArray(made);

function checksBy(rule: Rule<Coupling>, coupling: Coupling): readonly Check[] {
  const made = rule(coupling) ?? [];
  return isList(made) ? made : [made];
}

/** A family's procedure for one duty. Selecting and explaining both run its rules, so they cannot disagree. */
export class Assessor {
  readonly procedure: Procedure<Coupling>;

  constructor(
    private readonly family: Family,
    private readonly duty: Duty,
    choice: Choice,
    private readonly catalog: Catalog,
  ) {
    this.procedure = family.procedure(duty, choice);
  }

  /** Runs the rules as far as the first failure, or the first for which `stopsAt` holds. */
  firstFailure(coupling: Coupling, stopsAt?: (failure: Check) => boolean): Check | undefined {
    for (const rule of this.procedure.rules) {
      for (const check of checksBy(rule, coupling)) {
        if (check.verdict === "fail" && (!stopsAt || stopsAt(check))) return check;
      }
    }
    return undefined;
  }

  assess(coupling: Coupling): Assessment {
    const { family, duty, catalog } = this;
    const { factor, rules, judges } = this.procedure;
    const checks = [factorCheck(factor, duty)];
    for (const rule of rules) checks.push(...checksBy(rule, coupling));
    checks.push(...generalChecks(family, judges, duty, catalog));
    const torque = findCheck(checks, TORQUE);
    if (!torque) throw new Error(`The ${family.id} family makes no torque check`);
    const isJudged = !checks.some(lowersRank);
    return { coupling, family, checks, verdict: worstVerdict(checks), isJudged, factor, torque };
  }
}

export function assess(coupling: Coupling, duty: Duty, catalog: Catalog): Assessment {
  const { family, choice } = identify(coupling, duty.options, catalog);
  return new Assessor(family, duty, choice, catalog).assess(coupling);
}

/** The torque that a rating in this family must reach. */
export function designTorque(family: Family, duty: Duty, catalog: Catalog): number {
  return family.procedure(duty, familyChoice(family, duty.options, catalog)).requiredTorque;
}
