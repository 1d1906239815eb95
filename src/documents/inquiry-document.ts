import { CATALOG_VERSION } from "../core/catalog/version";
import { catalogFor } from "../core/families/registry";
import type { Duty } from "../core/model/duty";
import type { Coupling } from "../core/model/family";
import { INQUIRY_HEADINGS, inquiryOf } from "../core/reports/inquiry/inquiry";
import { Layout } from "./layout";
import type { Content, Document } from "./model";
import { freeSheetName } from "./references";
import { STYLES } from "./styles";

const TITLE = "Inquiry to the maker";
/** Together they fit an upright A4 or Letter page. */
const WIDTHS = [150, 130, 50, 205];
const VALUE_COLUMN = 1;

/** A value that is worked out, such as a torque, has more digits than a letter needs. */
const shown = (cell: Content): Content => (typeof cell === "number" ? Number(cell.toPrecision(6)) : cell);

/** COUPLING.INQUIRY as a form, with the open values marked for the user to fill in. */
export function inquiryDocument(coupling: Coupling, duty: Duty): Document {
  const layout = new Layout(WIDTHS, { fontSize: 9, align: "Left" }).add([[TITLE]], STYLES.title);
  layout.paragraph(
    ["Fill in the shaded cells that you can, and send this sheet to the coupling's maker."],
    STYLES.note,
  );
  layout.add([INQUIRY_HEADINGS], STYLES.header);
  for (const { title, rows, isForMaker } of inquiryOf(coupling, duty, catalogFor(duty.options))) {
    layout.add([[title]], STYLES.section);
    for (const cells of rows) {
      layout.style(STYLES.row, layout.row, 0, 1, WIDTHS.length);
      if (cells[VALUE_COLUMN] === "" && !isForMaker) layout.style(STYLES.input, layout.row, VALUE_COLUMN);
      layout.paragraph(cells.map(shown), isForMaker ? undefined : STYLES.note);
    }
  }
  const title = `Inquiry ${coupling.designation}`;
  const footer = `Coupling Selector, catalog version ${CATALOG_VERSION}`;
  return { title, sheets: [layout.sheet(freeSheetName(title, []), { orientation: "portrait", footer })] };
}
