/**
 * A pivot under this share of its shaft's stiffness is an undamped branch at its own resonance. The train need not
 * resonate with it, so the pivot is moved off zero: √ε balances the error of that against rounding.
 */
const LEAST_PIVOT = 1e-8;

/** The ground stiffness of a fixed body: so far above any shaft's that it gives way by less than rounding. */
export const FIXED = 1e40;

/** A rigid body, with the shaft that leads to it. Complex values are pairs of fields, so that solving allocates nothing. */
export class Body {
  inertia = 0;
  groundStiffness = 0;
  groundDamping = 0;
  /** Inertia × loss factor. */
  groundLoss = 0;
  stiffness = 0;
  damping = 0;
  loss = 0;

  /** The torque that acts on it. Solving uses it up. */
  loadRe = 0;
  loadIm = 0;
  /** Its angle less its parent's. */
  twistRe = 0;
  twistIm = 0;
  angleRe = 0;
  angleIm = 0;

  /** The dynamic stiffness of all that hangs from it; 0 between solves. */
  branchRe = 0;
  branchIm = 0;
  /** The share of the parent's angle that is lost as twist. */
  lagRe = 0;
  lagIm = 0;

  /** The first body is its own parent. */
  readonly parent: Body;

  /** `index` is its place in the solver. */
  constructor(
    readonly index: number,
    parent: Body | undefined,
  ) {
    this.parent = parent ?? this;
  }

  get isFixed(): boolean {
    return this.groundStiffness >= FIXED;
  }
}

/**
 * Gaussian elimination on a tree, from the leaves inward, in time linear in the bodies. A branch of dynamic stiffness
 * D behind a shaft z acts on its parent as z D / (z + D). That form never adds a soft shaft to a stiff one and takes
 * it away again, so stiffnesses many decades apart lose no digits.
 */
export class Solver {
  readonly root: Body;
  /** Every body but the root, each before its parent. */
  private readonly inward: readonly Body[];
  private readonly outward: readonly Body[];

  /** Each of `bodies` comes after its parent. */
  constructor(readonly bodies: readonly Body[]) {
    this.root = bodies[0] as Body;
    this.outward = bodies.slice(1);
    this.inward = bodies.slice(1).reverse();
  }

  /** The steady response to the bodies' loads: sets their angles and twists. */
  solve(omega: number): void {
    const { root, inward, outward } = this;
    const omega2 = omega * omega;
    for (let index = 0; index < inward.length; index++) {
      const body = inward[index] as Body;
      const { parent, stiffness, loadRe, loadIm } = body;
      const dRe = body.branchRe + body.groundStiffness - body.inertia * omega2;
      const dIm = body.branchIm + body.groundDamping * omega + body.groundLoss * omega2;
      const pivotRe = stiffness + dRe;
      let zIm = body.damping * omega + body.loss * stiffness;
      if (Math.abs(pivotRe) + zIm + dIm < LEAST_PIVOT * stiffness) zIm += LEAST_PIVOT * stiffness;
      const pivotIm = zIm + dIm;
      const scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
      const lagRe = (dRe * pivotRe + dIm * pivotIm) * scale;
      const lagIm = (dIm * pivotRe - dRe * pivotIm) * scale;
      // The twist if the parent stood still.
      const twistRe = (loadRe * pivotRe + loadIm * pivotIm) * scale;
      const twistIm = (loadIm * pivotRe - loadRe * pivotIm) * scale;
      parent.branchRe += stiffness * lagRe - zIm * lagIm;
      parent.branchIm += stiffness * lagIm + zIm * lagRe;
      parent.loadRe += stiffness * twistRe - zIm * twistIm;
      parent.loadIm += stiffness * twistIm + zIm * twistRe;
      body.lagRe = lagRe;
      body.lagIm = lagIm;
      body.twistRe = twistRe;
      body.twistIm = twistIm;
      body.branchRe = body.branchIm = body.loadRe = body.loadIm = 0;
    }
    let dRe = root.branchRe + root.groundStiffness - root.inertia * omega2;
    const dIm = root.branchIm + root.groundDamping * omega + root.groundLoss * omega2;
    if (dRe === 0 && dIm === 0) dRe = Number.EPSILON * root.inertia * omega2;
    const scale = 1 / (dRe * dRe + dIm * dIm);
    root.angleRe = (root.loadRe * dRe + root.loadIm * dIm) * scale;
    root.angleIm = (root.loadIm * dRe - root.loadRe * dIm) * scale;
    root.branchRe = root.branchIm = root.loadRe = root.loadIm = 0;
    for (let index = 0; index < outward.length; index++) {
      const body = outward[index] as Body;
      const { angleRe, angleIm } = body.parent;
      const twistRe = body.twistRe - (body.lagRe * angleRe - body.lagIm * angleIm);
      const twistIm = body.twistIm - (body.lagRe * angleIm + body.lagIm * angleRe);
      body.twistRe = twistRe;
      body.twistIm = twistIm;
      body.angleRe = angleRe + twistRe;
      body.angleIm = angleIm + twistIm;
    }
  }

  /** How many undamped modes lie below ω, rigid-body modes included: the negative pivots, by Sylvester's law. */
  countModes(omega: number): number {
    const { root } = this;
    const omega2 = omega * omega;
    let count = 0;
    for (const body of this.inward) {
      const branch = body.branchRe + body.groundStiffness - body.inertia * omega2;
      const pivot = body.stiffness + branch || Number.EPSILON * body.stiffness;
      if (pivot < 0) count++;
      body.parent.branchRe += (body.stiffness * branch) / pivot;
      body.branchRe = 0;
    }
    if (root.branchRe + root.groundStiffness < root.inertia * omega2) count++;
    root.branchRe = 0;
    return count;
  }

  /**
   * The damped form of countModes: the sum of the pivots' arguments. Damping keeps each between 0 and π, so the sum
   * never wraps, and it rises by π across each resonance, however narrow and wherever damping has moved it.
   */
  phase(omega: number): number {
    const { root } = this;
    const omega2 = omega * omega;
    // A running product of the pivots, turned back by π whenever it leaves the upper half-plane.
    let re = 1;
    let im = 0;
    let halfTurns = 0;
    for (const body of this.inward) {
      const { parent, stiffness } = body;
      const dRe = body.branchRe + body.groundStiffness - body.inertia * omega2;
      const dIm = body.branchIm + body.groundDamping * omega + body.groundLoss * omega2;
      const zIm = body.damping * omega + (body.loss + LEAST_PIVOT) * stiffness;
      const pivotRe = stiffness + dRe;
      const pivotIm = zIm + dIm;
      const scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
      const lagRe = (dRe * pivotRe + dIm * pivotIm) * scale;
      const lagIm = (dIm * pivotRe - dRe * pivotIm) * scale;
      parent.branchRe += stiffness * lagRe - zIm * lagIm;
      parent.branchIm += stiffness * lagIm + zIm * lagRe;
      body.branchRe = body.branchIm = 0;
      const nextRe = re * pivotRe - im * pivotIm;
      const nextIm = re * pivotIm + im * pivotRe;
      if (nextIm < 0) halfTurns++;
      const shrink = (nextIm < 0 ? -1 : 1) / (Math.abs(nextRe) + Math.abs(nextIm));
      re = nextRe * shrink;
      im = nextIm * shrink;
    }
    const rootIm = Math.abs(root.branchIm) + root.groundDamping * omega + root.groundLoss * omega2;
    const rootPhase = Math.atan2(rootIm, root.branchRe + root.groundStiffness - root.inertia * omega2);
    root.branchRe = root.branchIm = 0;
    return halfTurns * Math.PI + Math.atan2(im, re) + rootPhase;
  }
}

/** A solver for the same tree, whose bodies have only the figures that `figuresOf` gives. */
export function copyOf({ bodies }: Solver, figuresOf: (body: Body) => Partial<Body>): Solver {
  const copies: Body[] = [];
  for (const body of bodies)
    copies.push(Object.assign(new Body(body.index, copies[body.parent.index]), figuresOf(body)));
  return new Solver(copies);
}
