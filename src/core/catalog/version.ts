import file from "../../../catalog/version.json";

/** The month of issue, and a digest of the figures and the rules: it changes whenever a result can. */
export const CATALOG_VERSION: string = file.version;
