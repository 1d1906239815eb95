import type { Table } from "../../catalog/table";
import { capitalize } from "../../base/text";
import * as tables from "./tables";

/** The charts that all types of one series share. */
export interface Series {
  readonly name: "C" | "F" | "FHD" | "FLA" | "FA" | "RA" | "Nylon";
  readonly ratings?: Table;
  readonly bores: Table;
  readonly weights?: Table;
  readonly inertias?: Table;
  readonly grease?: Table;
}

const C: Series = {
  name: "C",
  ratings: tables.cRatings,
  bores: tables.cBores,
  weights: tables.cWeights,
  inertias: tables.cWeights,
  grease: tables.cRatings,
};
const F: Series = {
  name: "F",
  ratings: tables.fRatings,
  bores: tables.fBores,
  weights: tables.fWeights,
  inertias: tables.fWeights,
  grease: tables.fGrease,
};
const FHD: Series = {
  name: "FHD",
  ratings: tables.fhdRatings,
  bores: tables.fhdBores,
  weights: tables.fhdWeights,
  inertias: tables.fhdRatings,
  grease: tables.fhdWeights,
};
const FLA: Series = {
  name: "FLA",
  ratings: tables.flaRatings,
  bores: tables.flaBores,
  weights: tables.flaWeights,
  inertias: tables.flaRatings,
  grease: tables.flaWeights,
};
const FA: Series = {
  name: "FA",
  ratings: tables.faRatings,
  bores: tables.faBores,
  weights: tables.faWeights,
  inertias: tables.faWeights,
  grease: tables.faGrease,
};
const RA: Series = { name: "RA", bores: tables.raDimensions };
const NYLON: Series = { name: "Nylon", bores: tables.nylonLimits, weights: tables.nylonDimensions };

export type HubKind = "flex" | "rigid" | "shear" | "mill motor";

interface FormFacts {
  /** The hubs on the driver's shaft and the driven machine's. */
  readonly hubs: readonly [HubKind, HubKind];
  /** The gear meshes that flex. */
  readonly meshes: 0 | 1 | 2;
  /** The heading that the charts of weight and inertia list it under; "" for flex-flex. */
  readonly listedAs?: string;
}

const FORM_FACTS = {
  "flex-flex": { hubs: ["flex", "flex"], meshes: 2, listedAs: "" },
  "flex-rigid": { hubs: ["flex", "rigid"], meshes: 1, listedAs: "flexRigid" },
  "mill motor": { hubs: ["mill motor", "flex"], meshes: 2, listedAs: "millMotor" },
  "mill motor flex-rigid": { hubs: ["mill motor", "rigid"], meshes: 1 },
  "floating shaft": { hubs: ["rigid", "rigid"], meshes: 2, listedAs: "floatingShaft" },
  spacer: { hubs: ["flex", "flex"], meshes: 2, listedAs: "spacer" },
  "cut-out": { hubs: ["flex", "flex"], meshes: 2 },
  "shear pin": { hubs: ["flex", "shear"], meshes: 2, listedAs: "shearPin" },
  slide: { hubs: ["flex", "flex"], meshes: 2 },
  "long slide": { hubs: ["flex", "flex"], meshes: 2 },
  "limited end float": { hubs: ["flex", "flex"], meshes: 2 },
  "rigid-rigid": { hubs: ["rigid", "rigid"], meshes: 0, listedAs: "rigidRigid" },
  "rigid adjustable": { hubs: ["rigid", "rigid"], meshes: 0 },
  "nylon sleeve": { hubs: ["flex", "flex"], meshes: 2, listedAs: "" },
} as const;

export type Form = keyof typeof FORM_FACTS;
export const FORMS: Readonly<Record<Form, FormFacts>> = FORM_FACTS;

export interface GearType {
  readonly series: Series;
  readonly form: Form;
  readonly dimensions: Table;
  /** Set where `dimensions` is the table of another type, whose lengths do not hold for this one. */
  readonly borrowsDimensions?: true;
  /** The AISE mill motor frames that each size is listed for. */
  readonly frames?: Table;
}

// prettier-ignore
const TYPE_FACTS = {
  C: { series: C, form: "flex-flex", dimensions: tables.cDimensions },
  CFR: { series: C, form: "flex-rigid", dimensions: tables.cDimensions },
  CMM: { series: C, form: "mill motor", dimensions: tables.cmmDimensions },
  CFS: { series: C, form: "floating shaft", dimensions: tables.cfsDimensions },
  CSPCR: { series: C, form: "spacer", dimensions: tables.cspcrDimensions },
  CCS: { series: C, form: "cut-out", dimensions: tables.ccsDimensions },
  CSHP: { series: C, form: "shear pin", dimensions: tables.cshpDimensions },
  F: { series: F, form: "flex-flex", dimensions: tables.fDimensions },
  FFR: { series: F, form: "flex-rigid", dimensions: tables.ffrDimensions },
  FFS: { series: F, form: "floating shaft", dimensions: tables.ffrDimensions },
  FMM: { series: F, form: "mill motor", dimensions: tables.fmmDimensions, frames: tables.fmmFrames },
  FSL: { series: F, form: "slide", dimensions: tables.fslDimensions },
  FSLX: { series: F, form: "long slide", dimensions: tables.fslxDimensions },
  FSPCR: { series: F, form: "spacer", dimensions: tables.fspcrDimensions },
  FLEF: { series: F, form: "limited end float", dimensions: tables.flefDimensions },
  FRR: { series: F, form: "rigid-rigid", dimensions: tables.frrDimensions },
  FHD: { series: FHD, form: "flex-flex", dimensions: tables.fhdDimensions },
  FHDFR: { series: FHD, form: "flex-rigid", dimensions: tables.fhdfrDimensions },
  FHDFS: { series: FHD, form: "floating shaft", dimensions: tables.fhdfrDimensions },
  FLA: { series: FLA, form: "flex-flex", dimensions: tables.flaDimensions },
  FLAFR: { series: FLA, form: "flex-rigid", dimensions: tables.flaDimensions },
  FLAMM: { series: FLA, form: "mill motor", dimensions: tables.flaDimensions, borrowsDimensions: true, frames: tables.flammFrames },
  FLAMMFR: { series: FLA, form: "mill motor flex-rigid", dimensions: tables.flaDimensions, borrowsDimensions: true, frames: tables.flammFrames },
  FA: { series: FA, form: "flex-flex", dimensions: tables.faDimensions },
  FAFR: { series: FA, form: "flex-rigid", dimensions: tables.faDimensions, borrowsDimensions: true },
  FAMM: { series: FA, form: "mill motor", dimensions: tables.faDimensions, borrowsDimensions: true },
  RA: { series: RA, form: "rigid adjustable", dimensions: tables.raDimensions },
  RAHS: { series: RA, form: "rigid adjustable", dimensions: tables.raDimensions },
  Nyflex: { series: NYLON, form: "nylon sleeve", dimensions: tables.nylonDimensions },
  Mite: { series: NYLON, form: "nylon sleeve", dimensions: tables.nylonDimensions },
} as const;

export type TypeCode = keyof typeof TYPE_FACTS;
export const TYPES: Readonly<Record<TypeCode, GearType>> = TYPE_FACTS;
export const TYPE_CODES = Object.keys(TYPES) as TypeCode[];

/** Codes that the catalog also prints. */
export const OTHER_CODES: Readonly<Partial<Record<TypeCode, readonly string[]>>> = {
  FLA: ["FL"],
  FLAMM: ["FLMM"],
  FLAMMFR: ["FLMMFR"],
};

/** The column of one hub or form: "rigid" and "minBore" give "rigidMinBore". */
export function columnOf(prefix: string, column: string): string {
  return prefix ? prefix + capitalize(column) : column;
}
