import { clip } from "../../../core/base/errors";
import { MESSAGES, WorkbookError } from "../errors";
import type { Area } from "../workbook";
import { type Batch, runInUndoStep } from "./undo-group";

const MESSAGE_BY_CODE: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: MESSAGES.editMode,
  AccessDenied: MESSAGES.protection,
  ItemNotFound: MESSAGES.missing,
  ItemAlreadyExists: MESSAGES.nameTaken,
  MergedRangeConflict: MESSAGES.merged,
  InactiveWorkbook: MESSAGES.inactive,
  ApiNotFound: MESSAGES.oldExcel,
  InvalidSelection: MESSAGES.noSelection,
  RequestPayloadSizeLimitExceeded: MESSAGES.tooLarge,
  ResponsePayloadSizeLimitExceeded: MESSAGES.tooLarge,
  RangeExceedsLimit: MESSAGES.tooLarge,
  OperationCellsExceedLimit: MESSAGES.tooLarge,
};

/** One request context, with Excel's errors in plain words. It fails in edit mode, so the pane can say why it waits. */
export async function run<Result>(batch: Batch<Result>): Promise<Result> {
  try {
    return await runInUndoStep(batch);
  } catch (error) {
    if (error instanceof WorkbookError) throw error;
    const { code = "", message = String(error) } = Object(error) as { code?: string; message?: string };
    const unknown = `Excel could not do that. Try again. It said: ${clip(`${message} ${code}`.trim(), 180)}`;
    throw new WorkbookError(MESSAGE_BY_CODE[code] ?? unknown, { cause: error });
  }
}

/** Gives ranges, with one sheet object for each sheet. */
export function rangesOf(context: Excel.RequestContext): (area: Area) => Excel.Range {
  const sheets = new Map<string, Excel.Worksheet>();
  return ({ sheet: name, row, column, rows, columns }) => {
    const sheet = sheets.get(name) ?? context.workbook.worksheets.getItem(name);
    sheets.set(name, sheet);
    return sheet.getRangeByIndexes(row, column, rows, columns);
  };
}

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** From a range whose BOUNDS are loaded. */
export function areaOf(sheet: string, range: Excel.Range): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

export function areaOrNull(sheet: string, range: Excel.Range): Area | null {
  return range.isNullObject ? null : areaOf(sheet, range);
}
