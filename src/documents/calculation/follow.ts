import { between, type Condition, unchanged } from "./conditions";
import { type Case, caseAt, type Figure, figureAt, inputsOf, type Line, plainCase, verdictAt } from "./lines";
import { type Run, runs, samples } from "./scan";
import {
  type Finding,
  type Input,
  isWorse,
  LOADS,
  type Point,
  REFUSAL,
  type ShaftInput,
  SHAFTS,
  type Trials,
} from "./trials";

const SIDES = ["required", "allowed"] as const;
type Side = (typeof SIDES)[number];

const NOT_MADE = "Does not apply to these inputs.";
const NO_FIGURES = "The figures follow a curve, so only the add-in can show them for these inputs.";
const NUMBER = /\d+(?:\.\d+)?/g;

/** A figure that follows a curve, or two inputs at once, has no formula on the sheet. */
class Curved extends Error {}

function isClose(first: number | string, second: number | string, tolerance = 1e-11): boolean {
  if (typeof first !== "number" || typeof second !== "number") return first === second;
  return Math.abs(first - second) <= tolerance * Math.abs(first);
}

/** A comparison settles between pass and fail by itself, so those two can share a case. */
const verdictIfHeld = ({ comparison, verdict }: Finding): Case["verdict"] =>
  comparison && verdict === "fail" ? "pass" : verdict;

/** Whether two findings differ in their figures at most. */
function isSameKind(first: Finding, second: Finding): boolean {
  return (
    verdictIfHeld(first) === verdictIfHeld(second) &&
    first.comparison === second.comparison &&
    first.source === second.source &&
    (first.note === second.note || first.note.replace(NUMBER, "") === second.note.replace(NUMBER, ""))
  );
}

/** A note for a whole range, without the numbers that change within it. */
export function commonNote([first = "", ...others]: readonly string[]): string {
  const numbers = others.map((note) => note.match(NUMBER) ?? []);
  let index = -1;
  return first.replace(NUMBER, (number) => (++index, numbers.every((each) => each[index] === number) ? number : "…"));
}

/** A size in the middle of those that add no failure by themselves; 0 if there is none. */
function fittingShaft(trials: Trials, input: ShaftInput): number {
  const failures = (shaft: number): number =>
    [...trials.at({ ...trials.origin, [input]: shaft }).values()].filter(({ verdict }) => verdict === "fail").length;
  const fitting = samples(trials, input).filter((shaft) => failures(shaft) <= failures(0));
  return fitting[fitting.length >> 1] ?? 0;
}

/** Finds how one check follows the inputs, by trying it along each of them with the shafts left out. */
class Follower {
  private readonly origin: Point;

  /** Without `showsFigures`, only the verdict is followed. */
  constructor(
    private readonly trials: Trials,
    private readonly id: string,
    private readonly showsFigures: boolean,
  ) {
    this.origin = trials.origin;
  }

  /** The cases of a shaft come first. Under them lie those of torque or speed, whichever has more. */
  cases(): Case[] {
    const [byTorque = [], bySpeed = []] = LOADS.map((input) => this.casesAlong(input));
    const byLoad = byTorque.length > bySpeed.length ? byTorque : bySpeed;
    const last = { ...(byLoad.at(-1) ?? plainCase([], "", NOT_MADE)), conditions: [] };
    return [
      ...SHAFTS.flatMap((input) => [...this.casesBesideOther(input), ...this.casesAlong(input)]),
      ...byLoad.slice(0, -1),
      last,
    ];
  }

  private at(point: Point): Finding | undefined {
    return this.trials.at(point).get(this.id);
  }

  /** From just below the point, so that a bend belongs to the piece that ends at it. 0 at a step. */
  private slope(side: Side, point: Point, input: Input, nudge: number): number {
    const step = point[input] * nudge;
    const [here, below] = [this.at(point)?.[side], this.at({ ...point, [input]: point[input] - step })?.[side]];
    if (typeof here !== "number" || typeof below !== "number" || isClose(here, below, 1e-13)) return 0;
    return isClose(here, below, 100 * nudge) ? (here - below) / step : 0;
  }

  private isOnOneLine(side: Side, low: Point, high: Point, input: Input): boolean {
    const [first = "", second = ""] = [this.at(low)?.[side], this.at(high)?.[side]];
    if (isClose(first, second)) return true;
    if (typeof first !== "number" || typeof second !== "number") return false;
    if (isClose(first / low[input], second / high[input])) return true;
    return isClose((second - first) / (high[input] - low[input]), this.slope(side, high, input, 5e-9), 1e-4);
  }

  private isAlike(low: Point, high: Point, input: Input): boolean {
    if (this.trials.at(low).has(REFUSAL) !== this.trials.at(high).has(REFUSAL)) return false;
    const [first, second] = [this.at(low), this.at(high)];
    if (!first || !second) return first === second;
    if (!this.showsFigures) return first.verdict === second.verdict;
    return isSameKind(first, second) && SIDES.every((side) => this.isOnOneLine(side, low, high, input));
  }

  /** A shaft may be judged more kindly beside the other, as where a lone shaft is taken to be the one in the hub. */
  private casesBesideOther(input: ShaftInput): Case[] {
    const other = input === "driverShaft" ? "drivenShaft" : "driverShaft";
    const start = { ...this.origin, [other]: fittingShaft(this.trials, other) };
    const verdictOf = (point: Point, shaft: number): Case["verdict"] =>
      this.at({ ...point, [input]: shaft })?.verdict ?? "";
    const isKinder = (shaft: number): boolean => isWorse(verdictOf(this.origin, shaft), verdictOf(start, shaft));
    if (!start[other] || !samples(this.trials, input).some(isKinder)) return [];
    const isGiven: Condition = { input: other, operator: ">", value: 0 };
    return this.casesAlong(input, start).map((each) => ({ ...each, conditions: [...each.conditions, isGiven] }));
  }

  private casesAlong(input: Input, start = this.origin): Case[] {
    const pointAt = (value: number): Point => ({ ...start, [input]: value });
    const found: Run[] = [];
    let slivers = 0;
    for (const run of runs(samples(this.trials, input), (low, high) =>
      this.isAlike(pointAt(low), pointAt(high), input),
    )) {
      // A curve comes out as one sliver after another.
      slivers = isClose(...run, 1e-3) ? slivers + 1 : 0;
      if (slivers > 3 && this.showsFigures) throw new Curved();
      if (!this.trials.at(pointAt(run[0])).has(REFUSAL)) found.push(run);
    }
    const floor = this.origin[input] === 0 ? 0 : undefined;
    const given = this.trials.given[input];
    return found.flatMap((run, index) => {
      const [first, last] = run;
      if (floor === 0 && start === this.origin && run.every((shaft) => this.isAsWithoutShafts(pointAt(shaft))))
        return [];
      const typical = pointAt(given > first && given <= last ? given : Math.min(last, Math.max(given, first * 1.01)));
      const conditions = between(input, run, found[index - 1]?.[1] ?? floor, found[index + 1]?.[0]);
      return this.caseOf(conditions, typical, run.map(pointAt));
    });
  }

  private isAsWithoutShafts(point: Point): boolean {
    return JSON.stringify(this.at(point)) === JSON.stringify(this.at(this.origin));
  }

  private caseOf(conditions: Condition[], typical: Point, ends: readonly Point[]): Case {
    const finding = this.at(typical);
    if (!finding) return plainCase(conditions, "", NOT_MADE);
    const { comparison, source } = finding;
    if (!this.showsFigures) return plainCase(conditions, finding.verdict, NO_FIGURES, source);
    const [required = "", allowed = ""] = SIDES.map((side) => this.figureOf(side, typical));
    const note = commonNote([typical, ...ends].map((point) => this.at(point)?.note ?? ""));
    return { conditions, required, allowed, comparison, verdict: verdictIfHeld(finding), note, source };
  }

  private figureOf(side: Side, point: Point): Figure {
    const value = this.at(point)?.[side] ?? "";
    if (typeof value !== "number") return value;
    const [line, another] = [...LOADS, ...SHAFTS]
      .map((input) => ({ input, slope: point[input] && this.slope(side, point, input, 1e-6) }))
      .filter(({ slope }) => slope !== 0);
    if (another) throw new Curved();
    if (!line) return Number(value.toPrecision(13));
    const { input, slope } = line;
    const ratio = value / point[input];
    if (isClose(ratio, slope, 1e-6)) return { input, base: 0, slope: Number(ratio.toPrecision(13)) };
    return { input, base: value - slope * point[input], slope };
  }
}

/** Whether a line shows what the add-in does at the given inputs, where the shafts bear on each other. */
function agrees(line: Line, { required, allowed, verdict, note }: Finding, given: Point): boolean {
  const shown = caseAt(line, given);
  return (
    verdictAt(shown, given) === verdict &&
    shown.note === note &&
    isClose(figureAt(shown.required, given), required, 1e-9) &&
    isClose(figureAt(shown.allowed, given), allowed, 1e-9)
  );
}

export interface FollowedLine extends Line {
  readonly isCurved: boolean;
}

function follow(trials: Trials, id: string, topic: Finding, isCurved = false): FollowedLine {
  const { given } = trials;
  const { name, unit } = topic;
  try {
    const line = { id, name, unit, isCurved, cases: new Follower(trials, id, !isCurved).cases() };
    const finding = trials.at(given).get(id);
    if (finding ? agrees(line, finding, given) : !caseAt(line, given).verdict) return line;
    const conditions = unchanged([...new Set([...(isCurved ? LOADS : inputsOf(line)), ...SHAFTS])], given);
    const asGiven = finding
      ? { ...finding, verdict: verdictIfHeld(finding), conditions }
      : plainCase(conditions, "", NOT_MADE);
    return { ...line, cases: [asGiven, ...line.cases] };
  } catch (error) {
    if (error instanceof Curved) return follow(trials, id, topic, true);
    throw error;
  }
}

/** A line for each check of the given duty, and for each comparison that a shaft would add to it. */
export function followChecks(trials: Trials): FollowedLine[] {
  const checks = new Map(trials.at(trials.given));
  for (const input of SHAFTS) {
    for (const value of samples(trials, input)) {
      for (const [id, finding] of trials.at({ ...trials.origin, [input]: value })) {
        if (finding.comparison && !checks.has(id)) checks.set(id, finding);
      }
    }
  }
  return [...checks].map(([id, finding]) => follow(trials, id, finding));
}
