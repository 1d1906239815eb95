import type { Page } from "playwright-core";
import { SIZE_COMMAND } from "../../src/taskpane/shell/size-command";
import { hostScript } from "../support/office";
import { WorkbookStandIn } from "../support/workbook-stand-in";
import { candidates, field } from "./support/duty";
import { describeInBrowser, eventually, expectText, openPane } from "./support/pane";

/** As much of Office as a command needs. It never becomes ready, so that the test supplies the workbook. */
const OFFICE = `window.heard = [];
  window.commands = {};
  window.Office = {
    onReady: () => new Promise(() => {}),
    actions: { associate: (name, action) => (commands[name] = action) },
    addin: { showAsTaskpane: async () => heard.push("shown") },
  };`;

/** Excel with no cells, which notes each query and keeps the handlers that the pane gives it. */
const LISTENING_EXCEL = `window.queries = 0;
  window.handlers = [];
  const event = { add: (handler) => handlers.push(handler) };
  const workbook = {
    onSelectionChanged: event,
    worksheets: { onCalculated: event, onChanged: event },
    getSelectedRanges: () => { queries++; throw new Error("A chart is selected."); },
  };
  window.Excel = { run: async (batch) => batch({ workbook, sync: async () => {} }) };
  window.Office = {
    HostType: { Excel: "Excel" },
    onReady: async () => ({ host: "Excel", addin: { visibilityMode: "Hidden" } }),
    context: { requirements: { isSetSupported: () => true } },
    actions: { associate() {} },
    addin: { onVisibilityModeChanged: async (handler) => (window.setVisibility = handler) },
  };`;

function chooseCommand(page: Page) {
  return page.evaluate(`commands.${SIZE_COMMAND}({ completed: () => heard.push("completed") }).then(() => heard)`);
}

describeInBrowser("Size this coupling", () => {
  async function open(address: string) {
    const book = new WorkbookStandIn().type("A1", [["20 hp", '=JAW.SELECT(A1,1800,"rotary pump")']]).click(address);
    return openPane({ workbook: book.workbook, view: "Help", prepare: (page) => page.addInitScript(OFFICE) });
  }

  test("opens the pane on the cell's formula, from any tab, and again after the duty was changed", async () => {
    const page = await open("B1");
    expect(await chooseCommand(page)).toEqual(["shown", "completed"]);
    await expectText(page.getByRole("tab", { selected: true }), "Select");
    await expectText(candidates(page).first(), "L150 NBR");
    await field(page, "Speed").fill("900");
    await chooseCommand(page);
    await eventually(async () => expect(await field(page, "Speed").inputValue()).toBe("1800"));
  });

  test("says so where the cell has no such formula", async () => {
    const page = await open("A1");
    await chooseCommand(page);
    await expectText(page.getByRole("main"), "Sheet1!A1 was not loaded. It has no formula that selects or checks");
  });

  test("is registered with Microsoft's office.js", async () => {
    const page = await openPane({ cdn: true, prepare: (opened) => opened.addInitScript(hostScript()) });
    await page.waitForFunction(`"${SIZE_COMMAND.toUpperCase()}" in Office.actions._association.mappings`);
  });

  test("a pane that starts closed, or is closed later, asks nothing until it opens", async () => {
    const page = await openPane({ prepare: (opened) => opened.addInitScript(LISTENING_EXCEL) });
    await page.waitForFunction("handlers.length === 3");
    for (let round = 0; round < 2; round++) {
      await page.evaluate("handlers.forEach((hear) => hear({}))");
      await page.waitForTimeout(300);
      expect(await page.evaluate("queries")).toBe(0);
      await page.evaluate(`setVisibility({ visibilityMode: "Taskpane" })`);
      await page.waitForFunction("queries > 0");
      await page.evaluate(`setVisibility({ visibilityMode: "Hidden" }); queries = 0`);
    }
  });
});
