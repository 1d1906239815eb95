import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { least } from "../../../core/base/lists";
import type { Grid } from "../../../core/reading/quantities/cells";
import { formatNumber } from "../../../core/base/format";
import type { ShaftCurve, SpeedRange, TorqueChart } from "../../../core/torsional";
import { chosenShaft } from "./chosen-shaft";
import { Figure } from "./figure";
import { Picker } from "./picker";
import { highest, pathThrough } from "./scale";
import { PLOT_HEIGHT, Plot } from "./plot";

const HEADROOM = 1.08;
/** A close view starts this far below the running range. */
const LEAD_IN = 0.9;
/** A limit further above the curve than this would flatten it, and is left to the words. */
const MAX_LIMIT_RATIO = 20;

interface Point {
  readonly speed: number;
  readonly torque: number;
  /** The passage limit below the running range, and the continuous one from there on. */
  readonly limit: number | undefined;
}

function pointsOf({ speeds, range }: TorqueChart, { torques, limits, passageLimit }: ShaftCurve): Point[] {
  return speeds.map((speed, index) => ({
    speed,
    torque: torques[index] ?? 0,
    limit: speed < range.min ? passageLimit : limits?.[index],
  }));
}

function summaryOf({ range, unit }: TorqueChart, { coupling }: ShaftCurve, points: readonly Point[]): string {
  const describe = (lead: string, part: readonly Point[]): string => {
    const worst = least(part, ({ torque, limit }) => -torque / (limit || 1));
    if (!worst) return "";
    const { speed, torque, limit } = worst;
    const verdict =
      limit === undefined ? "" : `, ${torque > limit ? "over" : "within"} the limit of ${formatNumber(limit)} ${unit}`;
    return `${lead}: ±${formatNumber(torque)} ${unit} at ${formatNumber(speed)} rpm${verdict}. `;
  };
  const running = points.filter(({ speed }) => speed >= range.min && speed <= range.max);
  const unrated =
    coupling && running[0]?.limit === undefined ? ` The catalog gives ${coupling} no vibratory rating.` : "";
  return (
    describe("Worst when running", running) +
    describe(
      "In the run-up",
      points.filter(({ speed }) => speed < range.min),
    ) +
    `Orders add as amplitudes${coupling ? ", at the nominal stiffness" : ""}.${unrated}`
  );
}

/** The peaks, and the ends of the running range. */
function tableOf(range: SpeedRange, unit: string, points: readonly Point[]): Grid {
  const rows = points.flatMap(({ speed, torque, limit }, index) => {
    const isPeak =
      torque > (points[index - 1]?.torque ?? Infinity) && torque >= (points[index + 1]?.torque ?? Infinity);
    const end = { [range.min]: "Lowest", [range.max]: "Highest" }[speed];
    return end || isPeak ? [[speed, torque, limit ?? "", end ?? "Peak"]] : [];
  });
  return [["rpm", `Torque (${unit})`, `Limit (${unit})`, "At"], ...rows];
}

export function TorqueCurve({ chart }: { chart: TorqueChart }): JSX.Element | null {
  const { range, unit, shafts, speeds } = chart;
  const [name, setName] = useState<string>();
  const [isClose, setClose] = useState(false);
  const [pointer, setPointer] = useState<number>();
  const shaft = chosenShaft(shafts, name, ({ torques }) => highest(torques));
  if (!shaft) return null;

  const points = pointsOf(chart, shaft);
  const span = { min: isClose ? LEAD_IN * range.min : 0, max: highest(speeds) };
  const shown = points.filter(({ speed }) => speed >= span.min);
  const peak = highest(shown.map(({ torque }) => torque)) || 1;
  const limited = shown.filter(({ limit = Infinity }) => limit <= MAX_LIMIT_RATIO * peak);
  const continuous = limited.filter(({ speed }) => speed >= range.min);
  const passage = isClose ? [] : limited.filter(({ speed }) => speed < range.min);
  const top = HEADROOM * Math.max(peak, highest([...continuous, ...passage].map(({ limit = 0 }) => limit)));
  const pointed = pointer === undefined ? undefined : least(shown, ({ speed }) => Math.abs(speed - pointer));
  const lines = [
    ["limit", "Continuous limit", continuous],
    ["limit passage", "Limit in passing", passage],
  ] as const;

  return (
    <Figure
      title="Vibratory torque"
      controls={
        <>
          <Picker
            label="Shaft to"
            choices={shafts.map((each) => each.name)}
            index={shafts.indexOf(shaft)}
            onChange={(index) => setName(shafts[index]?.name)}
          />
          <Picker
            label="Speeds"
            choices={["From rest", "Running range"]}
            index={Number(isClose)}
            onChange={(index) => setClose(index === 1)}
          />
        </>
      }
      summary={summaryOf(chart, shaft, points)}
      legend={[
        ["curve", shaft.coupling ?? "Torque"],
        ["band", "Running range"],
        ...lines.filter(([, , part]) => part.length > 0).map(([mark, text]) => [mark, text] as const),
      ]}
      tableTitle="Peaks as a table"
      table={tableOf(range, unit, points)}
      height={PLOT_HEIGHT}
      draw={(width) => (
        <Plot
          width={width}
          margin={14}
          across={{ label: "Speed (rpm)", ...span }}
          values={{ label: `Torque (± ${unit})`, min: 0, max: top }}
          range={range}
          onPoint={setPointer}
        >
          {(x, y) => (
            <>
              <path class="curve" d={pathThrough(shown.map(({ speed, torque }) => [x(speed), y(torque)]))} />
              {lines.map(([mark, , part]) => (
                <path class={mark} d={pathThrough(part.map(({ speed, limit = 0 }) => [x(speed), y(limit)]))} />
              ))}
              {pointed && (
                <>
                  <circle class="dot" cx={x(pointed.speed)} cy={y(pointed.torque)} r="3.5" />
                  <text class="readout" x={width} y="11" text-anchor="end">
                    ±{formatNumber(pointed.torque)} at {formatNumber(pointed.speed)} rpm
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
