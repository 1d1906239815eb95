import type { ComponentChildren, JSX } from "preact";
import { formatNumber } from "../../../core/base/format";
import type { SpeedRange } from "../../../core/torsional";
import { type Axis, type Scale, scaleOf, ticksOf } from "./scale";

export const PLOT_HEIGHT = 240;
const TOP = 30;
const BOTTOM = PLOT_HEIGHT - 36;
const CHARACTER_WIDTH = 6.5;

interface SpeedPlotProps {
  readonly width: number;
  /** Room on the right, for labels. */
  readonly margin: number;
  readonly speeds: Axis;
  readonly values: Axis & { readonly label: string };
  readonly range: SpeedRange;
  /** The speed under the pointer, or undefined when it leaves. */
  onPoint?(speed: number | undefined): void;
  children(x: Scale, y: Scale): ComponentChildren;
}

/** Axes against speed, with the running range shaded. */
export function SpeedPlot({ width, margin, speeds, values, range, onPoint, children }: SpeedPlotProps): JSX.Element {
  const levels = ticksOf(values, 6);
  const left = 8 + CHARACTER_WIDTH * Math.max(...levels.map((level) => formatNumber(level).length));
  const right = width - margin;
  const [x, y] = [scaleOf(speeds, left, right), scaleOf(values, BOTTOM, TOP)];
  // A fixed speed still shows as a stripe.
  const band = Math.max(6, x(range.max) - x(range.min));

  function point({ clientX, currentTarget }: JSX.TargetedPointerEvent<SVGRectElement>): void {
    const box = currentTarget.getBoundingClientRect();
    onPoint?.(speeds.min + ((speeds.max - speeds.min) * (clientX - box.left)) / box.width);
  }

  return (
    <>
      <rect class="band" x={x((range.min + range.max) / 2) - band / 2} y={TOP} width={band} height={BOTTOM - TOP} />
      {levels.map((level) => (
        <>
          <path class="rule" d={`M${left} ${y(level)}H${right}`} />
          <text x={left - 5} y={y(level) + 4} text-anchor="end">
            {formatNumber(level)}
          </text>
        </>
      ))}
      {ticksOf(speeds, Math.max(5, width / 90)).map((speed) => (
        <>
          <path class="axis" d={`M${x(speed)} ${BOTTOM}v4`} />
          <text x={x(speed)} y={BOTTOM + 16} text-anchor="middle">
            {formatNumber(speed)}
          </text>
        </>
      ))}
      <path class="axis" d={`M${left} ${TOP}V${BOTTOM}H${right}`} />
      <text y="11">{values.label}</text>
      <text x={(left + right) / 2} y={PLOT_HEIGHT - 3} text-anchor="middle">
        Speed (rpm)
      </text>
      {children(x, y)}
      {onPoint && (
        <rect
          class="surface"
          x={left}
          y={TOP}
          width={right - left}
          height={BOTTOM - TOP}
          onPointerMove={point}
          onPointerLeave={() => onPoint(undefined)}
        />
      )}
    </>
  );
}
