import type { JSX } from "preact";
import type { Duty } from "../../../core/model/duty";
import type { Coupling } from "../../../core/model/family";
import type { Document, Sheet } from "../../../documents/model";
import { DownloadButton } from "../../sheets/download-button";
import { SheetButton } from "../../sheets/sheet-button";
import { useWorkbook } from "../../shell/workbook-context";

/** Inserts the request to the maker or, outside Excel, downloads it. Its code is loaded when it is first asked for. */
export function InquiryButton({ coupling, duty }: { coupling: Coupling; duty: Duty }): JSX.Element {
  const document = async (): Promise<Document> => {
    const { inquiryDocument } = await import(
      /* webpackChunkName: "inquiry" */ "../../../documents/inquiry-document.js"
    );
    return inquiryDocument(coupling, duty);
  };
  if (!useWorkbook()) return <DownloadButton noun="inquiry" document={document} />;
  return <SheetButton noun="inquiry" sheet={async (): Promise<Sheet> => (await document()).sheets[0] as Sheet} />;
}
