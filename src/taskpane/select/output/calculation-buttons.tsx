import type { JSX } from "preact";
import type { Document, Sheet } from "../../../documents/model";
import { linksOf } from "../../forms/links";
import { DownloadButton } from "../../sheets/download-button";
import { SheetButton } from "../../sheets/sheet-button";
import { useWorkbook } from "../../shell/workbook-context";
import { formatAddress } from "../../workbook/address";
import type { Form } from "../duty/fields";
import { dutyInput } from "../duty/sizing";

/** The calculation of a coupling for the form's duty. Its code is loaded when it is first asked for. */
async function calculationOf(designation: string, form: Form): Promise<Document> {
  const { calculationDocument } = await import(
    /* webpackChunkName: "calculation" */ "../../../documents/calculation/calculation-document.js"
  );
  const origins = linksOf(form).map(([name, { area }]) => [name, `Copied from ${formatAddress(area)}.`]);
  return calculationDocument(designation, dutyInput(form), Object.fromEntries(origins));
}

/** Inserts the calculation sheet or, outside Excel, downloads or copies it. */
export function CalculationButtons({ designation, form }: { designation: string; form: Form }): JSX.Element {
  const isInExcel = Boolean(useWorkbook());
  const document = (): Promise<Document> => calculationOf(designation, form);
  const sheet = async (): Promise<Sheet> => (await document()).sheets[0] as Sheet;
  return (
    <>
      {!isInExcel && <DownloadButton noun="calculation sheet" appearance="primary" document={document} />}
      <SheetButton noun="calculation sheet" appearance={isInExcel ? "primary" : "secondary"} sheet={sheet} />
    </>
  );
}
