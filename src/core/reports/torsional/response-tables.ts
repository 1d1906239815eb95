import { invalid } from "../../base/errors";
import { type Grid, readUnits } from "../../reading/quantities/cells";
import { formatNumber } from "../../base/format";
import { defaultUnit } from "../../base/units";
import { energyBalance } from "../../torsional/response/energy-balance";
import type { Harmonic } from "../../torsional/excitation/excitation";
import { hertz } from "../../torsional/train/speeds";
import { FrictionDampers } from "../../torsional/response/friction";
import { type ExcitationInput, readModalTrain, readTrain } from "../../torsional/input/input";
import { limitCells, limitSteps } from "../../torsional/train/limits";
import { RESPONSE_OPTIONS } from "../../torsional/input/options";
import { readMaxSpeed, readSpeeds } from "../../torsional/input/ranges";
import { Response, stepsPerSpeed } from "../../torsional/response/response";
import { Synthesis } from "../../torsional/response/synthesis";
import type { Train } from "../../torsional/train/train";

const shaftNames = ({ shafts }: Train): string[] => shafts.map(({ station }) => station.name);

function checkOrder(orders: readonly number[], order: number): void {
  if (orders.includes(order)) return;
  const known = orders.slice(0, 24).map((own) => formatNumber(own));
  throw invalid(
    "order",
    `${formatNumber(order)} is not in the excitation.`,
    `Use one of its orders: ${known.join(", ")}.`,
  );
}

/** Where the excitation has several cases, each cell is that of the worst. */
export function responseTable(input: ExcitationInput & { readonly speeds: unknown }): Grid {
  const units = readUnits(input.units);
  const options = RESPONSE_OPTIONS.read(input.options, units);
  const { train, excitation } = readTrain(input, options, units);
  const [speeds, { order }, { orders, cases }] = [readSpeeds(input.speeds), options, excitation];
  if (order !== undefined) checkOrder(orders, order);
  // Whether a limit stop is struck depends on every order, even where one alone is shown.
  const solved = order !== undefined && new FrictionDampers(train).isEmpty ? [order] : orders;
  const isSolved = (harmonic: Harmonic): boolean => solved.includes(harmonic.order);
  const synthesis = options.combine === "synthesis" && order === undefined ? new Synthesis(orders) : undefined;

  const shafts = train.shafts.length;
  limitCells(speeds.length + 1, shafts + 1, "Give fewer speeds.");
  const responses = cases.map(
    ({ name, harmonics }) =>
      new Response(train, { name, harmonics: harmonics.filter(isSolved) }, synthesis !== undefined),
  );
  limitSteps(
    speeds.length *
      responses.reduce((sum, response) => sum + stepsPerSpeed(response) + shafts * (synthesis?.steps ?? 0), 0),
    `${synthesis ? "Synthesizing" : "Solving"} ${speeds.length} speeds × ${solved.length * cases.length} orders × ${train.stations.length} stations`,
    "Give fewer speeds or orders.",
  );

  const first = order === undefined ? undefined : solved.indexOf(order) * shafts;
  const { factor } = defaultUnit("torque", units);
  const rows = speeds.map((speed) => [speed]);
  for (const response of responses) {
    const torques = first === undefined ? response.totals : response.amplitudes.subarray(first, first + shafts);
    for (const row of rows) {
      response.solve(row[0] as number);
      for (let shaft = 0; shaft < shafts; shaft++) {
        const torque = synthesis ? synthesis.torque(response.phasors, shaft, shafts) : (torques[shaft] as number);
        row[shaft + 1] = Math.max(row[shaft + 1] ?? 0, torque / factor);
      }
    }
  }
  return [["Speed (rpm)", ...shaftNames(train)], ...rows];
}

export function energyBalanceTable(input: ExcitationInput & { readonly maxSpeed: unknown }): Grid {
  const { train, excitation, modes, units } = readModalTrain(input);
  const { factor } = defaultUnit("torque", units);
  return [
    ["Mode", "Frequency (Hz)", "Order", "Critical speed (rpm)", ...shaftNames(train)],
    ...energyBalance(train, excitation, readMaxSpeed(input.maxSpeed), modes).map(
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
