import { invalid, quote } from "../base/errors";
import { readText } from "../reading/quantities/cells";

export interface Driver {
  readonly kind: "electric motor" | "high torque motor" | "turbine" | "engine";
  readonly cylinders?: number | undefined;
  readonly strokes?: number | undefined;
  readonly fuel?: string | undefined;
  readonly layout?: "in-line" | "vee" | undefined;
  /** A servo or stepper motor, which the tables count as an electric motor. */
  readonly isServo?: true | undefined;
  /** Absent where an option states the driver. implied: the description names it. assumed: nothing does. */
  readonly basis?: "implied" | "assumed" | undefined;
}

export const MAX_CYLINDERS = 24;
const ELECTRIC_MOTOR: Driver = { kind: "electric motor", basis: "assumed" };

const NUMBER_WORDS: Readonly<Record<string, number>> = {
  single: 1,
  one: 1,
  twin: 2,
  two: 2,
  three: 3,
  four: 4,
  five: 5,
  six: 6,
  eight: 8,
  ten: 10,
  twelve: 12,
  sixteen: 16,
};
const NUMBER_WORD = new RegExp(`\\b(${Object.keys(NUMBER_WORDS).join("|")})\\b`, "g");
const CYLINDERS = /\b(\d+) ?cyl(?:inder)?s?\b|\b(?:v|i|inline|straight) ?(\d+)\b(?! ?(?:cyl|stroke|cycle))/;
const LAYOUTS = [
  ["vee", /\bv ?\d/],
  ["in-line", /\b(i ?\d|in ?line|straight)/],
] as const;
const STROKES = /\b([24]) ?(?:stroke|cycle)s?\b/;

/** A way to start or control a motor, which lists often give in place of the motor. */
const STARTER =
  /\b(dol|d o l|fvnr|direct( on ?line)?|across the line|(star|wye|y) delta|soft ?start(er)?|v[fs]d|vvvf|inverter|(variable|adjustable) (speed|frequency)|frequency converter)\b/g;

/** Each kind: a word that names it, and every word that may stand beside that one. */
const KINDS: readonly (readonly [Driver["kind"], RegExp, RegExp])[] = [
  ["turbine", /turbine/, /\b(steam|gas|turbines?)\b/g],
  [
    "engine",
    /engine|diesel|gas|petrol/,
    /\b(engines?|diesel|gas|gasoline|petrol|natural|internal|combustion|ic|reciprocating|piston|marine|turbo(charged)?|in ?line|motor|pto)\b/g,
  ],
  [
    "high torque motor",
    /high (starting )?torque/,
    /\b(high|starting|torque|electric(al)?|motors?|ac|dc|with|w|start(er)?)\b/g,
  ],
  [
    "electric motor",
    /motor|electric|servo|stepp(er|ing)/,
    /\b(elec(tric(al)?)?|e|(servo|gear)?motors?|geared|ac|dc|[lmh]v|ie[1-5]|[13] ?phase|squirrel|cage|tefc|odp|induction|a?synchronous|servo|stepp(er|ing)|standard|torque|with|w|on|start(er)?)\b/g,
  ],
];

/** What to give in place of a driver that no table lists. */
function remedyFor(words: string): string {
  if (/\bpto\b|power take/.test(words))
    return 'Name what turns the power take-off, such as "engine" or "4-cylinder diesel".';
  if (/hydraulic|pneumatic|\bair\b/.test(words))
    return 'No table lists it. Use "high torque motor" if it starts under load, and else "electric motor".';
  return 'Use "electric motor", "high torque motor", "turbine", "engine" or one like "6-cylinder diesel".';
}

/** Reads "electric motor", "steam turbine", "6-cylinder diesel", "V8 two-stroke engine" and the like. */
export function readDriver(cell: unknown, name: string): Driver | undefined {
  const text = readText(cell, name);
  if (text === undefined) return undefined;
  const words = text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(NUMBER_WORD, (word) => String(NUMBER_WORDS[word]))
    .replace(STARTER, "motor")
    .replace(/\bdrive[ns]?\b/g, "");
  const [strokes, cylinders] = [STROKES.exec(words), CYLINDERS.exec(words)];
  const rest = strokes || cylinders ? `${words.replace(STROKES, "").replace(CYLINDERS, "")} engine` : words;
  const [kind] = KINDS.find(([, names, known]) => names.test(rest) && rest.replace(known, "").trim() === "") ?? [];
  const count = cylinders ? Number(cylinders[1] ?? cylinders[2]) : undefined;
  if (!kind || count === 0 || (count ?? 0) > MAX_CYLINDERS) {
    throw invalid(name, `${quote(text)} is not known.`, remedyFor(words));
  }
  const isServo = /servo|stepp/.test(words) || undefined;
  const driver = { kind, cylinders: count, strokes: strokes ? Number(strokes[1]) : undefined, isServo };
  if (kind !== "engine") return driver;
  const [layout] = LAYOUTS.find(([, names]) => names.test(words)) ?? [];
  return { ...driver, fuel: /diesel|gasoline|petrol|natural gas/.exec(words)?.[0], layout };
}

interface DriverFacts {
  readonly driver?: Driver;
  readonly cylinders?: number;
  readonly strokes?: number;
  readonly flywheel?: string;
  readonly housing?: string;
}

/** The driver that the options state; failing that, the one that the description names. */
export function settleDriver(facts: DriverFacts, named?: string): Driver {
  const stated = statedDriver(facts);
  const implied = readDriver(named, "application");
  if (!implied) return stated ?? ELECTRIC_MOTOR;
  if (!stated) return { ...implied, basis: "implied" };
  if (stated.kind !== implied.kind) return stated;
  return { ...stated, cylinders: stated.cylinders ?? implied.cylinders, strokes: stated.strokes ?? implied.strokes };
}

/** Whether a description names another driver than the one that is used. */
export function contradicts(driver: Driver, named: string | undefined): boolean {
  const implied = readDriver(named, "application");
  if (!implied) return false;
  if (implied.kind === "electric motor") return driver.kind === "engine" || driver.kind === "turbine";
  return implied.kind !== driver.kind || (implied.cylinders ?? driver.cylinders) !== driver.cylinders;
}

/** Joins the driver with the options that describe it. Cylinders, strokes, a flywheel or its housing alone mean an engine. */
function statedDriver(facts: DriverFacts): Driver | undefined {
  const { driver, flywheel, housing } = facts;
  if (facts.cylinders === undefined && facts.strokes === undefined) {
    return driver ?? ((flywheel ?? housing) === undefined ? undefined : { kind: "engine" });
  }
  const [cylinders, strokes] = (["cylinders", "strokes"] as const).map((name) => {
    const [stated, named] = [facts[name], driver?.[name]];
    if (stated === undefined) return named;
    if (driver && driver.kind !== "engine")
      throw invalid(name, `describes an engine, but driver is "${driver.kind}".`, "Change one.");
    if (named !== undefined && named !== stated)
      throw invalid(name, `is ${stated}, but driver says ${named}.`, "Change one.");
    return stated;
  });
  return { ...driver, kind: "engine", cylinders, strokes };
}

/** Firing pulses per revolution. An engine is taken as four-stroke unless it is said to be two-stroke. */
export function firingOrder({ cylinders, strokes = 4 }: Driver): number | undefined {
  return cylinders === undefined ? undefined : (2 * cylinders) / strokes;
}

export function describeDriver({ kind, cylinders, strokes }: Driver): string {
  return [cylinders && `${cylinders}-cylinder`, strokes && `${strokes}-stroke`, kind].filter(Boolean).join(" ");
}
