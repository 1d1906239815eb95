import { CATALOG_VERSION } from "../../core/catalog/version";
import { type Quotation, quotationTable } from "../../core/quoting/quotation";
import type { Grid } from "../../core/reading/quantities/cells";
import type { Document, Setup } from "../model";
import { today } from "../today";
import { summarySheet } from "./summary";
import { quoteSheet, scheduleSheet } from "./tables";

export interface QuoteContents {
  /** The equipment list's file, sheet or table. */
  readonly listName: string;
  /** From scheduleTable, with the detail columns. */
  readonly schedule?: Grid | undefined;
  readonly quote?: Quotation | undefined;
}

/** The schedule and the quote, or one of them, and a summary. */
export function quoteDocument({ listName, schedule, quote }: QuoteContents): Document {
  const title = quote ? "Coupling quote" : "Coupling schedule";
  const date = today();
  const currency = quote?.currency ?? "As in the price list";
  const footer = `Coupling Selector, catalog version ${CATALOG_VERSION}`;
  const setup = (heading: string, right: string): Setup => ({
    orientation: "landscape",
    hasHeaderRow: true,
    header: { left: `${heading}: ${listName}`, right },
    footer,
  });
  const tables = {
    schedule: schedule && scheduleSheet(schedule, setup("Coupling schedule", date)),
    quote: quote && quoteSheet(quotationTable(quote), setup(title, `Currency: ${currency} · ${date}`)),
  };
  const facts = Object.entries({
    "Equipment list": listName,
    Date: date,
    ...(quote && { Currency: currency }),
    "Catalog version": CATALOG_VERSION,
  });
  const sheets = [tables.schedule, tables.quote, summarySheet({ title, facts, footer, gaps: quote?.gaps, ...tables })];
  return { title, sheets: sheets.filter((sheet) => sheet !== undefined) };
}
