import { between, unchanged } from "./conditions";
import { commonNote, type FollowedLine } from "./follow";
import { type Case, caseAt, inputsOf, type Line, plainCase, verdictAt } from "./lines";
import { around, ascending, boundary, runs, samples } from "./scan";
import { type Finding, type Input, isWorse, LOADS, type Point, SHAFTS, type Trials } from "./trials";

const INPUTS = [...LOADS, ...SHAFTS];
const NONE = plainCase(
  [],
  "pass",
  "Limits on two inputs together, and those that apply only at other inputs, are met.",
);

type Pair<Item> = readonly [Item, Item];
/** The first and the last index of a rectangle, along each of its two inputs. */
type Box = Pair<[number, number]>;

const indexes = ([first, last]: Pair<number>): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** The values of an input at which a line or a verdict changes. Between two of them, the worst case lies at an end. */
function stopsOf(trials: Trials, lines: readonly FollowedLine[], input: Input): number[] {
  const { origin } = trials;
  const state = (value: number): string => {
    const point = { ...origin, [input]: value };
    const verdicts = [...trials.at(point)].map(([id, { verdict }]) => id + verdict);
    return [...verdicts, ...lines.map((line) => line.cases.indexOf(caseAt(line, point)))].join();
  };
  const ends = [...runs(samples(trials, input), (low, high) => state(low) === state(high))].flat();
  // A curved boundary is followed in steps.
  const steps = origin[input] > 0 && lines.some(({ isCurved }) => isCurved) ? around(origin[input], 1.2, 8) : [];
  return ascending([origin[input], trials.given[input], ...ends, ...steps]);
}

/** Two inputs, with torque and speed otherwise as given and the shafts left out. */
class Plane {
  /** The lines that no other input bears on. */
  private readonly settled: Line[];
  private stops: Pair<number[]>;

  constructor(
    private readonly trials: Trials,
    private readonly lines: readonly Line[],
    private readonly inputs: Pair<Input>,
    stops: Pair<number[]>,
  ) {
    this.settled = lines.filter((line) => inputsOf(line).every((input) => inputs.includes(input)));
    this.stops = stops;
    this.stops = [this.refined(0), this.refined(1)];
  }

  /** Covers each point that the lines judge too kindly with a rectangle, as large as the add-in's verdict allows. */
  cases(): Case[] {
    const [xs, ys] = this.stops;
    const grid = xs.map((x) => ys.map((y) => this.missed(x, y)));
    const cases: Case[] = [];
    for (const verdict of ["fail", "verify"] as const) {
      const allows = (x: number, y: number): boolean => {
        const cell = grid[x]?.[y];
        return cell !== undefined && (cell === "fails" || !isWorse(verdict, cell.verdict));
      };
      const covered = new Set<number>();
      grid.forEach((column, x) =>
        column.forEach((cell, y) => {
          if (typeof cell !== "object" || cell.verdict !== verdict || covered.has(x * ys.length + y)) return;
          const box = grown(x, y, allows);
          const inside = indexes(box[0]).flatMap((across) => indexes(box[1]).map((down) => [across, down] as const));
          for (const [across, down] of inside) covered.add(across * ys.length + down);
          const notes = inside
            .map(([across, down]) => grid[across]?.[down])
            .flatMap((other) => (typeof other === "object" && other.name === cell.name ? other.note : []));
          const note = `${cell.name}: ${commonNote([cell.note, ...notes]) || "The limit is exceeded."}`;
          cases.push(plainCase(this.conditionsOf(box), verdict, note, cell.source));
        }),
      );
    }
    return cases;
  }

  /** The worst finding that the lines do not reach, or "fails" where they fail the coupling anyway. */
  private missed(x: number, y: number): Finding | "fails" | undefined {
    const [across, down] = this.inputs;
    const point: Point = { ...this.trials.origin, [across]: x, [down]: y };
    const verdictOf = (line: Line | undefined): Case["verdict"] => (line ? verdictAt(caseAt(line, point), point) : "");
    if (this.settled.some((line) => verdictOf(line) === "fail")) return "fails";
    let worst: Finding | undefined;
    for (const [id, finding] of this.trials.at(point)) {
      if (!isWorse(finding.verdict, worst?.verdict ?? "")) continue;
      if (isWorse(finding.verdict, verdictOf(this.lines.find((line) => line.id === id)))) worst = finding;
    }
    return worst;
  }

  /** The stops of one input, with the boundaries that show only at other values of the second. */
  private refined(axis: 0 | 1): number[] {
    const found = new Set(this.stops[axis]);
    for (const other of this.stops[axis === 0 ? 1 : 0]) {
      const state = (value: number): string | undefined => {
        const cell = axis === 0 ? this.missed(value, other) : this.missed(other, value);
        return typeof cell === "object" ? cell.verdict : cell;
      };
      const values = ascending(found).filter((value) => value > 0);
      const states = values.map(state);
      values.slice(1).forEach((high, index) => {
        const [low, next] = [states[index], states[index + 1]];
        if (low === next || ![low, next].some((each) => each === "fail" || each === "verify")) return;
        for (const end of boundary(values[index] as number, high, (value) => state(value) === low)) found.add(end);
      });
    }
    return ascending(found);
  }

  private conditionsOf(box: Box): Case["conditions"] {
    return ([0, 1] as const).flatMap((axis) => {
      const [stops, [first, last]] = [this.stops[axis], box[axis]];
      return between(this.inputs[axis], [stops[first] ?? 0, stops[last] ?? 0], stops[first - 1], stops[last + 1]);
    });
  }
}

function grown(x: number, y: number, allows: (x: number, y: number) => boolean): Box {
  const [across, down]: Box = [
    [x, x],
    [y, y],
  ];
  while (allows(x, down[0] - 1)) down[0]--;
  while (allows(x, down[1] + 1)) down[1]++;
  const allowsAll = (column: number): boolean => indexes(down).every((row) => allows(column, row));
  while (allowsAll(across[0] - 1)) across[0]--;
  while (allowsAll(across[1] + 1)) across[1]++;
  return [across, down];
}

/**
 * A line follows one input at a time. This one holds all that the add-in finds beyond that, for each pair of inputs:
 * two shafts that both need the larger hub, a check that appears only at a high speed, inputs that are refused.
 */
export function combinationLines(trials: Trials, lines: readonly FollowedLine[]): Line[] {
  // Turned round, a coupling gives each shaft the limits of the other.
  const shaftStops = ascending(SHAFTS.flatMap((input) => stopsOf(trials, lines, input)));
  const stops = [...LOADS.map((input) => stopsOf(trials, lines, input)), shaftStops, shaftStops];
  const found = INPUTS.flatMap((first, x) =>
    INPUTS.flatMap((second, y) =>
      y > x ? new Plane(trials, lines, [first, second], [stops[x] ?? [], stops[y] ?? []]).cases() : [],
    ),
  );
  if (found.length === 0) return [];
  const distinct = [...new Map(found.map((each) => [JSON.stringify([each.conditions, each.verdict]), each])).values()];
  const cases = [...["fail", "verify"].flatMap((verdict) => distinct.filter((each) => each.verdict === verdict)), NONE];
  const line = { id: "combinations", name: "Other limits", unit: "", cases };
  // At the given inputs the lines are the add-in's own checks, and there is nothing to add.
  if (caseAt(line, trials.given) === NONE) return [line];
  return [{ ...line, cases: [{ ...NONE, conditions: unchanged(INPUTS, trials.given) }, ...cases] }];
}
