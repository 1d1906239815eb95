import fs from "node:fs";
import path from "node:path";
import type { Page } from "playwright-core";
import { ROOT } from "../support/bundle";
import { WorkbookStandIn } from "../support/workbook-stand-in";
import { candidates, enter, results } from "./support/duty";
import { click, describeInBrowser, expectText, openPane } from "./support/pane";
import { expectTotal, section, settle, unfold } from "./support/quote";

const LESSON = fs.readFileSync(path.join(ROOT, "docs/first-lesson.md"), "utf8");

/** The lesson's table whose first heading is `heading`, as cells of a sheet. */
function table(heading: string) {
  const lines = LESSON.split("\n\n").find((block) => block.startsWith(`| ${heading} |`))!;
  const rows = lines.split("\n").filter((line) => !line.startsWith("|-"));
  return rows
    .map((row) => row.split("|").slice(1, -1))
    .map((cells) => cells.map((cell) => Number(cell) || cell.trim()));
}

/** The manual's pictures, where SCREENSHOTS names a folder. */
async function picture(page: Page, name: string) {
  if (!process.env.SCREENSHOTS) return;
  await page.setViewportSize({ width: 320, height: 700 });
  await page.mouse.move(0, 0);
  await page.evaluate(() => {
    (document.activeElement as HTMLElement).blur();
    for (const view of document.querySelectorAll(".view")) view.scrollTo(0, 0);
  });
  await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${name}.png`) });
}

describeInBrowser("the first lesson", () => {
  test("sizes its pump", async () => {
    const page = await openPane({ workbook: new WorkbookStandIn().workbook });
    await enter(page, { Power: "15", Speed: "1450", Application: "centrifugal pump" });
    await enter(page, { "Driver shaft": "IEC 160", "Driven shaft": "50" });
    await expectText(candidates(page).first(), /L190 NBR[^]*Verify/);
    await enter(page, { "Driven shaft": "38" });
    await expectText(candidates(page).first(), /L150 NBR[^]*Pass/);
    await picture(page, "select-view");
    await candidates(page).first().getByRole("button").first().click();
    await expectText(results(page), /98\.79[^]*140\.1/);
    await picture(page, "checks");
  });

  test("quotes its list", async () => {
    const book = new WorkbookStandIn().renameSheet("Sheet1", "List").addSheet("Prices");
    book.type("A1", table("Tag")).type("Prices!A1", table("Part"));
    const page = await openPane({ workbook: book.workbook, view: "Quote" });
    await page.getByLabel("Equipment list").selectOption("List");
    await expectTotal(page, "2 of 4 drives unsized");
    await picture(page, "quote-view");
    await settle(page, "1 row with no speed", { text: "1450" });
    await settle(page, "1 row with no rotating machine", { button: "Leave 1 row out" });
    await settle(page, "1 row read only as a pump", { button: "Centrifugal pump" });
    await page.getByLabel("Price list").selectOption("Prices");
    await expectTotal(page, /^Total \(incomplete\)[^]*1 part unpriced/);
    await (await unfold(section(page, "Unpriced parts"))).getByLabel("L150 NBR spider").fill("15");
    await page.keyboard.press("Enter");
    // 6 × 30 + 3 × 12 + 2 × 40 + 15
    await expectTotal(page, /^Total\s+EUR 311\.00/);
    await unfold(section(page, "Needs attention"), false);
    await unfold(section(page, "Unpriced parts"), false);
    await picture(page, "quote-total");
    const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download quote document")]);
    if (process.env.SCREENSHOTS) await download.saveAs(path.join(process.env.SCREENSHOTS, "quote-document.xlsx"));
  });
});
