import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../../core/base/format";
import type { CampbellChart } from "../../../core/torsional";
import { Figure } from "./figure";
import { Picker } from "./picker";
import { highest, pathThrough, type Scale } from "./scale";
import { PLOT_HEIGHT, Plot } from "./plot";

const MOST_NAMED = 3;
/** More would crowd the plot; the words and the table still have them all. */
const USUAL_MODES = 6;
const HEADROOM = 1.2;

function summaryOf({ criticals, range }: CampbellChart): string {
  const inside = criticals.filter(({ position }) => position === "inside");
  const ends = [...new Set([range.min, range.max])].map(formatNumber);
  const running = `the running range, ${ends.join(" to ")} rpm`;
  if (inside.length === 0) return `No critical speed lies in ${running}.`;
  const named = inside
    .slice(0, MOST_NAMED)
    .map(({ mode, order, speed }) => `mode ${mode} with order ${formatNumber(order)} at ${formatNumber(speed)} rpm`);
  const more = inside.length > MOST_NAMED ? `; and ${inside.length - MOST_NAMED} more` : "";
  return `Critical speeds in ${running}: ${named.join("; ")}${more}.`;
}

/** Each order's line, named where it leaves the plot, unless that is too near the name before. */
function orderLines({ orders, topSpeed }: CampbellChart, top: number, x: Scale, y: Scale): JSX.Element[] {
  let named = { x: Infinity, y: Infinity };
  return orders.map((order) => {
    const speed = Math.min(topSpeed, (60 * top) / order);
    const end = { x: x(speed), y: y((order * speed) / 60) };
    const [text, isAtTop] = [`${formatNumber(order)}×`, speed < topSpeed];
    const hasRoom = isAtTop ? named.x - end.x > 8 + 6 * text.length || named.y - end.y > 14 : named.y - end.y > 12;
    if (hasRoom) named = end;
    return (
      <>
        <path
          class="order"
          d={pathThrough([
            [x(0), y(0)],
            [end.x, end.y],
          ])}
        />
        {hasRoom && (
          <text
            x={isAtTop ? end.x : end.x + 3}
            y={end.y + (isAtTop ? -4 : 4)}
            text-anchor={isAtTop ? "middle" : "start"}
          >
            {text}
          </text>
        )}
      </>
    );
  });
}

export function CampbellDiagram({ chart }: { chart: CampbellChart }): JSX.Element {
  const { range, topSpeed, frequencies, criticals } = chart;
  const [picked, setPicked] = useState<number>();
  const reached = highest(criticals.map(({ mode }) => mode)) || 1;
  const count = Math.min(picked ?? Math.min(reached, USUAL_MODES), frequencies.length);
  const top = HEADROOM * (frequencies[count - 1] ?? 1);
  const choices = frequencies.map((frequency, index) => `Mode ${index + 1}, ${formatNumber(frequency)} Hz`);
  return (
    <Figure
      title="Campbell diagram"
      controls={
        choices.length > 1 && (
          <Picker label="Up to" isWide choices={choices} index={count - 1} onChange={(index) => setPicked(index + 1)} />
        )
      }
      summary={summaryOf(chart)}
      legend={[
        ["curve", "Natural frequency"],
        ["order", "Order"],
        ["band", "Running range"],
        ["dot inside", "Critical speed in it"],
      ]}
      tableTitle="Critical speeds as a table"
      table={[
        ["Mode", "Order", "rpm", "Position", "Margin (%)"],
        ...criticals.map(({ mode, order, speed, position, margin }) => [mode, order, speed, position, 100 * margin]),
      ]}
      height={PLOT_HEIGHT}
      draw={(width) => (
        <Plot
          width={width}
          margin={30}
          across={{ label: "Speed (rpm)", min: 0, max: topSpeed }}
          values={{ label: "Frequency (Hz)", min: 0, max: top }}
          range={range}
        >
          {(x, y) => (
            <>
              {orderLines(chart, top, x, y)}
              {frequencies.map(
                (frequency) => frequency <= top && <path class="curve" d={`M${x(0)} ${y(frequency)}H${x(topSpeed)}`} />,
              )}
              {criticals.map(
                ({ mode, order, speed, frequency, position }) =>
                  frequency <= top && (
                    <circle
                      class={`dot ${position}`}
                      cx={x(speed)}
                      cy={y(frequency)}
                      r={position === "inside" ? 3.5 : 2}
                    >
                      <title>{`Mode ${mode}, order ${formatNumber(order)}: ${formatNumber(speed)} rpm`}</title>
                    </circle>
                  ),
              )}
            </>
          )}
        </Plot>
      )}
    />
  );
}
