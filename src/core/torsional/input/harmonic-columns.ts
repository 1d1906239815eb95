import { type ColumnRule, type Concern, UNIT } from "../../reading/tables/headed-range";
import { harmless, lookalike, OTHER_COLUMNS, REMARKS } from "./concerns";

/** Words that may stand in the heading of any part of a harmonic. */
const ANY_PART = "torque pressure tangential effort harmonic amplitude component comp part term coefficient coeff";
const GAS = "gas combustion";
const INERTIA = "inertia inertial reciprocating oscillating";
const [SINE, COSINE] = ["sin sine tsin psin", "cos cosine tcos pcos"];

const PART = { kinds: ["torque", "pressure"], replaces: "Torque" } as const;
const ANGLE = { kinds: ["angle"] } as const;

/** The speed in a heading such as "Torque at 1500 rpm". */
export const SPEED_IN_HEADING = /(\d[\d,.]*\d)\s*(?:rpm|r\/min|1\/min|min-1|min⁻¹)/i;

export const BY_SPEED = { pattern: SPEED_IN_HEADING, alone: "Torque" } as const;

// prettier-ignore
export const HARMONIC_COLUMNS = {
  Order: {
    also: ["Harmonic"], fallbacks: ["k", "ν"], isRequired: true,
    words: [{ all: ["order"], may: "harmonic engine excitation number n k" }, { all: ["harmonic", "number"] }],
  },
  Torque: {
    also: ["Amplitude"], kinds: PART.kinds, isRequired: true,
    words: [
      { all: ["torque pressure effort"], may: `${ANY_PART} exciting excitation t tn` },
      { all: ["resultant total magnitude amplitude"], may: ANY_PART },
      { all: ["t tn m p pt", UNIT], vagueness: 1 },
    ],
  },
  Phase: { ...ANGLE, words: [{ all: ["phase"], may: "angle φ phi" }] },
  Sine: { ...PART, words: [{ all: [SINE], may: `${ANY_PART} ${GAS} a b n k` }] },
  Cosine: { ...PART, words: [{ all: [COSINE], may: `${ANY_PART} ${GAS} a b n k` }] },
  "Gas torque": { ...PART, words: [{ all: [GAS], may: ANY_PART }] },
  "Gas phase": { ...ANGLE, words: [{ all: [GAS, "phase"], may: `${ANY_PART} angle` }] },
  "Inertia torque": { ...PART, words: [{ all: [`${INERTIA} mass`, "torque pressure part component"], may: ANY_PART }, { all: [INERTIA], may: ANY_PART }, { all: ["mass", UNIT] }] },
  "Inertia phase": { ...ANGLE, words: [{ all: [`${INERTIA} mass`, "phase"], may: `${ANY_PART} angle` }] },
  "Inertia sine": { ...PART, words: [{ all: [`${INERTIA} mass`, SINE], may: ANY_PART }] },
  "Inertia cosine": { ...PART, words: [{ all: [`${INERTIA} mass`, COSINE], may: ANY_PART }] },
  Exponent: { also: ["Speed exponent"] },
  "At speed": { also: ["Reference speed", "At rpm"], kinds: ["speed"] },
  Speed: { words: [{ all: ["speed rpm"], may: "engine n" }, { all: [UNIT], may: "n" }], kinds: ["speed"] },
  Bore: { also: ["Cylinder bore"], kinds: ["length"] },
  Stroke: { also: ["Piston stroke"], kinds: ["length"] },
} as const satisfies Record<string, ColumnRule>;

export type HarmonicColumn = keyof typeof HARMONIC_COLUMNS;

export const STATION_COLUMN: ColumnRule = {
  also: ["Name", "Station name"],
  fallbacks: ["Mass", "Node", "Mass no", "Station no", "Location"],
  isRequired: true,
};

export const PHASE_LOOKALIKE = lookalike(/^ph|phase|angle|^[φϕ]|\b(lag|lead)\b/i, "Phase", "the lead φ in the cosine");

export const HARMONIC_CONCERNS: readonly Concern<HarmonicColumn>[] = [
  REMARKS,
  PHASE_LOOKALIKE,
  lookalike(/\bexp(\b|o)/i, "Exponent", "the power of speed that the torque follows"),
  // Rows for several cylinders or conditions would be added up.
  { pattern: /\b(case|condition|load|misfir|cyl)/i, stakes: ["size"] },
  harmless(/^freq/i),
  ...OTHER_COLUMNS,
];
