// Turns the layouts that makers and textbooks print into one: a row for each station, with the link that leads to it.
import { invalid, quote } from "../../base/errors";
import type { UnitSystem } from "../../base/units";
import type { Catalog } from "../../model/catalog";
import { type HeadedRange, labelOf } from "../../reading/tables/headed-range";
import { MAX_STATIONS } from "../train/limits";
import { isDamped, NO_DAMPING } from "../train/damping";
import { isMesh, type Link, Model, rowError, type StationData, stationKey } from "../train/model";
import { MODEL_COLUMNS, type ModelColumn, REFERRED } from "./model-columns";
import { type Mass, ModelRow, ROUNDING } from "./model-row";
import { dataRows } from "./remarks";

interface Line {
  readonly name: string | undefined;
  readonly number: string | undefined;
  readonly speed?: number | undefined;
  readonly mass: Mass;
  readonly link: Link & { readonly isRigid?: boolean };
  /** The speed on the row that gave the link. */
  readonly linkSpeed?: number | undefined;
}

const GROUND =
  /^(ground|earth|gnd|fixed( (end|point|support))?|wall|foundation|built[- ]in( end)?|clamped( end)?|support|anchor|grid|mains)\W*\d*$/i;
const SHAFT = /shaft|spring|coupling|^[ck]\s*\d|^\w+\s*[-–/]\s*\d+$/i;
const WATER = /entrained|added (mass|water|inertia)|^\W*water$/i;
/** As in "Propeller incl. entrained water", which is a mass of its own. */
const WITH_WATER = /\w.*(\b(incl\w*|with|without|excl\w*|and|plus)\b|[+&]).*(entrained|added)/i;
const TOTAL = /^(total|sum|[Σ∑])(\W|$)/i;

const hasLink = ({ link: { spring, damping = NO_DAMPING, isRigid = false } }: Pick<Line, "link">): boolean =>
  spring !== undefined || isDamped(damping) || isRigid;

const isGeared = ({ mass }: Line): boolean => (mass.ratio ?? 1) !== 1;

const isJoined = (line: Line): boolean => hasLink(line) || line.mass.ratio !== undefined;

/** "Stiffness × 10⁻⁶" heads figures that have been multiplied by it, as often as figures that are to be. */
function checkMultipliers(table: HeadedRange<ModelColumn>): void {
  const doubtful = table.blocks
    .flatMap(({ columns }) => columns)
    .find(({ name, powerOfTen = 0 }) =>
      name === "Flexibility" ? powerOfTen > 0 : /stiffness/i.test(name) && powerOfTen < 0,
    );
  if (!doubtful) return;
  const example = doubtful.name === "Flexibility" ? "10^-9 rad/N·m" : "10^6 N·m/rad";
  const cause = `: the multiplier in the column ${labelOf(doubtful)} could be meant either way.`;
  throw invalid("model", cause, `Write the unit that the figures are in, such as ${example}.`);
}

/** Dimensions stand in for a stiffness. Where one end row states its link, the other has none, and they are its disk's. */
function readLines(rows: readonly ModelRow[]): Line[] {
  const lines = rows.map((row): Line => {
    const { name, number, speed } = row;
    return { name, number, speed, mass: row.mass(), link: row.link(), linkSpeed: speed };
  });
  const states = (line: Line | undefined): boolean => line?.link.spring !== undefined || line?.link.isRigid === true;
  return lines.map((line, index) => {
    const isFreeEnd =
      (index === 0 && lines.slice(-1).some((last) => states(last) || isGeared(last))) ||
      (index === lines.length - 1 && states(lines[0]));
    const row = rows[index] as ModelRow;
    if (states(line) || isFreeEnd || isGeared(line) || !row.hasDimensions) return line;
    const isRigidJoint = line.mass.ratio === 1 && lines.some(({ link }) => typeof link.spring === "number");
    return isRigidJoint ? line : { ...line, link: { ...line.link, spring: row.stiffnessByDimensions() } };
  });
}

/** A row of entrained water adds to the mass above it, and a row of totals is no mass. */
function withoutSums(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const [above, { name = "", mass }] = [kept.at(-1), line];
    if (above && !isJoined(line) && WATER.test(name) && !WITH_WATER.test(name))
      kept[kept.length - 1] = {
        ...above,
        mass: { ...above.mass, inertia: (above.mass.inertia ?? 0) + (mass.inertia ?? 0) },
      };
    else if (!above || isJoined(line) || !TOTAL.test(line.name ?? line.number ?? "")) kept.push(line);
  }
  return kept;
}

const withGround = (line: Line): Line =>
  GROUND.test(line.name ?? "") &&
  !line.mass.inertia &&
  !line.mass.groundStiffness &&
  !isDamped(line.mass.groundDamping ?? NO_DAMPING)
    ? { ...line, mass: { ...line.mass, isFixed: true } }
    : line;

/** The first station may come From a ground that has no row. */
function withGroundNamedByFrom(lines: readonly Line[]): readonly Line[] {
  const { from = "", row = 0 } = lines[0]?.mass ?? {};
  if (!GROUND.test(from) || lines.some(({ name = "" }) => stationKey(name) === stationKey(from))) return lines;
  return [{ name: from, number: from, mass: { row }, link: {} }, ...lines];
}

/** Whether each link stands on the row before the mass that it leads to. */
function isLinkAbove(lines: readonly Line[]): boolean {
  const [first, last] = [lines[0], lines.at(-1)];
  return Boolean(
    first && last && hasLink(first) && !hasLink(last) && lines.every(({ mass }) => mass.from === undefined),
  );
}

/** A ratio moves too where it stands in the gap that a mesh leaves among the stiffnesses. */
function withLinksMovedDown(lines: readonly Line[]): Line[] {
  const meshesDown = (index: number): boolean => {
    const [above, line] = [lines[index - 1], lines[index]];
    return Boolean(line && !hasLink(line) && isGeared(line) && (!above || hasLink(above)));
  };
  return lines.map((line, index) => {
    const { link = {}, linkSpeed, mass: above } = lines[index - 1] ?? {};
    const own = meshesDown(index) ? undefined : line.mass.ratio;
    const ratio = meshesDown(index - 1) && !isGeared(line) ? above?.ratio : own;
    return {
      ...line,
      link,
      linkSpeed,
      mass: { ...line.mass, ratio: index === lines.length - 1 ? (ratio ?? line.mass.ratio) : ratio },
    };
  });
}

/** A shaft on a row of its own becomes the link of the mass below it. */
function withShaftRowsMerged(lines: readonly Line[]): Line[] {
  const merged: Line[] = [];
  for (const line of lines) {
    const shaft = merged.at(-1);
    const { inertia = 0, isFixed, groundStiffness, groundDamping = NO_DAMPING, from } = shaft?.mass ?? {};
    const isShaftRow =
      shaft &&
      merged.length > 1 &&
      hasLink(shaft) &&
      !isFixed &&
      !groundStiffness &&
      !isDamped(groundDamping) &&
      !isGeared(shaft) &&
      (inertia === 0 || SHAFT.test(shaft.name ?? "shaft"));
    const isOwnStation = line.mass.ratio !== undefined && shaft?.name !== undefined;
    if (!isShaftRow || hasLink(line) || isGeared(line) || isOwnStation || line.mass.from !== undefined) {
      merged.push(line);
      continue;
    }
    const link = { ...shaft.link, shaftInertia: (shaft.link.shaftInertia ?? 0) + inertia };
    merged[merged.length - 1] = { ...line, link, linkSpeed: shaft.speed, mass: { ...line.mass, from } };
  }
  return merged;
}

/** The names that the range gives. Where they repeat or there are none, the stations go by their numbers. */
function namesOf(lines: readonly Line[], table: HeadedRange<ModelColumn>): string[] {
  const column = table.column("Name");
  const isDistinct = new Set(lines.map(({ name }) => name && stationKey(name))).size === lines.length;
  const isNumbered = !column || (column.vagueness > 0 && !isDistinct && table.column("Number"));
  const grounds = new Set<string>();
  return lines.map(({ name, number, mass }, index) => {
    if (isNumbered) return number ?? String(index + 1);
    // The step between two lengths of one shaft needs no name.
    if (name === undefined && index > 0 && !mass.inertia) return `row ${mass.row}`;
    if (name === undefined)
      throw rowError(mass, "Name is empty or 0.", "Give every station a name, or number them from 1.");
    if (name === "0" && table.column("From"))
      throw rowError(mass, "Name is 0, which From takes for empty.", "Number from 1.");
    const isSecondGround = mass.isFixed && grounds.has(stationKey(name));
    if (mass.isFixed) grounds.add(stationKey(name));
    return isSecondGround ? `${name} (row ${mass.row})` : name;
  });
}

/** Where the speed changes along a shaft's row, a gear without inertia is put at the shaft's end. */
function stationsOf(line: Line, name: string, fromSpeed: number | undefined): StationData[] {
  const { mass, link, speed = fromSpeed, linkSpeed = speed } = line;
  const stated = mass.ratio ?? (link.isRigid ? 1 : undefined);
  const station = Object.assign({ name, number: line.number }, link, mass, { ratio: stated });
  if (!speed || !fromSpeed) return [station];
  const ratio = speed / fromSpeed;
  if (isGeared(line) && Math.abs(ratio / (stated ?? 1) - 1) > ROUNDING)
    throw rowError(
      mass,
      `the Speed of ${quote(name)} does not agree with its Ratio.`,
      "Correct one, or keep only one column.",
    );
  if (ratio === 1 || isGeared(line)) return [station];
  if (link.spring === undefined) return [{ ...station, ratio }];
  const gear = { name: `${name} gear`, row: mass.row, from: mass.from };
  if (linkSpeed === fromSpeed)
    return [
      { ...link, ...gear },
      { ...mass, name, number: line.number, ratio, from: undefined },
    ];
  return [
    { ...gear, ratio },
    { ...station, ratio: undefined, from: undefined },
  ];
}

/** For each line, the speed of the station that drives it, where the range tells it. */
function drivingSpeeds(lines: readonly Line[], names: readonly string[]): (number | undefined)[] {
  if (!lines.some(({ speed }) => speed)) return [];
  const indexes = new Map(
    [lines.map(({ number = "" }) => number), names].flatMap((own) =>
      own.map((name, index) => [stationKey(name), index] as const),
    ),
  );
  // The depth ends a loop, which the model then refuses.
  const driving = (index: number, depth: number): number | undefined => {
    const from = lines[index]?.mass.from;
    const parent = from === undefined ? index - 1 : (indexes.get(stationKey(from)) ?? -1);
    const { speed, mass } = lines[parent] ?? {};
    if (speed || !mass || depth > lines.length) return speed;
    const above = driving(parent, depth + 1);
    return above && above * (mass.ratio ?? 1);
  };
  return lines.map((_, index) => driving(index, 0));
}

const withLinksLeadingIn = (lines: readonly Line[]): Line[] =>
  isLinkAbove(lines) ? withLinksMovedDown(lines) : withShaftRowsMerged(lines);

/** A Speed ratio on every mass, which carries on unchanged along a shaft, is each station's speed over the first one's. */
function hasRatiosToFirst(lines: readonly Line[], table: HeadedRange<ModelColumn>): boolean {
  const stated = lines.filter(({ mass }) => mass.ratio);
  const carriesOn = (line: Line, at: number): boolean =>
    isGeared(line) &&
    line.mass.ratio === stated[at - 1]?.mass.ratio &&
    (line.link.spring !== undefined || lines[lines.indexOf(line) - 1] !== stated[at - 1]);
  return (
    /speed/i.test(table.column("Ratio")?.heading ?? "") &&
    lines.every(({ mass, speed }) => !speed && (mass.ratio || !mass.inertia)) &&
    stated.some(carriesOn)
  );
}

function withRatioAsSpeed(line: Line): Line {
  const speed = line.mass.ratio;
  return { ...line, speed, linkSpeed: speed, mass: { ...line.mass, ratio: undefined } };
}

export function modelOf(table: HeadedRange<ModelColumn>, units: UnitSystem, catalog: Catalog): Model {
  checkMultipliers(table);
  const rows = dataRows(table, MODEL_COLUMNS, units).map((row) => new ModelRow(table, row, units, catalog));
  const printed = withGroundNamedByFrom(withoutSums(readLines(rows))).map(withGround);
  const byRatios = withLinksLeadingIn(printed);
  const lines = hasRatiosToFirst(byRatios, table) ? withLinksLeadingIn(printed.map(withRatioAsSpeed)) : byRatios;
  if (lines.length > MAX_STATIONS)
    throw invalid("model", `has over ${MAX_STATIONS} stations.`, "Join masses that are stiffly connected.");
  const names = namesOf(lines, table);

  const speeds = drivingSpeeds(lines, names);
  const model = new Model(lines.flatMap((line, index) => stationsOf(line, names[index] as string, speeds[index])));
  const referred = table.columns.find(
    ({ name, heading }) =>
      name !== "Length" && REFERRED.split(" ").some((word) => heading.toLowerCase().includes(word)),
  );
  if (!referred || !model.stations.some(isMesh)) return model;
  const cause = `: the column ${labelOf(referred)} already allows for the gears, which would count twice.`;
  throw invalid("model", cause, "Give each figure at its own speed, or leave out the ratios and speeds.");
}
