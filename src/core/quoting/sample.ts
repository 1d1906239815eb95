import type { Grid } from "../reading/quantities/cells";

/** A short equipment list whose every part is in SAMPLE_PRICES. Each figure has its unit, so `units` may be either. */
export const SAMPLE_DRIVES: Grid = [
  ["Tag", "Qty", "Motor HP", "RPM", "Service", "Frame", "Driven shaft (in)"],
  ["P-101", 2, 20, 1800, "rotary pump", "256T", 1.375],
  ["P-102", 1, 5, 1750, "centrifugal pump", "184T", 0.875],
  ["F-201", 3, 10, 1750, "centrifugal fan", "215T", 1.375],
  ["C-301", 1, 15, 1750, "belt conveyor", "254T", 1.375],
  ["K-401", 1, 30, 1770, "screw compressor", "286T", 1.75],
];

/** Made up: the catalogs have no prices. Whatever shows these must say so. */
export const SAMPLE_PRICES: Grid = [
  ["Part", "Price"],
  ["L095 hub", 14],
  ["L095 NBR spider", 6],
  ["L100 hub", 21],
  ["L100 NBR spider", 9],
  ["L110 hub", 30],
  ["L110 NBR spider", 12],
  ["L150 hub", 40],
  ["L150 NBR spider", 15],
  ["AL150 hub", 65],
  ["AL150 NBR spider", 22],
];

export const SAMPLE_PRICES_TITLE = "Made-up prices, for this example only";
