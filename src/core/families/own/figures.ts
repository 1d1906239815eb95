/** Settles a coupling's figures from all the cells that speak of them, and audits these as the bundled tables are. */
import type { Curve } from "../../base/curves";
import { formatNumber, formatQuantity } from "../../base/format";
import { groupBy, least } from "../../base/lists";
import type { UnitSystem } from "../../base/units";
import type { Figure } from "../../catalog/table";
import type { Coupling, Dynamics } from "../../model/family";
import { BREAKING_STRESS, type Shaft, shearStress } from "../../model/shaft";
import { type Column, labelOf, type PassedColumn } from "../../reading/tables/headed-range";
import type { BoreLimit, End } from "../../rules/bores";
import { noFigure } from "../../rules/figures";
import { stiffnessAlong } from "../../rules/stiffness-curve";
import type { Printed } from "./cells";
import { type ColumnName, type Measure, MEASURES, plainHeading } from "./headings";

/** A figure of the table, or why its cell gives none. */
export interface Reading {
  readonly name: Measure;
  readonly column: Column<ColumnName>;
  /** Such as "row 7". */
  readonly place: string;
  readonly printed?: Printed;
  readonly problem?: string;
}

interface Draft {
  readonly designation: string;
  readonly size: string;
  readonly element: string | undefined;
  readonly maker: string | undefined;
  readonly itemNumber: string | undefined;
  /** The bundled family whose service factors it takes. */
  readonly factors: string | undefined;
  readonly place: string;
  readonly source: string;
  readonly readings: readonly Reading[];
  /** What its unused cells say that could lower its rating. */
  readonly remarks: readonly string[];
}

export interface OwnCoupling extends Coupling, Omit<Draft, "readings" | "remarks" | "element"> {
  readonly figures: Readonly<Record<Measure, Figure>>;
  readonly ratedTorque: number;
  readonly end: End;
  readonly stiffness: Dynamics["stiffness"];
  /** What the audit found. */
  readonly doubts: readonly string[];
}

/** Two units for one figure may differ by this share, besides their rounding. Inch and metric bores are limits of their own. */
const AGREEMENT = 0.03;
const BORE_AGREEMENT = 0.12;
const SAFER_IF_HIGHER = /^(Min|Outside|Length|Weight|Inertia)/;

const valueOf = ({ printed }: Reading): number => printed?.value ?? NaN;

function safest(readings: readonly Reading[]): Reading | undefined {
  return least(readings, (reading) => (SAFER_IF_HIGHER.test(reading.name) ? -1 : 1) * valueOf(reading));
}

/** The percentage of the rating in "0.75 TKN" or "at 75 %". */
function loadOf({ column }: Reading): number | undefined {
  const [, digits, percent] =
    /(\d+(?:[.,]\d+)?) ?(?:(%)|[x×·]? ?t(?:kn|[nr])\b)/.exec(plainHeading(column.heading)) ?? [];
  return digits ? Number(digits.replace(",", ".")) * (percent ? 1 : 100) : undefined;
}

function shaftsOf({ column, printed }: Reading): Shaft["system"] {
  const named = /(inch|metric) (shaft|bore)/i.exec(column.heading)?.[1]?.toLowerCase();
  return (named ?? (printed?.unit?.system === "US" ? "inch" : "metric")) as Shaft["system"];
}

function differ(first: Reading, second: Reading): boolean {
  const [a, b] = [first.printed, second.printed] as [Printed, Printed];
  const share = first.name.endsWith("bore") ? BORE_AGREEMENT : AGREEMENT;
  return Math.abs(a.value - b.value) > share * Math.abs(a.value) + a.rounding + b.rounding;
}

/** No stiffness is safer than another, so several count only as a curve against the load. */
function stiffnessFrom(readings: readonly Reading[], figure: Figure, ratedTorque: number): Dynamics["stiffness"] {
  const loads = [...groupBy(readings, loadOf)].sort(([a = 100], [b = 100]) => a - b);
  if (loads.some(([, [first, ...others]]) => others.some((other) => differ(first, other))))
    return () => noFigure(figure.source, "The table has several stiffnesses: name one in the option columns.");
  const curve: Curve = loads.map(([load = 100, [first]]) => [load, valueOf(first)]);
  if (curve.length > 1) return stiffnessAlong(curve, ratedTorque, figure.source);
  return () => (readings[0] ? { ...figure, note: `From ${labelOf(readings[0].column)}.` } : figure);
}

export function settle(
  { readings, remarks, ...draft }: Draft,
  passed: readonly PassedColumn<ColumnName>[],
  units: UnitSystem,
): OwnCoupling {
  const { source, size, maker } = draft;
  const doubts = [...new Set(remarks)];
  const byName = groupBy(readings, ({ name }) => name);
  const read = (name: Measure): Reading[] => byName.get(name)?.filter(({ printed }) => printed) ?? [];
  const show = (reading: Reading): string => {
    const [kind, value] = [MEASURES[reading.name], valueOf(reading)];
    const place = reading.place === draft.place ? "" : `, ${reading.place}`;
    return `${kind ? formatQuantity(value, kind, units) : formatNumber(value)} (${labelOf(reading.column)}${place})`;
  };

  /** Whether the units of one figure agree. */
  function audit(twins: readonly Reading[]): boolean {
    const [first, ...others] = [...groupBy(twins, ({ printed }) => printed?.unit).values()].flatMap(
      (each) => safest(each) ?? [],
    );
    const odd = first && others.find((other) => differ(first, other));
    if (odd) doubts.push(`${show(first)} and ${show(odd)} disagree.`);
    return !odd;
  }

  function figureOf(name: Measure, rivals = read(name)): Figure {
    const problem = byName.get(name)?.find((reading) => reading.problem)?.problem;
    const chosen = safest(rivals);
    // A missing figure leaves its own check to verify, but a missing least bore makes no check.
    if (problem && (chosen ?? name === "Min bore") && !doubts.includes(problem)) doubts.push(problem);
    if (!chosen) {
      const unclear = passed.find(({ reading, reason }) => reading?.name === name && reason === "unclear unit");
      const lack = unclear && `${labelOf(unclear)} has no clear unit: give one in the option columns.`;
      return noFigure(source, problem ?? lack ?? `The table gives no ${name.toLowerCase()}.`);
    }
    const hasRival = rivals.some(
      (other) => other.printed?.unit === chosen.printed?.unit && valueOf(other) !== valueOf(chosen),
    );
    return {
      value: valueOf(chosen),
      source,
      note: hasRival ? `The safest of the table's figures: ${show(chosen)}.` : "",
    };
  }

  const names = Object.keys(MEASURES) as Measure[];
  const agrees = new Set(names.filter((name) => name === "Stiffness" || audit(read(name))));
  const figures = Object.fromEntries(names.map((name) => [name, figureOf(name)])) as Record<Measure, Figure>;

  // A power per 100 rpm is printed with fewer digits than the torque that it repeats.
  const ratings = read("Rated torque");
  const torques = ratings.filter(({ column }) => column.name === "Rated torque");
  if (torques.length > 0 && agrees.has("Rated torque")) figures["Rated torque"] = figureOf("Rated torque", torques);
  const [rating, peak] = [safest(ratings) as Reading, safest(read("Max torque"))];
  const twin = ratings.find(
    (other) => other.column === rating.column && other.place !== rating.place && valueOf(other) !== valueOf(rating),
  );
  if (twin) doubts.push(`It is listed twice, with ${show(rating)} and ${show(twin)}.`);
  if (torques.some(({ column }) => /\d ?rpm/i.test(column.heading))) doubts.push("Its rating is for a stated speed.");
  if (peak && valueOf(peak) < valueOf(rating) - (rating.printed?.rounding ?? 0)) {
    doubts.push(`Its maximum, ${show(peak)}, is below its rating, ${show(rating)}, and is used for both.`);
    figures["Rated torque"] = figures["Max torque"];
  }
  const ratedTorque = figures["Rated torque"].value ?? 0;

  // Of several hubs, one may begin where another ends.
  const [widest, narrowest] = [safest(read("Max bore")), safest(read("Min bore"))];
  const pilots = read("Min bore").filter((reading) => !widest || valueOf(reading) <= valueOf(widest));
  const isAbove = (pilot: Reading): boolean => read("Max bore").every((bore) => valueOf(pilot) > valueOf(bore));
  const isCrossed = widest && narrowest && read("Min bore").every(isAbove);
  if (isCrossed) doubts.push(`Its least bore, ${show(narrowest)}, is above its greatest, ${show(widest)}.`);
  if (
    widest &&
    read("Max bore").every((bore) => shearStress({ diameter: valueOf(bore) }, ratedTorque) > BREAKING_STRESS)
  )
    doubts.push(`No shaft of ${show(widest)} carries ${show(rating)}: check their units.`);
  figures["Min bore"] = figureOf("Min bore", isCrossed ? undefined : pilots);
  const boresOf = (name: Measure, all: Reading[]): BoreLimit => {
    const [inch, metric] = (["inch", "metric"] as const).map((system) => {
      const own = all.filter((reading) => shaftsOf(reading) === system);
      return own.length > 0 && agrees.has(name) ? figureOf(name, own) : figureOf(name, all);
    }) as [Figure, Figure];
    return { inch, metric };
  };
  const hub = {
    maxBore: boresOf("Max bore", read("Max bore")),
    minBore: pilots.length > 0 ? boresOf("Min bore", pilots) : undefined,
  };

  const stiffness = stiffnessFrom(read("Stiffness"), figures.Stiffness, ratedTorque);
  figures.Stiffness = stiffness();

  const spellings = [size, `own ${size}`, ...(maker ? [`${maker} ${size}`] : [])];
  return { family: "own", ...draft, names: spellings, figures, ratedTorque, end: [hub], stiffness, doubts };
}
