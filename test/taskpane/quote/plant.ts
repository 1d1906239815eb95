import { WorkbookStandIn } from "../../support/workbook-stand-in";

/** Made up: a description, its kW, speed, motor frame, gear ratio and remark. */
// prettier-ignore
const MACHINES = [
  ["Raw water pump", 15, 1460, "160L"], ["Cooling water pump", "7,5", 2900, "132S"], ["Pump", 4, 1440, "112M"],
  ["Exhaust fan", 5.5, 1450, "132S", "", "VFD"], ["Belt conveyor", 11, 1460, "160M", 25], ["Piston pump", 7.5, 960, "160M"],
  ["Screw compressor", 37, 2950, "200L"], ["Transfer pump", "3 kW", "", "100L"], ["Tank agitator", 2.2, 1420, "100L"],
  ["Centrifugal blower", "18.5/22", 2930, "180M"], ["Screw conveyor", 4, 1440, "112M", "", "new"], ["Centrifugal pump", 55, 1480, "250M"],
  ["Cooling tower fan", 22, 1470, "180L"], ["Centrifugal fan", 1.5, "", "90L"], ["Gear pump", 0.75, 1400, "80"],
  ["Bucket elevator", 9.2, 1450, "132M"], ["Sump pump", 2.2, 2850, "90L"], ["Hammer mill", 75, 1480, "280S"],
] as const;
// prettier-ignore
const ODD_ONES = [
  ["Tank heater", 12, "", ""], ["Lighting panel", 6, "", ""], ["Space heater", 3, "", ""], ["Rotamat", 1.1, 1400, "90S"],
  ["Zyklomat 300", 3, 1420, "100L"], ["Passenger lift", 11, 1450, "160M"], ["Centrifugal pump", "TBA", 1450, ""],
  ["Diesel fire pump", 90, 2100, ""],
] as const;
const AREAS = ["Intake", "Treatment", "Solids handling", "Utilities"];

function drive(number: number) {
  const odd = number % 25 === 24 ? ODD_ONES[Math.floor(number / 25) % ODD_ONES.length] : undefined;
  const [name, power, speed, frame, ratio = "", remark = ""] = odd ?? MACHINES[number % MACHINES.length];
  const description = odd || name === "Pump" ? name : `${name} ${(number % 3) + 1}`;
  const tag = `M-${101 + number}${number % 40 === 1 ? " A/B" : ""}`;
  return [tag, description, power, speed, frame, 400, number % 18 === 0 ? 38 : "", ratio, remark];
}

/** A motor list as a contractor sends it: titles, a stacked header, sections, gaps, and rows that are no drives. */
export function plantList(drives = 200): (string | number)[][] {
  const rows = Array.from({ length: drives }, (_, number) =>
    number % 50 === 0 ? [[`${AREAS[(number / 50) % AREAS.length]} area`], drive(number)] : [drive(number)],
  );
  return [
    ["Millbrook works: motor list, revision C"],
    [],
    ["Equip. no", "Service", "Rated power", "Motor speed", "Frame", "Voltage", "Ø", "Gear ratio", "Remarks"],
    ["", "", "kW", "rpm", "", "V", "", "", ""],
    ...rows.flat(),
  ].map((row) => Array.from({ length: 9 }, (_, column) => row[column] ?? ""));
}

/** Made up, for the jaw couplings only. */
export const PLANT_PRICES = [
  ["Description", "Net price (EUR)", "Stock"],
  ...["L075", "L090", "L095", "L099", "L100", "L110", "L150", "L190"].flatMap((size, index) => [
    [`${size} hub`, 9 + 6 * index, 12],
    [`${size} NBR spider`, 3.5 + 2 * index, 40],
  ]),
];

/** 15 kW at 1,450 rpm is 98.8 N·m. That is over the first made-up size, and at any factor up to 4 under the second. */
export const OWN_LIST = [
  ["Tag", "Machine", "kW", "rpm"],
  ["P-1", "Centrifugal pump", 15, 1450],
];
export const OWN_SIZES = [
  ["MU 20", 90, 38],
  ["MU 30", 400, 50],
];

export function plantWorkbook(list: unknown[][] = plantList(), prices: unknown[][] = PLANT_PRICES): WorkbookStandIn {
  const book = new WorkbookStandIn().renameSheet("Sheet1", "Motor list").addSheet("Prices");
  return book.type("A1", list as any).type("Prices!A1", prices as any);
}
