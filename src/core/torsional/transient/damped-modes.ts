import { EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";
import { type Body, copyOf, type Solver } from "../train/solver";
import { type Shaft, torquePerTwist, type Train } from "../train/train";
import { type Complex, complex, minus, over, scaled, size } from "./complex";
import { viscousDamping } from "./viscous";

/**
 * One of the first-order lags that a train falls apart into. It follows u = Σ input × load as w′ = rate × (w − u), and
 * each shaft's torque is the sum over the modes of Re(output × w).
 */
export interface DampedMode {
  /** The eigenvalue: −decay rate + i ω. */
  readonly rate: Complex;
  /** By loaded body. */
  readonly inputs: readonly Complex[];
  /** By shaft. */
  readonly outputs: readonly Complex[];
}

/** σ, in rad/s: amid the modes of machines, where the eigenvalues are then most exact. */
const SHIFT = 1000;
/** A slower mode is the train turning as a whole, which twists no shaft. */
const SLOWEST = 1e-8;
/** A faster mode is a joint without inertia, which follows its load at once. */
const FASTEST = 1e10;
/** Moves equal eigenvalues apart: those of a critically damped mode share one eigenvector. */
const NUDGE = 1e-14;

/** A store of energy: a twist times √k, or a speed times √J. In these units the state matrix is balanced. */
interface State {
  readonly kind: "shaft" | "ground" | "speed";
  readonly body: Body;
  readonly scale: number;
}

function statesOf({ bodies }: Solver): State[] {
  return bodies.flatMap((body) => {
    const states: State[] = [
      { kind: "shaft", body, scale: Math.sqrt(body.stiffness) },
      { kind: "ground", body, scale: Math.sqrt(body.groundStiffness) },
      { kind: "speed", body, scale: Math.sqrt(body.inertia) },
    ];
    return states.filter(({ kind, scale }) => scale > 0 && (kind === "shaft" || !body.isFixed));
  });
}

/** The train as springs alone, of stiffness σ² J + σ C + K. A static solve of it is one of the train at s = σ. */
function shiftedCopy(train: Train): Solver {
  const damping = viscousDamping(train);
  return copyOf(train.solver, ({ index, inertia, stiffness, groundStiffness }) => ({
    stiffness: stiffness + SHIFT * (damping[index]?.across ?? 0),
    groundStiffness: groundStiffness + SHIFT * (damping[index]?.toGround ?? 0) + SHIFT ** 2 * inertia,
  }));
}

/** Fills a column with σ × each state's Laplace transform at σ, once `shifted` has its loads. Its angles are then speeds. */
function solveStates(shifted: Solver, states: readonly State[], matrix: Matrix, column: number): void {
  shifted.solve(0);
  for (let row = 0; row < states.length; row++) {
    const { kind, body, scale } = states[row] as State;
    const { twistRe, angleRe } = shifted.bodies[body.index] as Body;
    matrix.set(row, column, scale * (kind === "shaft" ? twistRe : angleRe) * (kind === "speed" ? SHIFT : 1));
  }
}

/** σ (σ − A)⁻¹, a column for the free motion from each state. Unlike A itself, it exists where a body has no inertia. */
function resolvent(shifted: Solver, states: readonly State[]): Matrix {
  const matrix = new Matrix(states.length, states.length);
  states.forEach(({ kind, body, scale }, index) => {
    const copy = shifted.bodies[body.index] as Body;
    copy.loadRe = kind === "speed" ? SHIFT * scale : -scale;
    if (kind === "shaft") copy.parent.loadRe = scale;
    solveStates(shifted, states, matrix, index);
    matrix.set(index, index, matrix.get(index, index) + (kind === "speed" ? 0 : 1) + NUDGE * Math.sin(index + 1));
  });
  return matrix;
}

/** The resolvent's eigenvalue is σ / (σ − rate). */
function rateOf(eigenvalue: Complex): Complex {
  if (size(eigenvalue) < SHIFT / FASTEST) return complex(-FASTEST);
  const { re, im } = minus(complex(SHIFT), over(complex(SHIFT), eigenvalue));
  return complex(Math.min(re, 0), im);
}

/** The modes of the damped train, as they carry torques on `loaded` to `shafts`. A conjugate pair is one mode. */
export function dampedModes(train: Train, loaded: readonly Body[], shafts: readonly Shaft[]): DampedMode[] {
  const [states, shifted] = [statesOf(train.solver), shiftedCopy(train)];
  const { realEigenvalues, imaginaryEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    resolvent(shifted, states),
  );
  const responses = new Matrix(states.length, loaded.length);
  loaded.forEach(({ index }, column) => {
    (shifted.bodies[index] as Body).loadRe = 1;
    solveStates(shifted, states, responses, column);
  });
  const shares = new LuDecomposition(eigenvectorMatrix).solve(responses);
  const twists = shafts.map((shaft) => ({
    row: states.findIndex(({ kind, body }) => kind === "shaft" && body === shaft.body),
    toTorque: -torquePerTwist(shaft) / Math.sqrt(shaft.body.stiffness),
  }));

  return realEigenvalues.flatMap((re, index): DampedMode[] => {
    const eigenvalue = complex(re, imaginaryEigenvalues[index]);
    const rate = rateOf(eigenvalue);
    if (eigenvalue.im < 0 || size(rate) < SLOWEST) return [];
    // A complex eigenvector is kept as its real and imaginary parts, side by side.
    const paired = (part: (at: number) => number): Complex => complex(part(index), eigenvalue.im && part(index + 1));
    const atRest = complex(1 - re, -eigenvalue.im);
    const inputs = loaded.map((_, load) => {
      const share = paired((at) => shares.get(at, load));
      return over(complex(share.re, -share.im), atRest);
    });
    const outputs = twists.map(({ row, toTorque }) =>
      scaled(
        paired((at) => eigenvectorMatrix.get(row, at)),
        toTorque,
      ),
    );
    return [{ rate, inputs, outputs }];
  });
}
