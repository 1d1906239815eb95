import { areaAt } from "../address";
import { MESSAGES, WorkbookError } from "../errors";
import type { Workbook } from "../workbook";
import { about } from "./about";
import { listen } from "./events";
import { format, setUpSheet } from "./format";
import { marks } from "./marks";
import { outline, read } from "./read";
import { areaOf, areaOrNull, BOUNDS, rangesOf, run } from "./run";
import { endUndoStep, startUndoStep } from "./undo-group";
import { imitate } from "./user-actions";
import { write } from "./write";

/** The open workbook, once Office.onReady has reported Excel. */
export const excelWorkbook: Workbook = {
  about,
  outline,
  read,
  marks,
  write,
  format,
  setUpSheet,
  listen,
  startUndoStep,
  endUndoStep,
  imitate,

  selection: () =>
    run(async (context) => {
      // getSelectedRange fails on a selection of several areas.
      const { areas, worksheet } = context.workbook.getSelectedRanges();
      areas.load("items/rowIndex,items/columnIndex,items/rowCount,items/columnCount");
      worksheet.load("name");
      await context.sync();
      const [first] = areas.items;
      if (!first) throw new WorkbookError(MESSAGES.noSelection);
      return areaOf(worksheet.name, first);
    }),

  select: (area) =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(area.sheet);
      sheet.load("visibility");
      await context.sync();
      if (sheet.visibility !== "Visible") throw new WorkbookError(MESSAGES.hidden);
      sheet.activate();
      rangesOf(context)(area).select();
      await context.sync();
    }),

  usedPart: (area) =>
    run(async (context) => {
      const used = rangesOf(context)(area).getUsedRangeOrNullObject(true).load(BOUNDS);
      await context.sync();
      return areaOrNull(area.sheet, used);
    }),

  spills: (places) =>
    run(async (context) => {
      const rangeAt = rangesOf(context);
      const spills = places.map((place) => ({
        sheet: place.sheet,
        range: rangeAt(areaAt(place)).getSpillingToRangeOrNullObject().load(BOUNDS),
      }));
      await context.sync();
      return spills.map(({ sheet, range }) => areaOrNull(sheet, range));
    }),

  spillParent: (place) =>
    run(async (context) => {
      const parent = rangesOf(context)(areaAt(place)).getSpillParentOrNullObject().load(BOUNDS);
      await context.sync();
      return areaOrNull(place.sheet, parent);
    }),

  addSheet: (name, hidden) =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      if (hidden) sheet.visibility = "VeryHidden";
      await context.sync();
    }),

  deleteSheet: (name) =>
    run(async (context) => {
      const sheet = context.workbook.worksheets.getItem(name);
      // Excel refuses to delete a very hidden sheet.
      sheet.visibility = "Hidden";
      sheet.delete();
      await context.sync();
    }),

  recalculate: () =>
    run(async (context) => {
      context.workbook.application.calculate("Full");
      await context.sync();
    }),

  isCalculating: () =>
    run(async (context) => {
      const { application } = context.workbook;
      application.load("calculationState");
      await context.sync();
      // "Pending" can last for ever: in manual mode, or with a volatile function under a chart.
      return application.calculationState === "Calculating";
    }),

  readSetting: (key) =>
    run(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(key);
      setting.load("value");
      await context.sync();
      return setting.isNullObject ? null : String(setting.value);
    }),

  writeSetting: (key, value) =>
    run(async (context) => {
      context.workbook.settings.add(key, value);
      await context.sync();
    }),
};
