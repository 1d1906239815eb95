import { invalid } from "../../base/errors";
import { type Grid, readUnits } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { defaultUnit } from "../../base/units";
import { energyBalance } from "./energy-balance";
import { type Harmonic, readExcitation } from "../excitation/excitation";
import { hertz } from "../frequency";
import { FrictionDampers } from "./friction";
import { type ExcitationInput, readModalTrain, readTrain } from "../input/input";
import { limitCells, limitSteps } from "../limits";
import { RESPONSE_OPTIONS } from "../input/options";
import { readMaxSpeed, readSpeeds } from "../input/ranges";
import { Response, stepsPerSpeed } from "./response";
import { Synthesis } from "./synthesis";
import type { Train } from "../train/train";

const shaftNames = ({ shafts }: Train): string[] => shafts.map(({ station }) => station.name);

function pickOrder(harmonics: readonly Harmonic[], order: number): Harmonic {
  const picked = harmonics.find((harmonic) => harmonic.order === order);
  if (picked) return picked;
  const known = harmonics.slice(0, 24).map((harmonic) => formatNumber(harmonic.order));
  throw invalid(
    "order",
    `${formatNumber(order)} is not in the excitation.`,
    `Use one of its orders: ${known.join(", ")}.`,
  );
}

export function responseTable(input: ExcitationInput & { readonly speeds: unknown }): Grid {
  const units = readUnits(input.units);
  const options = RESPONSE_OPTIONS.read(input.options, units);
  const train = readTrain(input.model, options, units);
  const all = readExcitation(input.excitation, train.model, units);
  const speeds = readSpeeds(input.speeds);
  const picked = options.order === undefined ? undefined : pickOrder(all, options.order);
  // Whether a limit stop is struck depends on every order, even where one alone is shown.
  const harmonics = picked && new FrictionDampers(train).isEmpty ? [picked] : all;
  const synthesis =
    options.combine === "synthesis" && !picked ? new Synthesis(all.map(({ order }) => order)) : undefined;

  const shafts = train.shafts.length;
  limitCells(speeds.length + 1, shafts + 1, "Give fewer speeds.");
  const response = new Response(train, harmonics, synthesis !== undefined);
  limitSteps(
    speeds.length * (stepsPerSpeed(response) + shafts * (synthesis?.steps ?? 0)),
    `${synthesis ? "Synthesizing" : "Solving"} ${speeds.length} speeds × ${harmonics.length} orders × ${train.stations.length} stations`,
    "Give fewer speeds or orders.",
  );

  const first = picked && harmonics.indexOf(picked) * shafts;
  const torques = first === undefined ? response.totals : response.amplitudes.subarray(first, first + shafts);
  const { factor } = defaultUnit("torque", units);
  const table: Grid = [["Speed (rpm)", ...shaftNames(train)]];
  for (const speed of speeds) {
    response.solve(speed);
    const row = [speed];
    for (let shaft = 0; shaft < shafts; shaft++) {
      row.push((synthesis ? synthesis.torque(response.phasors, shaft, shafts) : (torques[shaft] as number)) / factor);
    }
    table.push(row);
  }
  return table;
}

export function energyBalanceTable(input: ExcitationInput & { readonly maxSpeed: unknown }): Grid {
  const { train, modes, units } = readModalTrain(input);
  const harmonics = readExcitation(input.excitation, train.model, units);
  const { factor } = defaultUnit("torque", units);
  return [
    ["Mode", "Frequency (Hz)", "Order", "Critical speed (rpm)", ...shaftNames(train)],
    ...energyBalance(train, harmonics, readMaxSpeed(input.maxSpeed), modes).map(
      ({ mode, omega, order, speed, torques }) => [
        mode,
        hertz(omega),
        order,
        speed,
        ...torques.map((torque) => torque / factor),
      ],
    ),
  ];
}
