import { type ColumnRule, type Concern, RangeLayout, UNIT } from "../../reading/tables/headed-range";
import { MAX_STATIONS } from "../train/limits";
import { harmless, lookalike, OTHER_COLUMNS, REMARKS } from "./concerns";

const GROUND = "ground gnd earth absolute abs external ext";
/** Figures that have been worked over to one speed. */
export const REFERRED = "equivalent referred reduced";
const ACROSS = "shaft internal int inner viscous coefficient coeff constant torsional next";

// prettier-ignore
export const MODEL_COLUMNS = {
  Name: {
    also: ["Station name", "Mass name"],
    fallbacks: ["Station", "Mass", "Node", "Disk", "Element", "Disc", "Rotor", "Component", "Description", "Designation", "Item", "Part", "Location", "Identification"],
    words: [{ all: ["name description"], may: "mass node element component item part", vagueness: 9 }],
  },
  Number: {
    words: [{ all: ["number index"], may: "mass station node disk disc inertia element" }],
    also: ["Mass #", "Pos"], mayRepeat: true,
  },
  Inertia: {
    also: ["WR2", "WK2"], fallbacks: ["I", "Θ"], kinds: ["inertia"], isRequired: true,
    words: [
      { all: ["inertia moi mmi mmoi j ji jp ip"], may: "i θ rotational mass moment polar rotor disk disc station lumped actual air dry" },
      { all: ["wr wk mr", "2"], may: "inertia moment mass j" },
      { all: ["mass", "moment"], vagueness: 1 },
      { all: ["inertia j", `total ${REFERRED}`], may: "mass moment", vagueness: 1 },
      { all: [UNIT], vagueness: 3 },
    ],
  },
  GD2: {
    words: [{ all: ["gd pd", "2"], may: "inertia moment flywheel effect" }],
    kinds: ["inertia"], ownUnit: /(k(gf|p)|\bk?N)[\s.·⋅*-]*m\^?[2²]/i, replaces: "Inertia",
  },
  "Entrained water": {
    words: [{ all: ["entrained added", "water inertia mass"], may: "j" }], also: ["Water", "Water inertia", "J water"],
    kinds: ["inertia"], ownUnit: /%/,
  },
  Stiffness: {
    also: ["CTdyn", "Cdyn", "CT", "Ktdyn", "Kdyn"], fallbacks: ["C"], kinds: ["stiffness"], isRequired: true,
    words: [
      { all: ["stiffness stiff k ki kt spring rigidity ctdyn cdyn"], may: "c ct t tdyn i rotational torsional tors shaft dynamic dyn constant rate actual to next mass station" },
      { all: ["c ct", "dyn"], may: "t" },
      { all: ["stiffness k", REFERRED], may: "torsional shaft", vagueness: 1 },
      { all: [UNIT], may: "c ci q s", vagueness: 1 },
    ],
  },
  Flexibility: {
    words: [{ all: ["flexibility flex compliance elasticity"], may: "e torsional shaft to next mass station" }],
    also: ["1/K", "1/C"], kinds: ["flexibility"], replaces: "Stiffness",
  },
  Diameter: {
    words: [{ all: ["diameter od"], may: "d shaft outer outside out external" }],
    also: ["Do", "Da"], fallbacks: ["D"], kinds: ["length"], mayRepeat: true,
  },
  Bore: {
    words: [{ all: ["bore"], may: "shaft diameter" }, { all: ["inner inside internal", "diameter"], may: "d shaft" }, { all: ["id", UNIT], may: "shaft" }],
    also: ["Di", "Shaft ID"], kinds: ["length"], mayRepeat: true,
  },
  Length: {
    words: [{ all: ["length"], may: "l shaft equivalent effective" }], fallbacks: ["L"], kinds: ["length"], replaces: "Stiffness", mayRepeat: true,
  },
  "Shear modulus": { also: ["G", "Shear modulus G", "Modulus of rigidity"], kinds: ["modulus"] },
  Material: { also: ["Shaft material"] },
  "Shaft inertia": { words: [{ all: ["shaft", "inertia j moi"], may: "mass moment polar" }], also: ["Js"], kinds: ["inertia"] },
  Damping: {
    words: [{ all: ["damping damp"], may: `${ACROSS} b c d` }, { all: ["b c d", UNIT] }],
    also: ["Cv"], kinds: ["damping"],
  },
  "Relative damping": {
    words: [{ all: ["relative rel", "damping damp"], may: "ψ psi shaft" }, { all: ["ψ psi"], may: "damping" }],
    kinds: ["damping"],
  },
  "Dynamic magnifier": { also: ["DM", "Magnifier", "Damping DM"] },
  "Ground damping": {
    words: [{ all: [`${GROUND} mass`, "damping damp"], may: "to viscous coefficient" }], kinds: ["damping"],
  },
  "Ground stiffness": {
    words: [{ all: [GROUND, "stiffness spring k"], may: "to torsional" }], kinds: ["stiffness"], replaces: "Stiffness",
  },
  Fixed: {},
  Ratio: { also: ["Speed ratio"] },
  Speed: {
    words: [{ all: ["speed rpm"], may: "n own station shaft rated running relative" }, { all: [UNIT], may: "n" }],
    kinds: ["speed"],
  },
  From: { also: ["From station", "Parent", "Driven by", "Connected to"] },
  "Mean torque": { kinds: ["torque"] },
  Reversed: {},
} as const satisfies Record<string, ColumnRule>;

export type ModelColumn = keyof typeof MODEL_COLUMNS;

const DAMPING_RATIO = /damping ratio|zeta|ζ|loss factor/i;
const GEAR_RATIO = /\bratio|reduction/i;

// prettier-ignore
const CONCERNS: readonly Concern<ModelColumn>[] = [
  REMARKS,
  { named: ["Name", "Number"], stakes: [] },
  // Beside the column that it is worked into, such a figure is the user's own working.
  { ...lookalike(DAMPING_RATIO, "Damping", 'viscous damping, or cells like "psi 0.6" or "DM 8"'), without: ["Damping"] },
  harmless(DAMPING_RATIO),
  // A gear ratio is as often the input's speed over the output's.
  { ...lookalike(GEAR_RATIO, "Ratio", "this station's speed over that of the one it comes from"), without: ["Ratio"] },
  harmless(GEAR_RATIO),
  lookalike(/^(?=.*damp).*(ground|gnd|abs|ext)/is, "Ground damping", "viscous damping to ground"),
  lookalike(/damp|^[cq]\b/i, "Damping", 'viscous damping, or cells like "psi 0.6" or "DM 8"'),
  lookalike(/^(from|form|to|link|upstream|previous)\b|parent|connect|branch/i, "From", "the station that each row comes from"),
  lookalike(/(mean|steady|static) (torque|load)/i, "Mean torque", "a coupling's steady torque"),
  lookalike(/fixed|boundary|constrain|ground/i, "Fixed", "TRUE for a station that cannot turn"),
  // Results of another calculation, and figures that no inertia or stiffness is worked from here.
  harmless(/amplitude|mode\b|twist|deflection|stress|modulus of section|section modulus|[Σ∑ω]|residual|weight|cost|price|position|distance|temperature|key/i),
  harmless(/^(shaft|span|between)\W*(no|number)?\W*$/i),
  { kinds: ["mass"], pattern: /^mass\b/i, stakes: [] },
  ...OTHER_COLUMNS,
];

/** Shafts may have rows of their own. */
export const MODEL_LAYOUT = new RangeLayout<ModelColumn>("model", MODEL_COLUMNS, 2 * MAX_STATIONS, {
  concerns: CONCERNS,
});
