import { CATALOG_VERSION } from "../../src/core/catalog/version";
import { INJECTED_FAILURE, WorkbookStandIn } from "../support/workbook-stand-in";
import { audit } from "./support/audit";
import { candidates, enter, field, openInExcel, PUMP, reading, results } from "./support/duty";
import { click, describeInBrowser, eventually, expectText, status } from "./support/pane";

const PUMP_FORMULA = '=COUPLING.SELECT("20 hp",1800,"rotary pump","2 in","1-3/4 in")';

async function openWithLinkedPower() {
  const { page, book } = await openInExcel("Select", new WorkbookStandIn().type("B2", 15).click("B2"));
  await enter(page, { Speed: "1800", Application: "rotary pump" });
  await click(page, "Link Power to the selected cell");
  await expectText(await reading(page, "Power"), "15 kW");
  return { page, book };
}

describeInBrowser("the Select view with a workbook", () => {
  test("inserts a live formula, and asks before it replaces anything", async () => {
    const { page, book } = await openInExcel();
    await enter(page, PUMP);
    book.type("C3", "mine").click("C3");
    await click(page, "Insert formula");
    await expectText(page.getByRole("alertdialog"), "Sheet1!C3 is not empty");
    await expectText(page.locator(":focus"), "Cancel");
    await audit(page, "confirm");
    await page.keyboard.press("Escape");
    await expectText(page.locator(":focus"), "Insert formula");
    expect(book.value("C3")).toBe("mine");

    await click(page, "Insert formula");
    await click(page, "Replace");
    await expectText(status(page), "Inserted in Sheet1!C3.");
    expect([book.formula("C3"), book.value("C3")]).toEqual([PUMP_FORMULA, "L190 NBR"]);
    await audit(page, "inserted");
  });

  test("inserts the candidates and the checks as spills, minding every cell that they cover", async () => {
    const { page, book } = await openInExcel("Select", new WorkbookStandIn().type("I4", 1));
    await enter(page, PUMP);
    await click(page, "Insert table");
    await expectText(page.getByRole("alertdialog"), /Sheet1!A1:I\d+ is not empty/);
    await click(page, "Replace");
    await expectText(status(page), "Inserted");
    expect(book.values("A1")[1].slice(0, 4)).toEqual(["L190 NBR", "jaw", "verify", 1.25]);

    book.click("L1");
    await click(page, /^L190 Hytrel/);
    await click(page, "Insert checks");
    await expectText(status(page), "Inserted in Sheet1!L1:R");
    expect(book.formula("L1")).toMatch(/^=COUPLING.CHECK\("L190 Hytrel","20 hp"/);
    expect(book.values("L1").map(([name]) => name)).toContain("Driver bore");
  });

  test("inserts a live calculation sheet, in which the user's text stays text", async () => {
    const { page, book } = await openInExcel();
    await page.getByRole("radio", { name: "US" }).check();
    await enter(page, PUMP);
    await click(page, /^More conditions/);
    await click(page, /^Load/);
    await enter(page, { Chemical: '=1+1&"<b>"' });
    await click(page, /^L190 Hytrel/);
    await click(page, "Insert calculation sheet");
    await expectText(status(page), 'Added the sheet "Calc L190 Hytrel".');

    const sheet = "Calc L190 Hytrel";
    const rows = book.values(`'${sheet}'!A1:G80`);
    const row = (label: string) => rows.findLast(([first]) => first === label)!;
    expect(JSON.stringify(book.snapshot([sheet]))).not.toMatch(/COUPLING\./);
    expect(rows.find(([first]) => first === "Chemical")![1]).toBe('=1+1&"<b>"');
    expect(row("Catalog version")[1]).toBe(CATALOG_VERSION);
    expect(row("Torque")).toEqual(["Torque", expect.closeTo(875.35, 1), 4680, "in·lb", "pass", "", "[2]"]);
    expect(rows.flat().join(" ")).toMatch(
      /Inputs.*Factors.*Checks.*Sources.*\[2\] LDI.*Chart 3.*12303.*Safety limits.*people.*guard.*engineer's review/,
    );

    const { Power, Verdict } = book.setups.get(sheet)!.names!;
    book.type(`'${sheet}'!B${Power.row + 1}`, 200);
    expect(book.value(`'${sheet}'!B${Verdict.row + 1}`)).toBe("fail");
  });

  test("inserts the inquiry to the maker as a form", async () => {
    const { page, book } = await openInExcel();
    await page.getByRole("radio", { name: "US" }).check();
    await enter(page, PUMP);
    await click(page, /^L190 Hytrel/);
    await click(page, "Insert inquiry");
    await expectText(status(page), 'Added the sheet "Inquiry L190 Hytrel".');

    const rows = book.values("'Inquiry L190 Hytrel'!A1:C50");
    expect(rows).toContainEqual(["Power", 20, "hp"]);
    expect(rows.flat().join(" ")).toMatch(/Proposed coupling.*Drive.*Keyways.*Question 1: Speed.*Company/);
  });

  test("shows progress while Excel works, and each failure", async () => {
    const { page, book } = await openInExcel();
    await enter(page, PUMP);
    let finish = () => {};
    book.beforeCall = (method) => method === "write" && new Promise<void>((resolve) => (finish = resolve));
    book.fail({ at: "write" });
    await click(page, "Insert formula");
    await expectText(status(page), "Inserting…");
    expect(await page.getByRole("button", { name: "Insert table" }).isDisabled()).toBe(true);
    await audit(page, "progress");
    finish();
    await expectText(page.getByRole("alert"), INJECTED_FAILURE);
    await audit(page, "failure");

    book.beforeCall = undefined;
    book.protect("Sheet1");
    await click(page, "Insert formula");
    await expectText(page.getByRole("alert"), "protected");
    book.isEditing = true;
    await click(page, "Insert formula");
    await expectText(page.getByRole("alert"), "A cell is being edited");
    expect(book.snapshot()).toEqual({ Sheet1: {} });
  });

  test("a linked field follows its cell through edits, inserted rows and a renamed sheet", async () => {
    const { page, book } = await openWithLinkedPower();
    book.type("B2", "20 hp");
    await expectText(await reading(page, "Power"), "14.91 kW");
    await click(page, "Insert formula");
    await expectText(page.getByRole("alert"), "would cover the cell that Power is linked to");

    book.insert("1:2").renameSheet("Sheet1", "Pump list").addSheet("Other").click("Other!A1");
    await click(page, "Insert formula");
    await expectText(status(page), "Inserted");
    expect(book.formula("Other!A1")).toBe(`=COUPLING.SELECT('Pump list'!$B$4,1800,"rotary pump")`);
    expect(book.value("Other!A1")).toBe("L150 NBR");
    await audit(page, "select-linked");

    book.click("D4");
    await click(page, "Insert formula");
    await eventually(() => expect(book.formula("D4")).toBe('=COUPLING.SELECT(B4,1800,"rotary pump")'));

    book.delete("4:4");
    await expectText(await reading(page, "Power"), "have been deleted");
    expect(await candidates(page).count()).toBe(0);
  });

  test("a link follows rows that are inserted after a renaming, while another view shows", async () => {
    const { page, book } = await openWithLinkedPower();
    await page.getByRole("tab", { name: "Help" }).click();
    book.renameSheet("Sheet1", "Bob's <b>").insert("1:2").type("B2", 99);
    await page.getByRole("tab", { name: "Select" }).click();
    book.addSheet("Other").click("Other!A1");
    await click(page, "Insert formula");
    await expectText(status(page), "Inserted");
    expect(book.formula("Other!A1")).toBe(`=COUPLING.SELECT('Bob''s <b>'!$B$4,1800,"rotary pump")`);
  });

  test("selecting any cell of a spill loads its duty", async () => {
    const { page, book } = await openInExcel();
    book.type("B2", '=COUPLING.CANDIDATES("20 hp",1800,"rotary pump")').click("D4");
    await expectText(page.getByRole("status"), "Loaded from Sheet1!B2");
    expect(await field(page, "Power").inputValue()).toBe("20 hp");
  });

  test("a switch of units warns that a linked number changes its meaning", async () => {
    const { page } = await openWithLinkedPower();
    await page.getByRole("radio", { name: "US" }).check();
    await expectText(page.getByRole("status"), "Linked Power now means 15 hp, not 15 kW.");
    await click(page, "Unlink Power");
    expect([await field(page, "Power").inputValue(), await field(page, "Power").isEditable()]).toEqual(["15", true]);
  });

  test("an empty cell or a range is not linked, and the typed value stays", async () => {
    const { page, book } = await openInExcel("Select", new WorkbookStandIn().type("B1", [[1], [2]]));
    await enter(page, { Power: "7.5" });
    await click(page, "Link Power to the selected cell");
    await expectText(page.getByRole("alert"), "Sheet1!A1 is empty");
    book.click("B1:B2");
    await click(page, "Link Power to the selected cell");
    await expectText(page.getByRole("alert"), "is a range");
    expect(await field(page, "Power").inputValue()).toBe("7.5");
  });

  test("selecting one of our formulas loads its duty, and the typed duty can be had back", async () => {
    const { page, book } = await openInExcel();
    book.type("A1", [
      [15, "starts", 200],
      [1450, "Temperature", 40],
    ]);
    book.type("E1", '=IFERROR(CJ.SELECT(A1,A2,1.3,,,,B1:C2),"none")');
    book.type("E2", '=COUPLING.VERDICT("L100",A1+5&" hp",1800,"rotary pump",,,"US")');
    await enter(page, PUMP);

    book.click("E1");
    await expectText(page.getByRole("status"), "Loaded from Sheet1!E1");
    await expectText(candidates(page).first(), "CJ 38/45 92A");
    await audit(page, "select-loaded");
    book.type("C2", 50);
    await expectText(page.getByRole("button", { name: /^More conditions/ }), "Temperature: 50 °C");

    book.click("E2");
    await expectText(results(page), /L100 NBR\s+Fail\s+Jaw · 20 hp/);
    await click(page, "Back to my duty");
    await expectText(results(page), "14.91 kW");
    await click(page, "Back");
    await expectText(candidates(page).first(), "L190 NBR");
  });

  test("a formula that cannot be loaded in full leaves the duty as it is", async () => {
    const { page, book } = await openInExcel();
    await enter(page, PUMP);
    book.type("A1", '=COUPLING.SELECT(5,1450,1,,,,"temprature",90)').click("A1");
    await expectText(page.getByRole("status"), /Sheet1!A1 was not loaded.*Did you mean "temperature"/);
    book.type("A2", "=COUPLING.SELECT(SUMSQ(2),1450,1)").click("A2");
    await expectText(page.getByRole("status"), 'cannot work out "SUMSQ(2)"');
    expect(await field(page, "Power").inputValue()).toBe("20 hp");
  });
});
