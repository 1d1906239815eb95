import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../../core/base/format";
import { least } from "../../../core/base/lists";
import { sentences } from "../../../core/base/text";
import type { Grid } from "../../../core/reading/quantities/cells";
import type { ShaftHistory, TransientChart } from "../../../core/torsional";
import { chosenShaft } from "./chosen-shaft";
import { Figure } from "./figure";
import { Picker } from "./picker";
import { Plot, PLOT_HEIGHT } from "./plot";
import { type Axis, highest, pathThrough } from "./scale";

const HEADROOM = 1.12;
/** A close view shows this share of the duration. */
const CLOSE_SHARE = 0.15;
/** A limit further from the curve than this would flatten it, and is left to the words. */
const MAX_LIMIT_RATIO = 20;

/** What the coupling's maximum torque leaves for the event. */
function roomOf({ limit, meanTorque }: ShaftHistory): number | undefined {
  return limit === undefined || meanTorque === undefined ? undefined : Math.max(0, limit - meanTorque);
}

function verdictOf({ coupling, peak, limit, meanTorque }: ShaftHistory, show: (torque: number) => string): string {
  if (!coupling) return "";
  if (limit === undefined) return `The catalog gives ${coupling} no maximum torque.`;
  if (meanTorque === undefined) return `Give the power to hold it against the maximum torque of ${show(limit)}.`;
  const total = meanTorque + peak.torque;
  const lead = meanTorque > 0 ? `With the mean torque that is ${show(total)},` : "That is";
  return `${lead} ${total > limit ? "over" : "within"} the maximum torque of ${show(limit)}. The stiffness is nominal.`;
}

function summaryOf(shaft: ShaftHistory, unit: string): string {
  const show = (torque: number): string => `${formatNumber(torque)} ${unit}`;
  return sentences(
    `The peak is ${show(shaft.peak.torque)} at ${formatNumber(shaft.peak.time)} s.`,
    verdictOf(shaft, show),
  );
}

function tableOf({ shafts, unit }: TransientChart): Grid {
  return [
    ["Shaft to", `Peak (${unit})`, "Time (s)", `Highest (${unit})`, `Lowest (${unit})`],
    ...shafts.map(({ name, peak, highest, lowest }) => [name, peak.torque, peak.time, highest.torque, lowest.torque]),
  ];
}

function around(time: number, duration: number): Axis {
  const length = CLOSE_SHARE * duration;
  const min = Math.min(Math.max(0, time - length / 2), duration - length);
  return { min, max: min + length };
}

export function TorqueHistory({ chart }: { chart: TransientChart }): JSX.Element | null {
  const { unit, times, shafts } = chart;
  const [name, setName] = useState<string>();
  const [isClose, setClose] = useState(false);
  const [pointer, setPointer] = useState<number>();
  const shaft = chosenShaft(shafts, name, ({ peak }) => peak.torque);
  if (!shaft) return null;

  const span = isClose ? around(shaft.peak.time, highest(times)) : { min: 0, max: highest(times) };
  const points = times.flatMap((time, index) =>
    time >= span.min && time <= span.max ? { time, torque: shaft.torques[index] ?? 0 } : [],
  );
  const [peak, room = Infinity] = [shaft.peak.torque || 1, roomOf(shaft)];
  const limits = room <= MAX_LIMIT_RATIO * peak ? [room, -room] : [];
  const top = HEADROOM * Math.max(peak, ...limits);
  const pointed = least(points, ({ time }) => Math.abs(time - (pointer ?? shaft.peak.time)));

  return (
    <Figure
      title="Transient torque"
      controls={
        <>
          <Picker
            label="In the shaft to"
            choices={shafts.map((each) => each.name)}
            index={shafts.indexOf(shaft)}
            onChange={(index) => setName(shafts[index]?.name)}
          />
          <Picker
            label="Times"
            choices={["All", "Around the peak"]}
            index={Number(isClose)}
            onChange={(index) => setClose(index === 1)}
          />
        </>
      }
      summary={summaryOf(shaft, unit)}
      legend={[
        ["curve", shaft.coupling ?? "Torque"],
        ...limits
          .slice(1)
          .map(() => ["limit", shaft.meanTorque ? "Maximum torque, less the mean" : "Maximum torque"] as const),
      ]}
      tableTitle="Every shaft as a table"
      table={tableOf(chart)}
      height={PLOT_HEIGHT}
      draw={(width) => (
        <Plot
          width={width}
          margin={14}
          across={{ label: "Time (s)", ...span }}
          values={{ label: `Torque (${unit})`, min: -top, max: top }}
          onPoint={setPointer}
        >
          {(x, y) => (
            <>
              <path class="curve fine" d={pathThrough(points.map(({ time, torque }) => [x(time), y(torque)]))} />
              {limits.map((limit) => (
                <path class="limit" d={`M${x(span.min)} ${y(limit)}H${x(span.max)}`} />
              ))}
              {pointed && (
                <>
                  <circle class="dot" cx={x(pointed.time)} cy={y(pointed.torque)} r="3.5" />
                  <text class="readout" x={width} y="11" text-anchor="end">
                    {formatNumber(pointed.torque)} at {formatNumber(pointed.time)} s
                  </text>
                </>
              )}
            </>
          )}
        </Plot>
      )}
    />
  );
}
