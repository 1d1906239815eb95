import type { ComponentChildren, JSX } from "preact";
import { formatNumber } from "../../../core/base/format";
import { type Axis, type Scale, scaleOf, ticksOf } from "./scale";

export const PLOT_HEIGHT = 240;
const TOP = 30;
const BOTTOM = PLOT_HEIGHT - 36;
const CHARACTER_WIDTH = 6.5;

interface PlotProps {
  readonly width: number;
  /** Room on the right, for labels. */
  readonly margin: number;
  readonly across: Axis & { readonly label: string };
  readonly values: Axis & { readonly label: string };
  /** A stretch to shade, such as the running range. */
  readonly range?: Axis;
  /** The place under the pointer, or undefined when it leaves. */
  onPoint?(place: number | undefined): void;
  children(x: Scale, y: Scale): ComponentChildren;
}

/** Axes with their rules and labels. */
export function Plot({ width, margin, across, values, range, onPoint, children }: PlotProps): JSX.Element {
  const levels = ticksOf(values, 6);
  const left = 8 + CHARACTER_WIDTH * Math.max(...levels.map((level) => formatNumber(level).length));
  const right = width - margin;
  const [x, y] = [scaleOf(across, left, right), scaleOf(values, BOTTOM, TOP)];
  // A fixed speed still shows as a stripe.
  const band = range && Math.max(6, x(range.max) - x(range.min));

  function point({ clientX, currentTarget }: JSX.TargetedPointerEvent<SVGRectElement>): void {
    const box = currentTarget.getBoundingClientRect();
    onPoint?.(across.min + ((across.max - across.min) * (clientX - box.left)) / box.width);
  }

  return (
    <>
      {range && band && (
        <rect class="band" x={x((range.min + range.max) / 2) - band / 2} y={TOP} width={band} height={BOTTOM - TOP} />
      )}
      {levels.map((level) => (
        <>
          <path class="rule" d={`M${left} ${y(level)}H${right}`} />
          <text x={left - 5} y={y(level) + 4} text-anchor="end">
            {formatNumber(level)}
          </text>
        </>
      ))}
      {ticksOf(across, Math.max(5, width / 90)).map((place) => (
        <>
          <path class="axis" d={`M${x(place)} ${BOTTOM}v4`} />
          <text x={x(place)} y={BOTTOM + 16} text-anchor="middle">
            {formatNumber(place)}
          </text>
        </>
      ))}
      <path class="axis" d={`M${left} ${TOP}V${BOTTOM}H${right}`} />
      <text y="11">{values.label}</text>
      <text x={(left + right) / 2} y={PLOT_HEIGHT - 3} text-anchor="middle">
        {across.label}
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
