// @ts-expect-error The package has a CommonJS build, but its types speak only of the other.
export { type CellObject, default as writeXlsxFile, type Feature, type Sheet } from "write-excel-file/universal";
// @ts-expect-error The same holds for its utilities.
export { getSelfClosingTagMarkup as tag, sanitizeTextContent as escaped } from "write-excel-file/utility";
