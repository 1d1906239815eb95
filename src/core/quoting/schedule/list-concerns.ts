import {
  type Block,
  type Concern,
  FOREIGN_UNIT,
  type HeadedColumn,
  isBareNumber,
  sampleOf,
  type Wording,
} from "../../reading/tables/headed-range";

/** What an unused column may hold. It decides how a row's cell in that column is judged. */
export type Suspicion =
  "Power" | "Speed" | "Driven shaft" | "temperature" | "ratio" | "driver" | "Quantity" | "Application";

export interface ListConcern extends Concern<Suspicion> {
  /** Whether its count would add to the row's, as that of standby units does. */
  readonly adds?: boolean;
  /** Which answer leaves its row out: no under Included, yes under Deleted. */
  readonly omits?: "yes" | "no";
  /** Which cells matter, where no meaning says. words: those that speak of an engine and the like. figures: so does a number. */
  readonly reads?: "words" | "figures" | "all";
}

const any = (words: string, never = ""): Wording[] => [{ all: [words], never }];

const ELECTRICAL = `voltage volt kV current amp ampere amperage FLA FLC LRA MCA MOCP MOP phase ph frequency Hz efficiency eff IE PF cos
  kVA kVAr insulation enclosure IP protection cable conduit wire core breaker MCB MCCB fuse relay overload contactor feeder
  MCC panel switchboard board bus circuit cubicle bucket compartment transformer supply source slip winding heater heating lighting
  energy kWh LF demand diversity utilization utilisation earthing RTD thermistor CB OL setting Isc Ia Is kA PLC DCS signal IO
  pct percent percentage rewind rewound resistance megger IR THD unbalance imbalance capacitor FLI NLA LRC RLA tariff saving payback
  emission carbon CO consumption ampacity AWG MCM OCPD disconnect Ist OPE`;
const PROCESS = `flow flowrate capacity head TDH pressure ESP TSP NPSH NPSHa NPSHr npsha npshr density gravity SG viscosity fluid liquid medium media product
  solid volume throughput tonnage airflow suction discharge inlet outlet nozzle flange pipe DN NB impeller stage blade vane seal bearing
  lubricant lubrication lube oil grease noise sound vibration lift velocity cooling thermal heat
  rate dosing DP compression turndown tip
  brg ODE sone SPL alarm trip rms FAD SP DH BEP humidity throw submergence tank receiver
  static octave OA drawdown yield TDS TSS BOD COD moisture concentration`;
const PHYSICAL = `weight wt mass kg lb height width depth length dimension footprint elevation altitude level material MOC casing paint color colour
  key keyway finish mounting mount orientation rotation direction baseplate foundation hazardous Ex ATEX zone
  pulley sheave sprocket roller idler wheel incline inclination slope trough pitch span`;
const PLACE = `area location site plant building room floor deck bay station section department dept system subsystem process facility
  package train line latitude longitude country city address
  lat lon lng northing easting GPS grid region district county state ward village population parent cat`;
const RECORD = `supplier vendor manufacturer mfr mfg maker make brand OEM model serial SN part SKU catalog catalogue drawing dwg PID sheet page
  document doc datasheet rev revision date year age time hour hr day week month life interval warranty PO requisition contract project job
  WBS client customer owner responsible contact engineer by checked approved price cost amount budget currency USD EUR delivery lead
  criticality priority rank risk condition class category group code standard id ref reference tag index row sr sl seq sequence item
  barcode photo link url hrs yr shift commissioned built score MTBF version DE NDE scope discipline stock bin verdict
  acquisition purchase replacement depreciation invoice capex opex insurance failure breakdown downtime uptime runtime availability
  reliability MTTR health inspection inspected overhaul maintenance PM PMS last next due created updated modified active
  meter reading book salvage expense spend labor labour`;

const STANDARD_VOLTAGES = [
  208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 525, 575, 660, 690, 2300, 3300, 4160, 6600, 11_000, 13_800,
];
const YEARS = { first: 1960, last: 2060 };
const DATES = { first: 30_000, last: 60_000 };
const LEAST_CODE = 100_000;
const LEAST_SERIAL_ROWS = 4;

/** Whether most of the numbers are one more than the one before, as row numbers are. */
export function isNumbering(cells: readonly unknown[]): boolean {
  const steps = cells.filter((cell, index) => Number(cell) === Number(cells[index - 1]) + 1).length;
  return cells.length > 1 ? steps >= 0.7 * (cells.length - 1) : Number(cells[0]) === 1;
}

function isBookkeeping(cells: readonly unknown[]): boolean {
  const numbers = cells.map(Number);
  const isDateOrCode = (value: number): boolean =>
    (value > DATES.first && value < DATES.last && value % 100 !== 0) || (value > LEAST_CODE && value % 100 !== 0);
  const isYear = (value: number): boolean =>
    Number.isInteger(value) && value > YEARS.first && value < YEARS.last && value !== 2000;
  if (cells.every((cell) => typeof cell === "boolean") || numbers.every(isYear)) return true;
  if (numbers.every((value) => STANDARD_VOLTAGES.includes(value)) || numbers.every(isDateOrCode)) return true;
  return numbers.length >= LEAST_SERIAL_ROWS && new Set(numbers).size === numbers.length && isNumbering(numbers);
}

const LARGEST_INCH_SHAFT = 8;
// prettier-ignore
const PARTNERS: Readonly<Record<string, RegExp>> = {
  q: /^h$|head/i, h: /^q$|flow/i, a: /^[uv]$|volt/i, i: /^[uv]$|volt/i, in: /^(un?|v)$|volt/i,
};

/** Whether a bare letter is explained: Q and H are flow and head together, and A is a current beside a voltage or as 14.2. */
export function isKnownSymbol({ heading, index }: HeadedColumn, { passed, rows }: Block<string>): boolean {
  const partner = Object.hasOwn(PARTNERS, heading.toLowerCase()) && PARTNERS[heading.toLowerCase()];
  const isCurrent = (cell: unknown): boolean => /^\d+\.\d$/.test(String(cell)) && Number(cell) > LARGEST_INCH_SHAFT;
  if (!partner) return false;
  return (
    passed.some((other) => partner.test(other.heading)) ||
    (/^[ai]/i.test(heading) && sampleOf(rows, index).some(isCurrent))
  );
}

const HARMLESS = { stakes: [] } as const;
const SIZE = { stakes: ["size"] } as const;
const CONDITION = { ...SIZE, holds: "a condition of the coupling", reads: "figures" } as const;
const SCOPE = { stakes: ["total"], holds: "a mark for rows to leave out" } as const;
export const SHAFT = { ...SIZE, meaning: "Driven shaft", holds: "a shaft" } as const;
export const QUANTITY = { stakes: ["total"], meaning: "Quantity", holds: "a quantity" } as const;

/** The first that fits an unused column decides. What could matter comes before the harmless words, since a heading may have both. */
// prettier-ignore
export const CONCERNS: readonly ListConcern[] = [
  { ...HARMLESS, pattern: FOREIGN_UNIT },
  { ...SCOPE, omits: "no", pattern: /^(include\w*|in scope|quote|coupling req\w*)\W*(y.n\W*)?$/i },
  { ...SCOPE, omits: "yes", pattern: /^(deleted?|cancell?ed|omit|excluded?|by others)\W*(y.n\W*)?$/i },
  { ...SIZE, meaning: "Power", named: ["Power"], holds: "a power" },
  { ...SIZE, meaning: "Speed", named: ["Speed"], holds: "a speed" },
  { ...HARMLESS, reads: "words", named: ["Application"], values: (cells) => !cells.every(isBareNumber) },
  { ...QUANTITY, named: ["Quantity"] },
  { ...SHAFT,
    words: any("shaft bore", "length height material seal sleeve power speed rpm key keyway orientation pipe nominal cylinder") },
  { ...HARMLESS, pattern: /size|dimens/i, values: (cells) => cells.every((cell) => /^[\d\s."/-]+[x×]\s*\d[^k]*$|^DN/i.test(String(cell))) },
  { ...SHAFT, pattern: /^size$/i, values: (cells) => cells.every(isBareNumber) },
  { ...SIZE, meaning: "Speed", holds: "a speed", words: any("speed rpm", "tip belt chain specific critical control air wind travel line") },
  { ...SIZE, meaning: "Speed", holds: "a speed", kinds: ["speed"] },
  { ...HARMLESS, words: [{ all: ["temperature", "rise class winding bearing code sensor"] }] },
  { ...SIZE, meaning: "temperature", holds: "a temperature", words: any("temperature ambient") },
  { ...SIZE, meaning: "temperature", holds: "a temperature", kinds: ["temperature"] },
  { ...SIZE, meaning: "ratio", holds: "a gearbox", words: any("gearbox gear reducer reduction gearmotor", "coupling") },
  { ...SIZE, meaning: "driver", holds: "an engine", words: any("engine diesel turbine cylinder flywheel", "backed backup emergency") },
  { ...CONDITION, reads: "all", pattern: /^(spacer|brake)( req\w*)?\W*(y.n\W*)?$/i },
  // A drive that runs above the supply's frequency is faster than its rating.
  { ...CONDITION, words: any("frequency Hz", "switching carrier natural vibration"),
    values: (cells) => cells.some((cell) => /(^|-|to ?)(6[1-9]|[7-9]\d|[1-3]\d\d)\b(?! ?[/V])/.test(String(cell))) },
  { ...CONDITION, words: any("torque misalignment offset overspeed thrust spacer gap DBSE inertia GD WR WK shock frame", "bolt tightening rotor") },
  // Ratios to the rated torque, as on any motor's data sheet: Tst/Tn.
  { ...HARMLESS, pattern: /^[TM]\w{1,3} ?\/ ?[TM]n$/i },
  { ...HARMLESS, words: [{ all: ["rotor", "inertia GD WR WK"] }] },
  { ...CONDITION, pattern: /\bstarts\b|\bmax\w*\W+(od|dia)/i },
  { ...CONDITION, kinds: ["torque"] },
  { ...CONDITION, reads: "all", words: any("exposure reversing reversible") },
  { ...HARMLESS, words: any("heater heating cooling lighting thermal heat loss energy capacity") },
  { ...SIZE, meaning: "Power", holds: "a power", kinds: ["power"] },
  { ...QUANTITY, adds: true, words: [{ all: ["quantity number count", "spare train trains"], never: "part" }] },
  { ...QUANTITY, words: any("quantity count", `${PROCESS} ${ELECTRICAL} bolt belt hole failure`) },
  { ...QUANTITY, pattern: /^\W*(q|units|installed|total|required|amount|trains|future)\W*$/i },
  { ...HARMLESS, reads: "words",
    words: [...any("remark comment note status mover powered fuel source starter starting start method control operation VFD VSD mounting"),
      { all: ["load duty drive driver motor", "class type category"] }] },
  { ...HARMLESS, words: any(`${ELECTRICAL} ${PROCESS} ${PHYSICAL} ${PLACE} ${RECORD}`) },
  { ...HARMLESS, words: [{ all: ["power load service", "factor"] }, { all: ["number"], never: "duty" }] },
  { ...HARMLESS, pattern: /^\W*(p\W*(&|and)\W*id|[sp]\W*n|v|unit|l\W*x\W*[wb]\W*x\W*h)\W*$|^η|[([](pa|m|ft|m[2²]|ft[2²]|t|gal|l|mm\/s|ips)[)\]]/i },
  // As an asset database writes them: ASSETNUM, PURCHASEPRICE, ISRUNNING.
  { ...HARMLESS, pattern: /\p{Sc}|^IS[A-Z]{5,}$|^[A-Z]{3,}(NUM|ID|CODE|DATE|COST|PRICE|HOURS)$/u },
  { ...HARMLESS, values: isBookkeeping },
  { stakes: ["size", "total"], reads: "figures" },
];
