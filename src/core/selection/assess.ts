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

  /** Runs the rules as far as the first check that does not pass, and for which `stopsAt` holds. */
  firstConcern(coupling: Coupling, stopsAt: (concern: Check) => boolean = () => true): Check | undefined {
    for (const rule of this.procedure.rules) {
      for (const check of checksBy(rule, coupling)) if (check.verdict !== "pass" && stopsAt(check)) return check;
    }
    return undefined;
  }

  /** The limit that a size exceeds: a plain failure before one that needs another type, and that before a concession. */
  obstacle(coupling: Coupling): Check | undefined {
    let lesser: Check | undefined;
    const failure = this.firstConcern(coupling, (concern) => {
      if (concern.verdict === "fail" && !concern.needsOtherType) return true;
      if (concern.verdict === "fail") lesser = concern;
      else if (concern.reason === "concession") lesser ??= concern;
      return false;
    });
    return failure ?? lesser;
  }

  /** Whether the checks that hold for every size all pass. */
  canPass(): boolean {
    const { family, duty, catalog, procedure } = this;
    if (factorCheck(procedure.factor, duty).verdict !== "pass") return false;
    return generalChecks(family, procedure.judges, duty, catalog).length === 0;
  }

  assess(coupling: Coupling): Assessment {
    const { family, duty, catalog } = this;
    const { rules, judges, factorOf } = this.procedure;
    const factor = factorOf?.(coupling) ?? this.procedure.factor;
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
