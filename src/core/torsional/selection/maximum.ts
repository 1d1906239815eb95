/** An estimate may fall this far short of the true peak beside it. */
const SLACK = 1.05;
const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_REFINEMENTS = 30;
const FLAT = 1 - 5e-4;

/** The places of the local maxima from `first` to `last`, either end included. */
export function peaksOf(values: Float64Array, first = 0, last = values.length - 1): number[] {
  const peaks: number[] = [];
  let isRising = true;
  for (let index = first; index <= last; index++) {
    const risesOn = index < last && (values[index + 1] as number) > (values[index] as number);
    if (isRising && !risesOn) peaks.push(index);
    isRising = risesOn;
  }
  return peaks;
}

/** Golden-section search around `best`, which may lie at an end, until both ends are about as high as it is. */
function climb(evaluate: (x: number) => number, low: number, high: number, best: number, value: number): void {
  if (best === low || best === high) {
    const inside = best + 1e-6 * (low + high - 2 * best);
    if (inside === best || evaluate(inside) <= value) return;
  }
  let lowValue = best === low ? value : 0;
  let highValue = best === high ? value : 0;
  for (let step = 0; step < MAX_REFINEMENTS && Math.min(lowValue, highValue) < FLAT * value; step++) {
    const x = best + GOLDEN * (high - best > best - low ? high - best : low - best);
    const trial = evaluate(x);
    const [end, endValue] = trial > value ? [best, value] : [x, trial];
    if (trial > value) [best, value] = [x, trial];
    if (end < best) [low, lowValue] = [end, endValue];
    else [high, highValue] = [end, endValue];
  }
}

/**
 * Leads `evaluate` to its highest value, which it must record itself. `estimates` are at the ascending `points`.
 * Only peaks that could exceed `floor` and every peak before them are visited.
 */
export function seekMaximum(
  evaluate: (x: number) => number,
  points: Float64Array,
  estimates: Float64Array,
  floor: number,
): void {
  const estimateAt = (index: number): number => estimates[index] ?? 0;
  const visited: { index: number; value: number }[] = [];
  let highest = floor;
  for (const index of peaksOf(estimates).sort((a, b) => estimateAt(b) - estimateAt(a))) {
    if (estimateAt(index) * SLACK < highest) break;
    const value = evaluate(points[index] as number);
    visited.push({ index, value });
    highest = Math.max(highest, value);
  }
  for (const { index, value } of visited) {
    if (value * SLACK < highest) continue;
    // Points may crowd together, so the bracket reaches out to where the estimate has clearly fallen.
    const reach = (step: number): number => {
      let edge = index;
      while (edge + step in points && (edge === index || isNearPeak(edge, step))) edge += step;
      return points[edge] as number;
    };
    const isNearPeak = (edge: number, step: number): boolean =>
      estimateAt(edge) > 0.99 * estimateAt(index) && estimateAt(edge + step) <= estimateAt(edge);
    climb(evaluate, reach(-1), reach(1), points[index] as number, value);
  }
}
