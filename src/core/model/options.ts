import { readPrices } from "../reading/prices/price-list";
import { readText } from "../reading/quantities/cells";
import { choice, type Option, OptionSet, type OptionValues, quantity, readersOf } from "../reading/quantities/options";
import { readCount, readPositive, readQuotient, readTemperature } from "../reading/quantities/read";
import { readColumnChoices } from "../reading/tables/headed-range";
import { MAX_CYLINDERS, readDriver } from "./driver";
import { HOUSINGS, readHousing, readPumpFlange } from "./housing";
import { LIST_OPTIONS } from "./list-options";
import { FLYWHEEL_SIZES, readChemical, readFlywheel, readList, readStarts, readStrokes } from "./option-readers";
import { readRatingTable } from "./rating-table";
import { readTerms } from "./terms";

type Group = Readonly<Record<string, Option>>;

const TEXT = { takes: "text", read: readText } as const;
const NUMBER = { takes: "number", read: readPositive } as const;

export const RANKS = {
  simplest: ["simplest first", "default"],
  oversize: ["least oversize", "utilization"],
  price: ["cheapest", "lowest price", "cost"],
  verified: ["passing", "pass"],
};

// prettier-ignore
const NARROWING = {
  family: { takes: "list", read: readList, label: "Family", hint: "One, or a list: jaw, cj",
    help: '`jaw`, `cj`, `gs`, `gear`, `lf`, `lk`, `lm`, `lorez` or `own`, or a list such as `"jaw, cj"`' },
  element: { ...TEXT, label: "Element", help: "The spider or element, such as `Hytrel`, `98A` or `HTR50`" },
  type: { ...TEXT, label: "Type", help: "A jaw series, gear code, LF model, or CJ or LM variant: see the family's page" },
  hub: { ...TEXT, label: "Hub", help: "A hub style or material, or a mill motor frame: see the family's page" },
  rows: { ...choice({ "1": ["single"], "2": ["double"] }), label: "Spring rows", hint: "Lo-Rez", help: "1 or 2, for Lo-Rez" },
  rank: { ...choice(RANKS), label: "Rank by", help: "`simplest` (the default), `oversize` for the least oversize, `price`, or `verified` for the first coupling that passes" },
  prices: { takes: "range", read: readPrices, label: "Prices", hint: "To rank by price, link your price range in Excel",
    help: "The price range that `rank` by `price` uses: see [Quoting](quoting.md)" },
} as const satisfies Group;

// prettier-ignore
const DRIVER = {
  driver: { takes: "text", read: readDriver, label: "Driver", hint: "An electric motor if left empty",
    choices: ["electric motor", "high torque motor", "turbine", "4-cylinder diesel", "6-cylinder diesel", "8-cylinder diesel", "engine"],
    help: "`electric motor` (the default), `high torque motor`, `turbine`, `engine`, or one like `6-cylinder diesel`" },
  cylinders: { takes: "number", read: (cell: unknown, name: string) => readCount(cell, name, MAX_CYLINDERS), label: "Cylinders",
    help: `1 to ${MAX_CYLINDERS}` },
  strokes: { takes: "number", read: readStrokes, label: "Strokes", hint: "4 if left empty", choices: ["2", "4"],
    help: "2, or 4 (the default)" },
  flywheel: { takes: "text", read: readFlywheel, label: "Flywheel", hint: "SAE J620 size", choices: FLYWHEEL_SIZES,
    help: "An SAE J620 size, such as `11.5`" },
  housing: { takes: "text", read: readHousing, label: "Flywheel housing", hint: "SAE J617 size", choices: HOUSINGS,
    help: "An SAE J617 size, such as `3`, or an engine that has a pump housing: see [Engine drives](engines.md#pump-kits)" },
  pumpFlange: { takes: "text", read: readPumpFlange, label: "Pump flange", hint: "Such as SAE C",
    help: "A hydraulic pump's mounting flange, such as `SAE C` or `SAE B 2-bolt`" },
  standoff: { ...quantity("length"), label: "Pump standoff", hint: "From the housing's face",
    help: "From the housing's face to the pump's flange; picks the plate and spacer ring" },
} as const satisfies Group;

// prettier-ignore
const LOAD = {
  minSpeed: { ...quantity("speed"), label: "Lowest speed", hint: "Such as idle", help: "The lowest steady speed, such as idle" },
  maxSpeed: { ...quantity("speed"), label: "Highest speed", help: "The highest speed reached" },
  starts: { takes: "number", read: readStarts, label: "Starts per hour", help: "Starts per hour" },
  temperature: { ...quantity("temperature"), read: readTemperature, label: "Temperature", hint: "20 °C if left empty",
    help: "Around the coupling; 20 °C by default" },
  temperatureFactor: { ...NUMBER, label: "Temperature factor", hint: "From the maker",
    help: "The maker's factor, in place of the table's or where the chart is missing" },
  peakTorque: { ...quantity("torque"), label: "Peak torque", hint: "From the driver", help: "The peak torque from the driver's side" },
  drivenPeakTorque: { ...quantity("torque"), label: "Driven peak torque", help: "The peak torque from the driven side" },
  vibratoryTorque: { ...quantity("torque"), label: "Vibratory torque", hint: "± amplitude",
    help: "The continuous ± amplitude at the coupling" },
  shock: { ...choice({ light: ["low"], medium: ["moderate"], heavy: ["high", "severe"] }), label: "Shock",
    help: "`light`, `medium` or `heavy`" },
  stiffnessFactor: { ...NUMBER, label: "Stiffness factor", hint: "K4 of the GS family", help: "K4 of the GS family" },
  thrust: { ...quantity("force"), label: "Thrust", help: "Axial force through the coupling" },
  chemical: { takes: "text", read: readChemical, label: "Chemical", hint: "Such as oil",
    help: "The substance, such as `oil` or `gasoline`" },
} as const satisfies Group;

// prettier-ignore
const DYNAMICS = {
  driverInertia: { ...quantity("inertia"), label: "Driver inertia", help: "The driver's inertia, for the two-mass critical speed" },
  drivenInertia: { ...quantity("inertia"), label: "Driven inertia", help: "The driven machine's inertia, likewise" },
  order: { ...NUMBER, read: readQuotient, label: "Order", hint: "Pulses per revolution",
    help: "Excitations per revolution; by default an engine's firing order" },
  stiffness: { ...quantity("stiffness"), label: "Stiffness", hint: "Picks the nearest",
    help: "Selects the passing coupling nearest to this stiffness" },
  maxStiffness: { ...quantity("stiffness"), label: "Max stiffness", help: "The highest stiffness allowed" },
} as const satisfies Group;

// prettier-ignore
const FIT = {
  angular: { ...quantity("angle"), label: "Angular offset", checkName: "Angular misalignment", help: "Angular misalignment" },
  parallel: { ...quantity("length"), label: "Parallel offset", checkName: "Parallel misalignment", help: "Parallel misalignment" },
  axial: { ...quantity("length"), label: "Axial offset", checkName: "Axial misalignment", help: "Axial misalignment" },
  gap: { ...quantity("length"), label: "Shaft gap", hint: "Between shaft ends", help: "The distance between the shaft ends" },
  maxDiameter: { ...quantity("length"), label: "Max diameter", checkName: "Outside diameter", help: "The largest diameter that there is room for" },
  maxLength: { ...quantity("length"), label: "Max length", checkName: "Overall length", help: "The greatest length that there is room for" },
  key: { ...choice({ square: ["standard"], reduced: ["shallow", "rectangular", "flat"] }), label: "Key",
    help: "`square` (the default) or `reduced`" },
  bolts: { ...choice({ exposed: [], shrouded: [] }), label: "Bolts", hint: "Of a flanged gear coupling", help: "`exposed` or `shrouded`, for a flanged gear coupling" },
  orientation: { ...choice({ horizontal: [], vertical: [] }), label: "Orientation", help: "Of the shafts: `horizontal` (the default) or `vertical`" },
} as const satisfies Group;

// prettier-ignore
const WORDS = {
  terms: { takes: "range", read: readTerms, label: "Terms", hint: "Two columns: your words, and the phrase or factor that they mean",
    help: "A two-column range: your own words for a machine, and the phrase or service factor that they mean" },
} as const satisfies Group;

// prettier-ignore
const OWN_CATALOG = {
  catalog: { takes: "range", read: readRatingTable, label: "Catalog", hint: "Link any maker's rating table, with its header",
    help: "Your own table of any maker's couplings, to select from: see [Your own catalog](own-catalog.md)" },
  columns: { takes: "range", read: readColumnChoices, label: "Columns", hint: "Two columns: a heading, and what it means",
    help: "Two columns: a heading, and what it means, such as `power (hp)` or `ignore`: see [Lists](lists.md#saying-what-a-column-means)" },
} as const satisfies Group;

/** The options of every function that takes a duty, under their headings in the pane and the manual. */
export const DUTY_GROUPS = {
  "Motor or engine": DRIVER,
  "Load and surroundings": LOAD,
  "Alignment and space": FIT,
  Dynamics: DYNAMICS,
  "Narrow and rank": NARROWING,
  "Your own words": WORDS,
  "Your own catalog": OWN_CATALOG,
};

/** The options of the manual's table: a duty's, and any group that only some functions take. */
export const OPTION_GROUPS: Readonly<Record<string, Group>> = { ...DUTY_GROUPS, "Equipment lists": LIST_OPTIONS };

const { flywheel, housing, pumpFlange, standoff } = DRIVER;

/** The options that a coupling must be judged on. A family that does not judge one says `verify`. */
const CONDITIONS = { flywheel, housing, pumpFlange, standoff, ...LOAD, ...DYNAMICS, ...FIT };

export const OPTIONS = { ...NARROWING, ...DRIVER, ...CONDITIONS, ...WORDS, ...OWN_CATALOG };
export const DUTY_OPTIONS = new OptionSet(
  readersOf(OPTIONS),
  (name) =>
    new OptionSet(readersOf(LIST_OPTIONS)).resolve(name) &&
    "It is for lists. For one drive, give what holds at the coupling as arguments.",
);

export type Options = OptionValues<typeof DUTY_OPTIONS.readers>;
export type ConditionName = keyof typeof CONDITIONS;

export const isCondition = (name: string): name is ConditionName => name in CONDITIONS;

/** What every catalog takes for granted. */
const USUAL: Options = { key: "square", orientation: "horizontal" };

export function statedConditions(options: Options): ConditionName[] {
  const stated = Object.keys(options).filter(isCondition);
  return stated.filter((name) => options[name] !== USUAL[name]);
}
