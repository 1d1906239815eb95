import { inverse, Matrix } from "ml-matrix";
import { assemble, type TestStation } from "./trains";

export interface TestWave {
  station: string;
  torque: number;
  frequency: number;
  phase: number;
  decay: number;
}

export const wavesRange = (waves: readonly TestWave[]): any[][] => [
  ["Station", "Torque", "Frequency", "Phase", "Decay"],
  ...waves.map(({ station, torque, frequency, phase, decay }) => [station, torque, frequency, phase, decay]),
];

/**
 * x′ = A x on the angles, the speeds of the masses, and two states for each wave. A joint without inertia moves as its
 * dampers let it, so it must have one.
 */
function stateMatrix(stations: readonly TestStation[], waves: readonly TestWave[]) {
  const { M, C, K, places, shafts, size } = assemble(stations);
  const all = [...Array(size).keys()];
  const [heavy, light] = [all.filter((at) => M.get(at, at) > 0), all.filter((at) => M.get(at, at) === 0)];
  const order = size + heavy.length + 2 * waves.length;
  const [A, start] = [Matrix.zeros(order, order), Matrix.zeros(order, 1)];
  // The torque on each coordinate from all but the dampers, and the speed of each, in terms of the state.
  const torques = Matrix.zeros(size, order).setSubMatrix(Matrix.mul(K, -1), 0, 0);
  const speeds = Matrix.zeros(size, order);
  waves.forEach(({ station, torque, frequency, phase, decay }, index) => {
    const [at, omega, rate] = [size + heavy.length + 2 * index, 2 * Math.PI * frequency, decay ? -1 / decay : 0];
    A.setSubMatrix(
      [
        [rate, -omega],
        [omega, rate],
      ],
      at,
      at,
    );
    start.set(at, 0, Math.cos((phase * Math.PI) / 180)).set(at + 1, 0, Math.sin((phase * Math.PI) / 180));
    torques.set(places.get(station)!.at, at, torque * places.get(station)!.speed);
  });
  heavy.forEach((at, index) => speeds.set(at, size + index, 1));
  const unbalanced = () => Matrix.sub(torques, C.mmul(speeds));
  if (light.length > 0) {
    const creep = inverse(C.selection(light, light)).mmul(unbalanced().subMatrixRow(light));
    light.forEach((at, index) => speeds.setRow(at, creep.getRow(index)));
  }
  A.setSubMatrix(speeds, 0, 0);
  const net = unbalanced();
  heavy.forEach((at, index) =>
    A.setRow(
      size + index,
      net.getRow(at).map((value) => value / M.get(at, at)),
    ),
  );
  return { A, start, shafts };
}

/** Each shaft's torque at `count` + 1 even times, by classical Runge-Kutta in 2^14 steps between one time and the next. */
export function integrate(
  stations: readonly TestStation[],
  waves: readonly TestWave[],
  duration: number,
  count: number,
) {
  const { A, start, shafts } = stateMatrix(stations, waves);
  const [I, hA] = [Matrix.eye(A.rows), Matrix.mul(A, duration / count / 2 ** 14)];
  // The step's matrix less I, which keeps the digits that adding I would lose.
  let change = [4, 3, 2, 1].reduce((inner, power) => hA.mmul(Matrix.add(I, inner)).div(power), Matrix.mul(I, 0));
  for (let doubling = 0; doubling < 14; doubling++) change = change.mmul(change).add(change).add(change);
  const rows = change.to2DArray();
  let state = start.to1DArray();
  return Array.from({ length: count + 1 }, () => {
    const torques = shafts.map(({ from, to, stiffness }) => stiffness * (state[from] - state[to]));
    state = rows.map((row, at) => row.reduce((sum, factor, column) => sum + factor * state[column], state[at]));
    return torques;
  });
}
