/** A failure whose message is written for the user. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";
}

/** A failure after which cells may not hold what they did. */
export class LossError extends WorkbookError {}

export const MESSAGES = {
  editMode: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  protection:
    "The sheet or workbook is protected or read-only. Unprotect it on the Review tab, or enable editing, then try again.",
  structure: "The workbook's structure is protected. Choose Review > Protect Workbook to lift that, then try again.",
  missing: "The sheet was renamed or deleted. Pick the cells again.",
  hidden: "That sheet is hidden. Unhide it to see the cell.",
  noSelection: "No cells are selected. Click a cell, then try again.",
  nameTaken: "A sheet of that name already exists. Try again.",
  merged: "The target has merged cells. Unmerge them or pick another place.",
  tooLarge: "That is more than Excel can pass at once. Pick a smaller range.",
  oldExcel: "This version of Excel is too old for that. Update to a current Microsoft 365.",
  inactive: "Another workbook is in front. Click in this one, then try again.",
  filled: "Excel copies one formula down the whole table column.",
  putBack:
    'The column was put back as it was. Turn off "Fill formulas in tables" under AutoCorrect Options, then try again.',
  changed: "The workbook changed while the add-in was working on it. Nothing is lost; try again.",
} as const;
