import { MADE_UP } from "../core/families/own/tables";
import { WorkbookStandIn } from "../support/workbook-stand-in";
import { audit } from "./support/audit";
import { enter, openInExcel, reading, results } from "./support/duty";
import { click, describeInBrowser, expectText, status } from "./support/pane";

describeInBrowser("an own catalog in the pane", () => {
  test("Select searches the linked range, and its formula refers to it", async () => {
    const { page, book } = await openInExcel("Select", new WorkbookStandIn().type("A1", MADE_UP).click("A1:L6"));
    await enter(page, { Power: "150 Nm", Speed: "1500", Application: "1" });
    await page.getByText("More conditions").click();
    await page.getByText("Your own catalog").click();
    await page.getByRole("button", { name: /^Link Catalog/ }).click();
    await expectText(await reading(page, "Catalog"), "5 couplings");
    await expectText(results(page), "MU 10 Firm");
    await audit(page, "own-catalog");

    book.click("A10");
    await click(page, "Insert formula");
    await expectText(status(page), "Inserted in Sheet1!A10.");
    expect([book.formula("A10"), book.value("A10")]).toEqual([
      expect.stringContaining('"catalog",$A$1:$L$6'),
      "MU 10 Firm",
    ]);
  });

  test("Vibration loads it from a formula", async () => {
    const book = new WorkbookStandIn().type("A1", MADE_UP);
    book.type("A10", [
      ["Name", "Inertia", "Stiffness"],
      ["Engine", 1.2, ""],
      ["Pump", 0.3, "?"],
    ]);
    book.type("E10", [
      ["Station", "Order", "Torque"],
      ["Engine", 2, 200],
    ]);
    book.type("A15", '=TVA.SELECT(A10:C12,E10:G11,"250 Nm",1400,1600,,"catalog",A1:L6)').click("A15");
    const { page } = await openInExcel("Vibration", book);
    await click(page, "Load formula");
    await expectText(page.getByRole("main"), /MU 20 Soft(?!, fails)/);
  });
});
