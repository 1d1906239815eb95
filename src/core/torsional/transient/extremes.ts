import { limitSteps, Work } from "../train/limits";
import { spanSteps } from "./work";
import { type Complex, size } from "./complex";
import { growthsOver, type Piece, torqueAt, towardLevel } from "./piece";
import type { Transient } from "./transient";

export interface Extreme {
  readonly torque: number;
  /** When it is first reached. */
  readonly time: number;
}

export interface Extremes {
  readonly highest: Extreme;
  readonly lowest: Extreme;
  /** Whichever is further from 0, by its magnitude. */
  readonly peak: Extreme;
}

/** The search proves that no torque passes the extremes by more than this share of the peak. */
const TOLERANCE = 5e-6;
/** What rounding leaves of terms that cancel, as a share of their sizes. */
const ROUNDING = 1e-13;
/** Terms that turn less than this in a span, in radians, are sampled finely enough even where they cancel each other. */
const RESOLVED = 0.004;
const RESOLVED_DEPTH = 8;
const NEWTON_STEPS = 4;

/** What the terms do in one span of a piece that has been halved `depth` times. */
interface Level {
  readonly length: number;
  readonly growths: readonly number[];
  /** By term: how far it can leave its chord, per unit of its size. From 1 up, its size is the better bound. */
  readonly bows: readonly number[];
  /** Room for the terms at the start of a span. */
  readonly terms: number[];
}

/** The levels of one stretch, which all shafts share. */
class Levels {
  private readonly levels: Level[] = [];

  constructor(
    private readonly rates: readonly Complex[],
    private readonly length: number,
  ) {}

  at(depth: number): Level {
    return (this.levels[depth] ??= this.build(depth));
  }

  private build(depth: number): Level {
    const length = this.length / 2 ** depth;
    const growths = growthsOver(this.rates, length);
    const bows: number[] = [];
    for (const rate of this.rates) {
      const turn = size(rate) * length;
      bows.push(turn < RESOLVED && depth >= RESOLVED_DEPTH ? 0 : (turn * turn) / 8);
    }
    return { length, growths, bows, terms: growths.slice() };
  }
}

/** A stretch of a piece, in which the torque stays between `bottom` and `top`. */
interface Span {
  readonly tau: number;
  readonly terms: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly top: number;
  readonly bottom: number;
  /** How much of those bounds is allowed for the bow of slow terms, and how much for the swing of fast ones. */
  readonly bow: number;
  readonly swing: number;
}

function spanOf(
  { length, growths, bows }: Level,
  slope: number,
  tau: number,
  first: number,
  terms: readonly number[],
): Span {
  let slowFirst = first;
  let slowChange = slope * length;
  let fastChange = 0;
  let bow = 0;
  let swing = 0;
  for (let term = 0; term < bows.length; term++) {
    const re = terms[2 * term] as number;
    const im = terms[2 * term + 1] as number;
    const change = re * (growths[2 * term] as number) - im * (growths[2 * term + 1] as number);
    const magnitude = Math.sqrt(re * re + im * im);
    if ((bows[term] as number) < 1) {
      slowChange += change;
      bow += magnitude * (bows[term] as number);
    } else {
      slowFirst -= re;
      fastChange += change;
      swing += magnitude;
    }
  }
  const top = slowFirst + Math.max(slowChange, 0) + bow + swing;
  const bottom = slowFirst + Math.min(slowChange, 0) - bow - swing;
  return { tau, terms, first, last: first + slowChange + fastChange, top, bottom, bow, swing };
}

/** The terms one span of `level` later. */
function advance(terms: readonly number[], { growths, terms: later }: Level): readonly number[] {
  for (let at = 0; at < terms.length; at += 2) {
    const re = terms[at] as number;
    const im = terms[at + 1] as number;
    later[at] = re + re * (growths[at] as number) - im * (growths[at + 1] as number);
    later[at + 1] = im + re * (growths[at + 1] as number) + im * (growths[at] as number);
  }
  return later;
}

/** The furthest that the torque has been seen to go in one direction. It starts from 0. */
class Best {
  private piece: Piece | undefined;
  private tau = 0;
  private time = 0;
  /** sign × torque. */
  height = 0;

  constructor(private readonly sign: 1 | -1) {}

  /** Of heights within `tolerance` of each other, the earliest counts. */
  isBeaten(torque: number, time: number, tolerance: number): boolean {
    return this.sign * torque > this.height + (time < this.time ? -tolerance : tolerance);
  }

  offer(torque: number, piece: Piece, tau: number, tolerance: number): void {
    if (!this.isBeaten(torque, piece.start + tau, tolerance)) return;
    this.height = Math.max(this.height, this.sign * torque);
    [this.piece, this.tau, this.time] = [piece, tau, piece.start + tau];
  }

  /** Climbs the last of the way to the top. */
  polished(): Extreme {
    const { piece, sign } = this;
    if (!piece) return { torque: 0, time: 0 };
    let [tau, height] = [this.tau, sign * torqueAt(piece, this.tau)];
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const next = towardLevel(piece, tau);
      const reached = sign * torqueAt(piece, next);
      if (!(reached > height)) break;
      [tau, height] = [next, reached];
    }
    return { torque: sign * Math.max(height, this.height), time: piece.start + tau };
  }
}

/** Branch and bound: a span is halved only while its bounds leave room for a new extreme. */
class Search {
  private readonly high = new Best(1);
  private readonly low = new Best(-1);
  private rounding = 0;

  /** `spend` is told of each span that is halved. */
  constructor(private readonly spend: () => void) {}

  private get tolerance(): number {
    return this.rounding + TOLERANCE * Math.max(this.high.height, this.low.height);
  }

  cover(piece: Piece, levels: Levels): void {
    const whole = spanOf(levels.at(0), piece.slope, 0, piece.value, piece.amplitudes);
    this.rounding = Math.max(this.rounding, ROUNDING * (whole.bow + whole.swing));
    this.offer(whole.last, piece, piece.length);
    this.descend(whole, piece, levels, 1);
  }

  result(): Extremes {
    const [highest, lowest] = [this.high.polished(), this.low.polished()];
    const lead = highest.torque + lowest.torque;
    const isHighest = Math.abs(lead) > this.tolerance ? lead > 0 : highest.time <= lowest.time;
    const peak = { torque: Math.max(highest.torque, -lowest.torque), time: (isHighest ? highest : lowest).time };
    return { highest, lowest, peak };
  }

  private offer(torque: number, piece: Piece, tau: number): void {
    const { tolerance } = this;
    this.high.offer(torque, piece, tau, tolerance);
    this.low.offer(torque, piece, tau, tolerance);
  }

  private descend(span: Span, piece: Piece, levels: Levels, depth: number): void {
    const { tolerance } = this;
    const mayRise = this.high.isBeaten(span.top, piece.start + span.tau, tolerance);
    const mayFall = this.low.isBeaten(span.bottom, piece.start + span.tau, tolerance);
    if (!(mayRise || mayFall) || span.bow + span.swing <= tolerance / 2) return;
    this.spend();
    const level = levels.at(depth);
    const early = spanOf(level, piece.slope, span.tau, span.first, span.terms);
    const late = spanOf(level, piece.slope, span.tau + level.length, early.last, advance(span.terms, level));
    this.offer(early.last, piece, late.tau);
    // Where the torque climbs, to start at the top saves visiting every ripple on the way there.
    const isLateFirst = mayRise ? late.top - late.bow > early.top : late.bottom + late.bow < early.bottom;
    this.descend(isLateFirst ? late : early, piece, levels, depth + 1);
    this.descend(isLateFirst ? early : late, piece, levels, depth + 1);
  }
}

/** The true extremes of each shaft's torque, wherever in time they fall. */
export function extremesOf(transient: Transient, work: Work): Extremes[] {
  work.spend(transient.steps);
  const spend = (): void => work.spend(spanSteps(transient.rates.length));
  const searches = transient.shafts.map(() => new Search(spend));
  for (const pieces of transient.pieces()) {
    const levels = new Levels(transient.rates, pieces[0]?.length ?? 0);
    pieces.forEach((piece, shaft) => searches[shaft]?.cover(piece, levels));
  }
  return searches.map((search) => search.result());
}

/** As extremesOf, for a call that does nothing else. */
export function allExtremes(transient: Transient): Extremes[] {
  const work = new Work(
    "Following the train's fastest modes for so long",
    "Shorten the duration, or give the stiff shafts their Damping.",
  );
  limitSteps(transient.searchSteps, work.size, work.remedy);
  return extremesOf(transient, work);
}
