import { type Concern, FOREIGN_UNIT, isBareNumber, type Wording } from "../../reading/tables/headed-range";

/** What an unused column may hold. It decides how a row's cell in that column is judged. */
export type Suspicion =
  "Power" | "Speed" | "Driven shaft" | "temperature" | "ratio" | "driver" | "Quantity" | "Application";

export interface ListConcern extends Concern<Suspicion> {
  /** Whether its count would add to the row's, as that of standby units does. */
  readonly adds?: boolean;
  /** Which cells matter, where no meaning says. words: those that speak of an engine and the like. figures: so does a number. */
  readonly reads?: "words" | "figures" | "all";
}

const any = (words: string, never = ""): Wording[] => [{ all: [words], never }];

const ELECTRICAL = `voltage volt kV current amp ampere amperage FLA FLC LRA MCA MOCP MOP phase ph frequency Hz efficiency eff IE PF cos
  kVA kVAr insulation enclosure IP protection cable conduit wire core breaker MCB MCCB fuse relay overload contactor feeder
  MCC panel switchboard board bus circuit cubicle bucket compartment transformer supply source slip winding heater heating lighting
  energy kWh LF demand diversity utilization utilisation earthing RTD thermistor CB OL setting Isc Ia Is kA PLC DCS signal IO`;
const PROCESS = `flow flowrate capacity head TDH pressure ESP TSP NPSH NPSHa NPSHr density gravity SG viscosity fluid liquid medium media product
  solid volume throughput tonnage airflow suction discharge inlet outlet nozzle flange pipe DN NB impeller stage blade vane seal bearing
  lubricant lubrication lube oil grease noise sound vibration lift velocity cooling thermal heat
  rate dosing DP compression turndown tip`;
const PHYSICAL = `weight wt mass kg lb height width depth length dimension footprint elevation altitude level material MOC casing paint color colour
  key keyway finish mounting mount orientation rotation direction baseplate foundation hazardous Ex ATEX zone`;
const PLACE = `area location site plant building room floor deck bay station section department dept system subsystem process facility
  package train line latitude longitude country city address`;
const RECORD = `supplier vendor manufacturer mfr mfg maker make brand OEM model serial SN part SKU catalog catalogue drawing dwg PID sheet page
  document doc datasheet rev revision date year age time hour hr day week month life interval warranty PO requisition contract project job
  WBS client customer owner responsible contact engineer by checked approved price cost amount budget currency USD EUR delivery lead
  criticality priority rank risk condition class category group code standard id ref reference tag index row sr sl seq sequence item
  barcode photo link url hrs yr shift commissioned built score MTBF version DE NDE scope discipline stock bin verdict`;

const STANDARD_VOLTAGES = [
  208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 525, 575, 660, 690, 2300, 3300, 4160, 6600, 11_000, 13_800,
];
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
  if (numbers.every((value) => STANDARD_VOLTAGES.includes(value)) || numbers.every(isDateOrCode)) return true;
  return numbers.length >= LEAST_SERIAL_ROWS && new Set(numbers).size === numbers.length && isNumbering(numbers);
}

const HARMLESS = { stakes: [] } as const;
const SIZE = { stakes: ["size"] } as const;
const CONDITION = { ...SIZE, holds: "a condition of the coupling", reads: "figures" } as const;
export const QUANTITY = { stakes: ["total"], meaning: "Quantity", holds: "a quantity" } as const;

/** The first that fits an unused column decides. What could matter comes before the harmless words, since a heading may have both. */
// prettier-ignore
export const CONCERNS: readonly ListConcern[] = [
  { ...HARMLESS, pattern: FOREIGN_UNIT },
  { ...SIZE, meaning: "Power", named: ["Power"], holds: "a power" },
  { ...SIZE, meaning: "Speed", named: ["Speed"], holds: "a speed" },
  { ...HARMLESS, reads: "words", named: ["Application"], values: (cells) => !cells.every(isBareNumber) },
  { ...QUANTITY, named: ["Quantity"] },
  { ...SIZE, meaning: "Driven shaft", holds: "a shaft",
    words: any("shaft bore", "length height material seal sleeve power speed rpm key keyway orientation pipe nominal cylinder") },
  { ...SIZE, meaning: "Speed", holds: "a speed", words: any("speed rpm", "tip belt chain specific critical control air wind travel line") },
  { ...SIZE, meaning: "Speed", holds: "a speed", kinds: ["speed"] },
  { ...HARMLESS, words: [{ all: ["temperature", "rise class winding bearing code sensor"] }] },
  { ...SIZE, meaning: "temperature", holds: "a temperature", words: any("temperature ambient") },
  { ...SIZE, meaning: "temperature", holds: "a temperature", kinds: ["temperature"] },
  { ...SIZE, meaning: "ratio", holds: "a gearbox", words: any("gearbox gear reducer reduction gearmotor", "coupling") },
  { ...SIZE, meaning: "driver", holds: "an engine", words: any("engine diesel turbine cylinder flywheel", "backed backup emergency") },
  { ...CONDITION, words: any("torque misalignment offset overspeed thrust spacer gap DBSE inertia GD WR WK shock frame", "bolt tightening") },
  { ...CONDITION, pattern: /\bstarts\b|\bmax\w*\W+(od|dia)/i },
  { ...CONDITION, kinds: ["torque"] },
  { ...CONDITION, reads: "all", words: any("exposure reversing reversible") },
  { ...HARMLESS, words: any("heater heating cooling lighting thermal heat loss energy capacity") },
  { ...SIZE, meaning: "Power", holds: "a power", kinds: ["power"] },
  { ...QUANTITY, words: any("quantity count", `${PROCESS} ${ELECTRICAL} bolt belt hole`) },
  { ...QUANTITY, pattern: /^\W*(units|installed|total|required|amount|trains)\W*$/i },
  { ...HARMLESS, reads: "words",
    words: [...any("remark comment note status mover powered fuel source starter starting start method control VFD VSD"),
      { all: ["load duty drive driver motor", "class type category"] }] },
  { ...HARMLESS, words: any(`${ELECTRICAL} ${PROCESS} ${PHYSICAL} ${PLACE} ${RECORD}`) },
  { ...HARMLESS, words: [{ all: ["power load service", "factor"] }, { all: ["number"], never: "duty" }] },
  { ...HARMLESS, pattern: /^\W*(p\W*(&|and)\W*id|[sp]\W*n|v|unit|l\W*x\W*[wb]\W*x\W*h)\W*$|^η|[([](m|ft)[)\]]/i },
  { ...HARMLESS, values: isBookkeeping },
  { stakes: ["size", "total"], reads: "figures" },
];
