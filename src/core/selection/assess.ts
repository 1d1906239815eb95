import { spend } from "../base/work";
import type { Duty } from "../model/duty";
import type { Factor } from "../model/factor";
import type { Choice, Coupling, Family, Procedure } from "../model/family";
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

export const isFailure = ({ verdict }: Check): boolean => verdict === "fail";
export const isPlainFailure = (check: Check): boolean => isFailure(check) && !check.needsOtherType;
const isConcern = ({ verdict }: Check): boolean => verdict !== "pass";
const NONE: readonly Check[] = [];

/** Gives the index of the first check added. */
function addChecks(checks: Check[], rule: Rule<Coupling>, coupling: Coupling): number {
  const start = checks.length;
  const made = rule(coupling);
  if (made === undefined) return start;
  spend("rule");
  if (isList(made)) for (const check of made) checks.push(check);
  else checks.push(made);
  return start;
}

/** The rule's checks that do not pass. */
function concernsBy(rule: Rule<Coupling>, coupling: Coupling): readonly Check[] {
  const made = rule(coupling);
  if (made === undefined) return NONE;
  spend("rule");
  if (isList(made)) return made.some(isConcern) ? made.filter(isConcern) : NONE;
  return isConcern(made) ? [made] : NONE;
}

/** A family's procedure for one duty. Selecting and explaining both run its rules, so they cannot disagree. */
export class Assessor {
  readonly procedure: Procedure<Coupling>;
  /** The last rule to stop a size. What stops one size mostly stops the next. */
  private suspect: Rule<Coupling> | undefined;
  /** The last size that all the rules were run on, which is mostly the one that is then assessed. */
  private examined: { coupling: Coupling; checks: readonly Check[] } | undefined;

  constructor(
    private readonly family: Family,
    private readonly duty: Duty,
    readonly choice: Choice,
    private readonly catalog: Catalog,
  ) {
    spend("procedure");
    this.procedure = family.procedure(duty, choice);
  }

  /** Runs the rules as far as the first check that does not pass, and for which `stopsAt` holds. */
  firstConcern(coupling: Coupling, stopsAt = isConcern): Check | undefined {
    for (const rule of this.procedure.rules) {
      const check = concernsBy(rule, coupling).find(stopsAt);
      if (!check) continue;
      this.suspect = rule;
      return check;
    }
    return undefined;
  }

  /** Whether the rule that stopped the last size stops this one. */
  stopsAgain(coupling: Coupling, stopsAt: (check: Check) => boolean): boolean {
    return this.suspect !== undefined && concernsBy(this.suspect, coupling).some(stopsAt);
  }

  passes(coupling: Coupling): boolean {
    return !this.stopsAgain(coupling, isConcern) && !this.firstConcern(coupling);
  }

  /** The limit that a size exceeds: a plain failure before one that needs another type, and that before a concession. */
  obstacle(coupling: Coupling): Check | undefined {
    const checks: Check[] = [];
    let lesser: Check | undefined;
    for (const rule of this.procedure.rules) {
      for (let index = addChecks(checks, rule, coupling); index < checks.length; index++) {
        const check = checks[index] as Check;
        if (isFailure(check)) this.suspect = rule;
        if (isPlainFailure(check)) return check;
        if (isFailure(check)) lesser = check;
        else if (check.reason === "concession" && isConcern(check)) lesser ??= check;
      }
    }
    this.examined = { coupling, checks };
    return lesser;
  }

  /** Whether the checks that hold for every size of this one's run all pass. */
  canPass(coupling: Coupling): boolean {
    const { family, duty, catalog, procedure } = this;
    if (procedure.cannotPass?.(coupling) || factorCheck(procedure.factor, duty).verdict !== "pass") return false;
    return generalChecks(family, procedure.judges, duty, catalog).length === 0;
  }

  assess(coupling: Coupling): Assessment {
    const { family, duty, catalog } = this;
    spend("assessment");
    const { rules, judges, factorOf } = this.procedure;
    const factor = factorOf?.(coupling) ?? this.procedure.factor;
    const checks = [factorCheck(factor, duty)];
    if (this.examined?.coupling === coupling) checks.push(...this.examined.checks);
    else for (const rule of rules) addChecks(checks, rule, coupling);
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
