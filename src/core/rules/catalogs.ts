// The maker and title of each catalog that several files cite.
export const CURVED_JAW_CATALOG = "Lovejoy Curved Jaw";
export const GEAR_CATALOG = "Lovejoy Gear Couplings";
export const TORSIONAL_CATALOG = "Lovejoy Torsional Couplings";
export const LOREZ_CATALOG = "Lo-Rez Steel-Spring Flexible Couplings";
