import { attempt, CouplingError } from "../../core/base/errors";
import { defaultUnit, fromCore, toCore, torqueFromPower, type UnitSystem } from "../../core/base/units";
import { catalogFor } from "../../core/families/registry";
import type { Catalog } from "../../core/model/catalog";
import { isWithin } from "../../core/base/numbers";
import { type Check, type Verdict } from "../../core/model/check";
import { type Duty, type DutyInput, dutyWith, readDuty } from "../../core/model/duty";
import { readShaft, type Shaft } from "../../core/model/shaft";
import { cellValue, unitSymbol } from "../../core/reports/values";
import { assess, type Assessment } from "../../core/selection/assess";
import { readDesignation } from "../../core/selection/designations";

export const SHAFTS = ["driverShaft", "drivenShaft"] as const;
export const LOADS = ["torque", "speed"] as const;
export type ShaftInput = (typeof SHAFTS)[number];
export type Input = ShaftInput | (typeof LOADS)[number];

/** What the sheet's input cells amount to, in its units. A shaft of 0 is not given. */
export type Point = Readonly<Record<Input, number>>;

/** A check, in the sheet's units. */
export interface Finding {
  readonly name: string;
  readonly required: number | string;
  readonly allowed: number | string;
  readonly unit: string;
  /** Set where comparing the two figures in this way explains whether the check fails. */
  readonly comparison?: "<=" | ">=" | undefined;
  readonly verdict: Verdict;
  readonly note: string;
  readonly source: string;
}

/** By the id of each check. */
export type Findings = ReadonlyMap<string, Finding>;

/** The id of the one finding where the add-in refuses the inputs. */
export const REFUSAL = "refusal";

const SEVERITY = { "": 0, pass: 0, verify: 1, fail: 2 };

export function isWorse(verdict: Verdict | "", than: Verdict | ""): boolean {
  return SEVERITY[verdict] > SEVERITY[than];
}

/** The torque of one unit of power at 1 rpm. */
export function torquePerPower(units: UnitSystem): number {
  return fromCore(torqueFromPower(toCore(1, defaultUnit("power", units)), 1), "torque", units);
}

export function holds(comparison: Finding["comparison"], required: number, allowed: number): boolean {
  return comparison === "<=" ? isWithin(required, allowed) : isWithin(allowed, required);
}

function comparisonOf({ required, allowed, bounds, verdict }: Check): Finding["comparison"] {
  if (typeof required !== "number" || typeof allowed !== "number") return undefined;
  if (allowed !== bounds?.max && allowed !== bounds?.min) return undefined;
  const comparison = allowed === bounds.max ? "<=" : ">=";
  return holds(comparison, required, allowed) === (verdict !== "fail") ? comparison : undefined;
}

function findingOf(check: Check, units: UnitSystem): Finding {
  const { name, required, allowed, kind, verdict, note, source } = check;
  return {
    name,
    required: cellValue(required, kind, units),
    allowed: cellValue(allowed, kind, units),
    unit: unitSymbol(kind, units),
    comparison: comparisonOf(check),
    verdict,
    note: String(note),
    source,
  };
}

function refusal({ message }: CouplingError): Findings {
  return new Map([
    [REFUSAL, { name: "Inputs", required: "", allowed: "", unit: "", verdict: "fail", note: message, source: "Input" }],
  ]);
}

/** Asks the add-in what it finds for one coupling at other inputs. The sheet's formulas come from its answers alone. */
export class Trials {
  readonly duty: Duty;
  readonly catalog: Catalog;
  readonly assessment: Assessment;
  readonly given: Point;
  /** As given, but with no shafts. */
  readonly origin: Point;
  private readonly duties = new Map<string, Duty>();
  private readonly known = new Map<string, Findings>();

  constructor(
    designation: unknown,
    readonly input: DutyInput,
  ) {
    const duty = readDuty(input);
    this.duty = duty;
    this.catalog = catalogFor(duty.options);
    this.assessment = assess(readDesignation(this.catalog, designation, duty.options.element), duty, this.catalog);
    const { torque, speed, driverShaft, drivenShaft, units } = duty;
    const size = (shaft: Shaft | undefined): number => fromCore(shaft?.diameter ?? 0, "length", units);
    this.given = {
      torque: fromCore(torque, "torque", units),
      speed,
      driverShaft: size(driverShaft),
      drivenShaft: size(drivenShaft),
    };
    this.origin = { ...this.given, driverShaft: 0, drivenShaft: 0 };
  }

  at(point: Point): Findings {
    const key = `${point.torque} ${point.speed} ${point.driverShaft} ${point.drivenShaft}`;
    let findings = this.known.get(key);
    if (!findings) {
      const result = attempt(() => this.assess(point));
      findings = result instanceof CouplingError ? refusal(result) : result;
      this.known.set(key, findings);
    }
    return findings;
  }

  /**
   * The shafts that a cell may stand for. A number typed over an inch shaft on a metric sheet, or the other way round,
   * could be meant in either system, and their bore limits differ.
   */
  private shaftsAt(point: Point, name: ShaftInput): (Shaft | undefined)[] {
    const given = this.duty[name];
    if (given && point[name] === this.given[name]) return [{ ...given, note: "" }];
    const typed = readShaft(point[name], name, this.duty.units);
    return typed && given && given.system !== typed.system ? [typed, { ...typed, system: given.system }] : [typed];
  }

  /** Without shafts. It is read as a formula's would be, so that what the add-in refuses is refused here. */
  private dutyAt({ torque, speed }: Point): Duty {
    const { options, units } = this.duty;
    const { application, inList } = this.input;
    const power = (torque * speed) / torquePerPower(units);
    const key = `${torque} ${speed}`;
    const duty = this.duties.get(key) ?? dutyWith({ application, inList, power, speed }, options, units);
    this.duties.set(key, duty);
    return duty;
  }

  private assess(point: Point): Findings {
    const duty = this.dutyAt(point);
    const findings = new Map<string, Finding>();
    for (const driverShaft of this.shaftsAt(point, "driverShaft")) {
      for (const drivenShaft of this.shaftsAt(point, "drivenShaft")) {
        for (const check of assess(this.assessment.coupling, { ...duty, driverShaft, drivenShaft }, this.catalog)
          .checks) {
          const other = findings.get(check.id);
          if (!other || isWorse(check.verdict, other.verdict)) findings.set(check.id, findingOf(check, duty.units));
        }
      }
    }
    return findings;
  }
}
