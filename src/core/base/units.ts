export type UnitSystem = "SI" | "US";

export type Kind =
  | "power"
  | "torque"
  | "length"
  | "temperature"
  | "inertia"
  | "stiffness"
  | "flexibility"
  | "damping"
  | "mass"
  | "force"
  | "linear stiffness"
  | "modulus"
  | "pressure"
  | "density"
  | "volume"
  | "speed"
  | "frequency"
  | "time"
  | "angle";

/** The core holds W, N·m, m, kg, N and m³, with temperature in °C, speed in rpm and angles in degrees. */
export interface Unit {
  readonly symbol: string;
  readonly kind: Kind;
  /** Core value = (value - zero) × factor. */
  readonly factor: number;
  readonly zero: number;
  readonly system: UnitSystem;
  readonly spellings: readonly string[];
}

export const MILLIMETER = 0.001;
export const INCH = 0.0254;
export const RADIANS_PER_DEGREE = Math.PI / 180;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
export const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const INCH_POUND = INCH * POUND_FORCE;
const FOOT_POUND = FOOT * POUND_FORCE;
const DEGREES_PER_RADIAN = 180 / Math.PI;
const US_GALLON = 231 * INCH ** 3;

type Definition = readonly [symbol: string, factor: number, ...otherSpellings: string[]];

function define(kind: Kind, si: readonly Definition[], us: readonly Definition[] = []): Unit[] {
  const build = (system: UnitSystem, [symbol, factor, ...others]: Definition): Unit => {
    const zero = { "°F": 32, K: 273.15 }[symbol] ?? 0;
    return { symbol, kind, factor, zero, system, spellings: [symbol, ...others] };
  };
  return [...si.map((unit) => build("SI", unit)), ...us.map((unit) => build("US", unit))];
}

/** The first unit of each list is the one that a bare number and a result use. */
// prettier-ignore
export const UNITS: readonly Unit[] = [
  ...define("power",
    [["kW", 1000, "kilowatt", "kWm"], ["W", 1, "watt"], ["MW", 1e6, "megawatt"], ["PS", 75 * GRAVITY, "CV", "metric hp"]],
    [["hp", 550 * FOOT_POUND, "bhp", "shp", "horsepower"]]),
  ...define("torque",
    [["N·m", 1, "newton meter"], ["kN·m", 1000], ["daN·m", 10], ["N·cm", 0.01], ["N·mm", 0.001],
      ["kgf·m", GRAVITY, "kg m", "kp m"], ["kgf·cm", GRAVITY / 100, "kg cm"]],
    [["in·lb", INCH_POUND, "lb in", "in/lb"], ["ft·lb", FOOT_POUND, "lb ft", "ft/lb", "lb/ft"],
      ["oz·in", INCH_POUND / 16, "in oz", "ozf in"]]),
  ...define("length",
    [["mm", MILLIMETER, "millimeter"], ["cm", 0.01, "centimeter"], ["m", 1, "meter"], ["µm", 1e-6, "um", "micron"]],
    [["in", INCH, '"'], ["ft", FOOT, "'"], ["mil", INCH / 1000, "thou"]]),
  ...define("temperature",
    [["°C", 1, "C", "oC", "Celsius", "deg Celsius", "centigrade", "deg centigrade"], ["K", 1, "kelvin"]],
    [["°F", 5 / 9, "F", "oF", "Fahrenheit", "deg Fahrenheit"]]),
  ...define("inertia",
    [["kg·m²", 1, "N m s2"], ["kg·cm²", 1e-4], ["kg·mm²", 1e-6], ["g·cm²", 1e-7],
      ["kgf·m·s²", GRAVITY], ["kgf·cm·s²", GRAVITY / 100]],
    [["lb·in²", POUND * INCH ** 2], ["lb·ft²", POUND * FOOT ** 2], ["oz·in²", (POUND * INCH ** 2) / 16],
      ["lb·in·s²", INCH_POUND, "in lb s2"], ["lb·ft·s²", FOOT_POUND, "ft lb s2", "slug ft2"],
      ["oz·in·s²", INCH_POUND / 16]]),
  ...define("stiffness",
    [["N·m/rad", 1], ["kN·m/rad", 1000], ["MN·m/rad", 1e6], ["N·m/deg", DEGREES_PER_RADIAN],
      ["GN·m/rad", 1e9], ["N·mm/rad", 0.001], ["kgf·m/rad", GRAVITY, "kg m/rad"], ["kgf·cm/rad", GRAVITY / 100, "kg cm/rad"]],
    [["in·lb/rad", INCH_POUND, "lb in/rad"], ["ft·lb/rad", FOOT_POUND, "lb ft/rad"],
      ["in·lb/deg", INCH_POUND * DEGREES_PER_RADIAN, "lb in/deg"],
      ["ft·lb/deg", FOOT_POUND * DEGREES_PER_RADIAN, "lb ft/deg"]]),
  ...define("flexibility",
    [["rad/N·m", 1], ["rad/kN·m", 1e-3, "mrad/N m"], ["rad/MN·m", 1e-6, "µrad/N m", "urad/N m"],
      ["rad/GN·m", 1e-9, "nrad/N m"], ["rad/kgf·cm", 100 / GRAVITY, "rad/kg cm"]],
    [["rad/in·lb", 1 / INCH_POUND, "rad/lb in"], ["rad/ft·lb", 1 / FOOT_POUND, "rad/lb ft"]]),
  ...define("damping",
    [["N·m·s/rad", 1, "N m s"], ["kN·m·s/rad", 1000, "kN m s"], ["kgf·cm·s/rad", GRAVITY / 100]],
    [["in·lb·s/rad", INCH_POUND, "lb in s/rad"], ["ft·lb·s/rad", FOOT_POUND, "lb ft s/rad"]]),
  ...define("mass", [["kg", 1, "kilogram"], ["g", 0.001, "gram"]], [["lb", POUND], ["oz", POUND / 16]]),
  ...define("force",
    [["N", 1, "newton"], ["kN", 1000], ["kgf", GRAVITY]],
    [["lbf", POUND_FORCE], ["kip", 1000 * POUND_FORCE]]),
  ...define("linear stiffness", [["N/mm", 1000], ["N/m", 1]], [["lbf/in", POUND_FORCE / INCH]]),
  ...define("modulus",
    [["GPa", 1e9], ["MPa", 1e6, "N/mm2"], ["Pa", 1, "N/m2"]],
    [["psi", POUND_FORCE / INCH ** 2, "lb/in2"], ["ksi", (1000 * POUND_FORCE) / INCH ** 2]]),
  ...define("pressure",
    [["bar", 1e5], ["MPa", 1e6, "N/mm2"], ["kPa", 1000], ["kgf/cm²", 1e4 * GRAVITY, "kg/cm2", "kp/cm2"]],
    [["psi", POUND_FORCE / INCH ** 2, "lb/in2"]]),
  ...define("density",
    [["kg/m³", 1], ["g/cm³", 1000, "kg/dm3"]],
    [["lb/in³", POUND / INCH ** 3], ["lb/ft³", POUND / FOOT ** 3]]),
  ...define("volume",
    [["mL", 1e-6], ["L", 1e-3]],
    [["fl oz", US_GALLON / 128], ["pt", US_GALLON / 8], ["qt", US_GALLON / 4], ["gal", US_GALLON]]),
  ...define("speed",
    [["rpm", 1, "r/min", "rev/min", "revs/min", "revolutions/minute", "1/min", "/min", "min-1", "U/min", "tr/min"], ["rad/s", 30 / Math.PI],
      ["rev/s", 60, "rps"]]),
  ...define("frequency", [["Hz", 1, "hertz", "cps"], ["cpm", 1 / 60, "vpm"], ["rad/s", 0.5 / Math.PI]]),
  ...define("time", [["s", 1], ["ms", 0.001, "milliseconds"], ["µs", 1e-6, "us"], ["min", 60, "minute", "minutes"]]),
  ...define("angle", [["deg", 1], ["rad", DEGREES_PER_RADIAN], ["mrad", DEGREES_PER_RADIAN / 1000],
    ["arcmin", 1 / 60, "'"]]),
];

function defaultUnits(system: UnitSystem): ReadonlyMap<Kind, Unit> {
  const preferred = [...UNITS.filter((unit) => unit.system === system), ...UNITS];
  return new Map(preferred.reverse().map((unit) => [unit.kind, unit]));
}

const DEFAULT_UNITS = { SI: defaultUnits("SI"), US: defaultUnits("US") };

export function defaultUnit(kind: Kind, system: UnitSystem): Unit {
  return (system === "US" ? DEFAULT_UNITS.US : DEFAULT_UNITS.SI).get(kind) as Unit;
}

// Reversed, so that of two units with one symbol the first is kept.
const UNITS_BY_SYMBOL = new Map([...UNITS].reverse().map((unit) => [unit.symbol, unit]));

export function unitBySymbol(symbol: string): Unit | undefined {
  return UNITS_BY_SYMBOL.get(symbol);
}

export function toCore(value: number, unit: Unit): number {
  return (value - unit.zero) * unit.factor;
}

/** Excel keeps 15 significant digits. */
export function toExcelDigits(value: number): number {
  return Number(value.toPrecision(15));
}

/** A core value in the unit that results use. It is rounded as in Excel, so that 2.125 in comes back as 2.125. */
export function fromCore(value: number, kind: Kind, system: UnitSystem): number {
  const { factor, zero } = defaultUnit(kind, system);
  return factor === 1 ? value : toExcelDigits(value / factor + zero);
}

/** Torque = power / angular speed. */
export function torqueFromPower(watts: number, rpm: number): number {
  return (watts * 30) / (Math.PI * rpm);
}
