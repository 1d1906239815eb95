import { GENERATOR_SET } from "../../core/torsional";
import type { Style } from "../../documents/model";
import { STYLES } from "../../documents/styles";
import { parseAddress } from "../workbook/address";
import type { Area, Content } from "../workbook/workbook";
import type { NewSheet } from "../workbook/new-sheet";

const { model, harmonics, firingOrder, strokes, power, minSpeed, maxSpeed, ratedSpeed, flywheel } = GENERATOR_SET;

const formula = (text: string): Content[][] => [[{ formula: text }]];

/** By top left cell. The one spill whose length can change has nothing below it. */
const BLOCKS: Readonly<Record<string, readonly (readonly Content[])[]>> = {
  A1: [
    ["Torsional analysis of a six-cylinder generator set"],
    ["Every figure is made up for the example, the harmonic torques included. Get yours from the machines' makers."],
  ],
  A4: [["Model"], ...model],
  G4: [["One cylinder (made up)"], ...harmonics],
  J4: [
    ["Duty"],
    ["Firing order", firingOrder],
    ["Strokes", strokes],
    ["Power (kW)", power],
    ["Lowest speed (rpm)", minSpeed],
    ["Highest speed (rpm)", maxSpeed],
    ["Misfiring cylinder", 0, "0 for none; try 6"],
  ],
  J12: [["Options"], ["ratedSpeed", ratedSpeed], ["flywheel", flywheel]],
  P4: [["Excitation"], ...formula('=TVA.ENGINE(A7:A12,K5,K6,G5:H17,,"misfire",K10)')],
  A19: [["Chosen coupling", { formula: "=A30" }]],
  A21: [
    ["Critical speeds with it"],
    ...formula('=TVA.CRITICALS(A5:E14,{0.5,3},K8,K9,,J13:K14,"coupling",B19,"modes",2)'),
  ],
  A28: [["Couplings that hold"], ...formula("=TVA.SELECT(A5:E14,P5:U77,K7,K8,K9,,J13:K14)")],
};

const FORMATS: readonly (readonly [addresses: string, style: Style])[] = [
  ["A1 G1 J1", { columnWidth: 110 }],
  ["B1:F1 H1:I1 K1:U1", { columnWidth: 84 }],
  ["A1", STYLES.title],
  ["A2 L10", STYLES.note],
  ["A6:E14 G6:H17 K5:K10 K13:K14", STYLES.input],
  ["A4 G4 J4 J12 P4 A19:B19 A21 A28", { bold: true }],
  ["A5:E5 G5:H5 P5:U5 A22:F22 A29:N29", { ...STYLES.header, wrap: true }],
  ["C6:C14 D23:D26 D30:D329 H30:L329", { numberFormat: "#,##0" }],
  ["B23:B26", { numberFormat: "0.0" }],
  ["M30:M329", { numberFormat: "0.000" }],
  ["E23:E26 F30:F329", { numberFormat: "0%" }],
];

const areaOf = (address: string): Area => parseAddress(address, "") as Area;

/** The generator set with live formulas from model to chosen coupling, for addFilledSheet. */
export function generatorSetSheet(): NewSheet {
  const rows: Content[][] = [];
  for (const [address, block] of Object.entries(BLOCKS)) {
    const { row, column } = areaOf(address);
    block.forEach((line, down) => line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = cell)));
  }
  return {
    name: "Generator set",
    contents: Array.from(rows, (line = []) => Array.from(line, (cell = "") => cell)),
    formats: FORMATS.flatMap(([addresses, style]) => addresses.split(" ").map((at) => ({ ...areaOf(at), style }))),
  };
}
