import type { JSX } from "preact";
import { attempt, CouplingError } from "../../../core/base/errors";
import { formatQuantity } from "../../../core/base/format";
import type { UnitSystem } from "../../../core/base/units";
import { catalogFor } from "../../../core/families/registry";
import type { Duty } from "../../../core/model/duty";
import type { Coupling } from "../../../core/model/family";
import { describeShaft } from "../../../core/model/shaft";
import { shapeOf } from "../../../core/families/shapes";
import { type Outline, outlineOf } from "../../../core/reports/outline";

/** In pixels at a pane's narrowest: the whole picture, the most that the coupling takes, and a shaft's stub. */
const LARGE = { width: 288, length: 140, diameter: 150, stub: 22 };
const SMALL = { width: 88, length: 66, diameter: 84, stub: 10 };
const TOP = 22;
const TICK = 4;
/** Room for the diameter's label beside a slender coupling. */
const LEAST_RADIUS = 36;

/** An outline, or why there is none. */
function outlineFor(coupling: Coupling, duty: Duty): Outline | string {
  const outline = attempt(() => outlineOf(coupling, duty, catalogFor(duty.options), shapeOf));
  return outline instanceof CouplingError ? `No outline: ${outline.message}` : outline;
}

/** A shaft may be too large for its coupling. */
function widthOf({ diameter, shafts }: Outline): number {
  return Math.max(diameter, ...shafts.map(({ shaft }) => shaft?.diameter ?? 0));
}

/** Pixels per meter, at which the largest fits. */
function scaleOf(outlines: readonly Outline[], room: typeof LARGE): number {
  return Math.min(...outlines.flatMap((outline) => [room.diameter / widthOf(outline), room.length / outline.length]));
}

function description({ diameter, length, shafts }: Outline, units: UnitSystem): string {
  const [across, along] = [diameter, length].map((value) => formatQuantity(value, "length", units));
  const named = shafts.flatMap(({ shaft }, end) =>
    shaft ? `${end ? "driven" : "driver"} shaft ${describeShaft(shaft)}` : [],
  );
  return [`Outline: ${across} across`, `${along} long`, ...named].join(", ");
}

/** The coupling about the origin, cut through so that the shafts show. */
function Parts({ outline, scale, stub }: { outline: Outline; scale: number; stub: number }): JSX.Element {
  const half = (outline.length * scale) / 2;
  const box = (name: string, x: number, width: number, diameter: number): JSX.Element => (
    <rect class={name} x={x} y={(-diameter * scale) / 2} width={width} height={diameter * scale} />
  );
  const largestFirst = [...outline.sections].sort((a, b) => b.diameter - a.diameter);
  return (
    <>
      {box("envelope", -half, 2 * half, outline.diameter)}
      {largestFirst.map(({ part, start, length, diameter }) =>
        box(part, start * scale - half, length * scale, diameter),
      )}
      {outline.shafts.map(
        ({ shaft, depth }, end) =>
          shaft && box("shaft", end ? half - depth * scale : -half - stub, depth * scale + stub, shaft.diameter),
      )}
      <path class="axis" d={`M${-half - stub - 1} 0H${half + stub + 1}`} />
    </>
  );
}

function Dimensions({ outline, scale, units }: { outline: Outline; scale: number; units: UnitSystem }): JSX.Element {
  const [half, radius] = [(outline.length * scale) / 2, (outline.diameter * scale) / 2];
  const [below, beside] = [radius + 12, half + LARGE.stub + 8];
  const text = (length: number): string => formatQuantity(length, "length", units);
  const lines = [
    `M${-half} ${radius + 2}V${below + TICK}M${half} ${radius + 2}V${below + TICK}M${-half} ${below}H${half}`,
    `M${half + 2} ${-radius}H${beside + TICK}M${half + 2} ${radius}H${beside + TICK}M${beside} ${-radius}V${radius}`,
  ];
  return (
    <>
      <path class="dimension" d={lines.join("")} />
      <text y={below + 14}>{text(outline.length)}</text>
      <text transform={`translate(${beside + 14}) rotate(-90)`}>Ø {text(outline.diameter)}</text>
    </>
  );
}

/** The data sheet's picture, with its main dimensions. */
export function OutlinePicture({ coupling, duty }: { coupling: Coupling; duty: Duty }): JSX.Element {
  const outline = outlineFor(coupling, duty);
  if (typeof outline === "string") return <p class="caption">{outline}</p>;
  const { units } = duty;
  const scale = scaleOf([outline], LARGE);
  const radius = Math.max((widthOf(outline) * scale) / 2, LEAST_RADIUS);
  const hubs = new Set(outline.shafts.flatMap(({ depth }) => (depth ? formatQuantity(depth, "length", units) : [])));
  return (
    <figure class="outline">
      <svg
        role="img"
        aria-label={description(outline, units)}
        viewBox={`${-LARGE.width / 2} ${-radius - TOP} ${LARGE.width} ${2 * radius + TOP + 32}`}
      >
        <Parts outline={outline} scale={scale} stub={LARGE.stub} />
        <Dimensions outline={outline} scale={scale} units={units} />
        {outline.shafts.map(
          ({ shaft }, end) =>
            shaft && (
              <text class={end ? "driven" : "driver"} x={(end ? 1 : -1) * (LARGE.width / 2 - 2)} y={-radius - 9}>
                {end ? "Driven" : "Driver"} {shaft.spline ? "" : "Ø "}
                {describeShaft(shaft)}
              </text>
            ),
        )}
      </svg>
      <figcaption class="caption">
        To scale; the dashed box is the space that it takes.{" "}
        {hubs.size > 0 && `Hub length ${[...hubs].join(" and ")}. `}
        {outline.note}
      </figcaption>
    </figure>
  );
}

/** A small picture of each coupling, all to one scale. */
export function comparedOutlines(couplings: readonly Coupling[], duty: Duty): JSX.Element[] {
  const outlines = couplings.map((coupling) => outlineFor(coupling, duty));
  const scale = scaleOf(
    outlines.filter((outline) => typeof outline !== "string"),
    SMALL,
  );
  const size = (length: number): string => formatQuantity(length, "length", duty.units);
  return outlines.map((outline) =>
    typeof outline === "string" ? (
      <p class="caption">{outline}</p>
    ) : (
      <figure class="outline small">
        <svg role="img" aria-label={description(outline, duty.units)} viewBox={`-44 -44 ${SMALL.width} ${SMALL.width}`}>
          <Parts outline={outline} scale={scale} stub={SMALL.stub} />
        </svg>
        <figcaption class="caption">
          <span class="block">Ø {size(outline.diameter)}</span>
          <span class="block">{size(outline.length)} long</span>
          {outline.note && <span class="block">{outline.note}</span>}
        </figcaption>
      </figure>
    ),
  );
}
