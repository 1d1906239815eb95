/* eslint-disable @typescript-eslint/no-non-null-assertion -- each index is in range, and a check would slow the load */
// The chance of a yes to a question, by logistic regression that learns as it goes. A question has a weight in each of
// six contexts, and their sum is its log-odds. Every engine must get the same chances, so there is no Math.exp here:
// its last digit may differ.

export interface Coder {
  /** Writes `answer`, or reads one in its place, and returns it. `chance` is that of a yes. */
  code(chance: number, answer: boolean): boolean;
}

/** A chance is a whole number above 0 and below 2 to this power. */
export const CHANCE_BITS = 12;
const CERTAIN = 1 << CHANCE_BITS;
/** An answer that was foretold this closely teaches nothing. */
const SMALL_ERROR = CERTAIN / 64;

/** Log-odds are looked up in steps of 1/32, up to ±8. A weight counts in 64ths of a step. */
const MOST_STEPS = 256;
const ODDS_PER_STEP = 1.0317434;

export const CONTEXT_BITS = 21;
export const MOST_SYMBOLS = 256;

/** The logistic function, from −MOST_STEPS on. */
function chanceTable(): Int16Array {
  const chances = new Int16Array(2 * MOST_STEPS + 1);
  for (let step = 0, odds = 1; step <= MOST_STEPS; step++, odds *= ODDS_PER_STEP) {
    const chance = Math.round(CERTAIN / (1 + odds));
    chances[MOST_STEPS - step] = chance;
    chances[MOST_STEPS + step] = CERTAIN - chance;
  }
  return chances;
}

/** A weight learns quickly at first, and then settles: its rate by the number of times that it has been changed. */
const RATES = Uint8Array.from({ length: 64 }, (_, changes) => 22 + 500 / (4 + changes));

/** The contexts `a` to `f` are places among the weights. */
export class Questions {
  private readonly chances = chanceTable();
  private readonly weights = new Int16Array(2 ** CONTEXT_BITS + MOST_SYMBOLS);
  private readonly changes = new Uint8Array(this.weights.length);

  constructor(private readonly coder: Coder) {}

  ask(a: number, b: number, c: number, d: number, e: number, f: number, answer: boolean): boolean {
    const { weights } = this;
    const steps = (weights[a]! + weights[b]! + weights[c]! + weights[d]! + weights[e]! + weights[f]!) >> 6;
    const chance = this.chances[MOST_STEPS + Math.max(-MOST_STEPS, Math.min(steps, MOST_STEPS))]!;
    const isYes = this.coder.code(chance, answer);
    const error = isYes ? CERTAIN - chance : -chance;
    if (Math.abs(error) > SMALL_ERROR) {
      this.learn(a, error);
      this.learn(b, error);
      this.learn(c, error);
      this.learn(d, error);
      this.learn(e, error);
      // A word is seen seldom, and says much.
      this.learn(f, 2 * error);
    }
    return isYes;
  }

  /** Asks which group of eight the symbol is in, from the first on, and then for its last three bits. */
  spell(a: number, b: number, c: number, d: number, e: number, f: number, symbol: number): number {
    let group = 0;
    while (this.ask(a + group, b + group, c + group, d + group, e + group, f + group, symbol >= group + 8)) group += 8;
    let bits = 1;
    for (let bit = 4; bit > 0; bit >>= 1) {
      const at = group + bits;
      bits = 2 * bits + (this.ask(a + at, b + at, c + at, d + at, e + at, f + at, (symbol & bit) > 0) ? 1 : 0);
    }
    return group + bits - 8;
  }

  private learn(place: number, error: number): void {
    const changes = this.changes[place]!;
    this.weights[place]! += (error * RATES[changes]! + 256) >> 9;
    if (changes < RATES.length - 1) this.changes[place]!++;
  }
}
