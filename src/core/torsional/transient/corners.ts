import type { Curve } from "../../base/curves";

/** A stretch of time in which no curve has a corner. The lists are by curve. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
  /** The step at its start. */
  readonly jumps: readonly number[];
  readonly slopes: readonly number[];
}

/** A quicker change is a jump: no train can tell the difference, and its slope would swamp the other figures. */
const SHORTEST_RAMP = 1e-10;

/** Follows a curve through ascending times. */
class Cursor {
  slope = 0;
  private next = 0;

  constructor(private readonly points: Curve) {}

  /** Passes the points up to `time`, and returns the step that they make. */
  advance(time: number): number {
    let jump = 0;
    for (let point; (point = this.points[this.next]) && point[0] <= time; this.next++) {
      const [at, torque] = point;
      const [nextAt, nextTorque] = this.points[this.next + 1] ?? point;
      const isRamp = nextAt - at > SHORTEST_RAMP;
      jump += (this.next === 0 ? torque : 0) + (isRamp ? 0 : nextTorque - torque);
      this.slope = isRamp ? (nextTorque - torque) / (nextAt - at) : 0;
    }
    return jump;
  }
}

/** Cuts the time from 0 to `duration` at every corner of the curves. */
export function stretchesOf(curves: readonly Curve[], duration: number): Stretch[] {
  const corners = curves.flatMap((points) => points.map(([time]) => time)).filter((time) => time < duration);
  const starts = [...new Set([0, ...corners])].sort((a, b) => a - b);
  const cursors = curves.map((points) => new Cursor(points));
  return starts.map((start, index) => {
    const jumps = cursors.map((cursor) => cursor.advance(start));
    return { start, length: (starts[index + 1] ?? duration) - start, jumps, slopes: cursors.map(({ slope }) => slope) };
  });
}
