import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clip } from "../../../core/base/errors";
import { formatNumber } from "../../../core/base/format";
import type { ModeShapeChart } from "../../../core/torsional";
import { Figure } from "./figure";
import { Picker } from "./picker";
import { highest, pathThrough, scaleOf } from "./scale";

const ROW_HEIGHT = 20;
const MIN_HEIGHT = 120;
const MAX_HEIGHT = 600;
const NAME_HEIGHT = 13;
const MAX_NAME_LENGTH = 15;
const MOST_NODES = 3;
/** An amplitude under this is rounding. */
const STILL = 1e-6;

/** Names often differ only in their last characters. */
const shortened = (name: string): string =>
  name.length <= MAX_NAME_LENGTH ? name : clip(name, MAX_NAME_LENGTH - 4) + name.slice(-4);

function summaryOf({ stations }: ModeShapeChart, amplitudes: readonly number[]): string {
  const at = (index: number | undefined): number => amplitudes[index ?? -1] ?? 0;
  const largest = stations.find((_, index) => Math.abs(at(index)) === 1)?.name;
  const nodes = stations.flatMap(({ name, from }, index) =>
    Math.min(Math.abs(at(index)), Math.abs(at(from))) > STILL && at(index) * at(from) < 0
      ? `between ${stations[from ?? 0]?.name} and ${name}`
      : [],
  );
  const most = `The largest motion is at ${largest}.`;
  if (nodes.length > MOST_NODES) return `${most} There are nodes in ${nodes.length} shafts.`;
  return nodes.length === 0 ? most : `${most} A node lies ${nodes.join(", and one ")}.`;
}

/** Stations run down the page, where their names have room. Each is joined to the one that it hangs from. */
export function ModeShapes({ chart }: { chart: ModeShapeChart }): JSX.Element {
  const { stations, modes } = chart;
  const [picked, setPicked] = useState(0);
  const shown = Math.min(picked, modes.length - 1);
  const amplitudes = modes[shown]?.amplitudes ?? [];
  const pitch = Math.min(Math.max(ROW_HEIGHT, MIN_HEIGHT / stations.length), MAX_HEIGHT / stations.length);
  const y = (index: number): number => 10 + pitch * index;
  const bottom = y(stations.length - 1) + 10;

  function draw(width: number): JSX.Element {
    const left = 14 + 6.2 * Math.min(MAX_NAME_LENGTH, highest(stations.map(({ name }) => name.length)));
    const x = scaleOf({ min: -1, max: 1 }, left, width - 8);
    const placeOf = (index: number): [number, number] => [x(amplitudes[index] ?? 0), y(index)];
    const isNamed = (index: number): boolean => index % Math.ceil(NAME_HEIGHT / pitch) === 0;
    return (
      <>
        {stations.map(
          ({ name }, index) =>
            isNamed(index) && (
              <>
                <path class="rule" d={`M${x(-1)} ${y(index)}H${x(1)}`} />
                <text x={left - 10} y={y(index) + 4} text-anchor="end">
                  {shortened(name)}
                </text>
              </>
            ),
        )}
        <path class="axis" d={`M${x(0)} 0V${bottom}`} />
        {["−1", "0", "1"].map((text, index) => (
          <text x={x(index - 1)} y={bottom + 12} text-anchor="middle">
            {text}
          </text>
        ))}
        <text x={x(0)} y={bottom + 28} text-anchor="middle">
          Relative amplitude
        </text>
        <path
          class="curve"
          d={stations.map(({ from = 0 }, index) => pathThrough([placeOf(from), placeOf(index)])).join("")}
        />
        {amplitudes.map(
          (amplitude, index) => isNamed(index) && <circle class="dot" cx={x(amplitude)} cy={y(index)} r="3" />,
        )}
      </>
    );
  }

  const choices = modes.map(({ frequency }, index) => `Mode ${index + 1}, ${formatNumber(frequency)} Hz`);
  return (
    <Figure
      title="Mode shapes"
      controls={<Picker label="Mode" isWide choices={choices} index={shown} onChange={setPicked} />}
      summary={summaryOf(chart, amplitudes)}
      tableTitle="Mode shapes as a table"
      table={[
        ["Station", ...choices],
        ...stations.map(({ name }, index) => [
          name,
          ...modes.map((mode) => Number(mode.amplitudes[index]?.toFixed(4))),
        ]),
      ]}
      height={bottom + 32}
      draw={draw}
    />
  );
}
