import type { Page } from "playwright-core";
import { SAMPLE_DRIVES, SAMPLE_PRICES } from "../../src/core/quoting/sample";
import type { WorkbookStandIn } from "../support/workbook-stand-in";
import { OWN_LIST, OWN_SIZES, plantWorkbook } from "../taskpane/quote/plant";
import { audit } from "./support/audit";
import { candidates } from "./support/duty";
import { click, describeInBrowser, eventually, expectText, openPane, openView, status } from "./support/pane";
import { cause, expectTotal, section, settle, shownTotal, unfold, view } from "./support/quote";

const LONG = 180_000;

async function openQuote({ workbook }: WorkbookStandIn, prices = "Prices"): Promise<Page> {
  const page = await openPane({ workbook, view: "Quote" });
  await page.getByLabel("Equipment list").selectOption("Motor list");
  await page.getByLabel("Price list").selectOption(prices);
  return page;
}

function liveTotal(book: WorkbookStandIn): [string, number] {
  const [, label, , , amount] = book.values("'Live quote'!A1").at(-1)!;
  return [label, amount];
}

describeInBrowser("the Quote view in a workbook", () => {
  test("an own catalog reaches the live formulas, and is linked in Select", async () => {
    const book = plantWorkbook(OWN_LIST, [
      ["Part", "Price"],
      ["MU 30", 120],
    ]).addSheet("Maker");
    book.type("Maker!A1", [["Size", "Rated torque (Nm)", "Max bore (mm)"], ...OWN_SIZES]);
    const page = await openQuote(book);
    await click(page, "Select from your own catalog");
    await page.getByLabel("Rating table").selectOption("Maker");
    await expectTotal(page, "120.00");
    await click(page, "Insert live schedule and quote");
    await expectText(view(page), "shows the same total");
    expect(liveTotal(book)[1]).toBe(120);
    await click(await unfold(section(page, "Drives")), "P-1");
    await expectText(candidates(page).first(), "MU 30");
    book.click("Prices!E1");
    await click(page, "Insert formula");
    await eventually(() => expect(book.values("Prices!E1")).toEqual([["MU 30"]]));
  });

  test(
    "an untidy list of 200 drives becomes a complete quote, and the formulas give its total",
    async () => {
      const book = plantWorkbook().mark("A8:I8", "struck").mark("A9", "hidden");
      const before = book.snapshot();
      const page = await openQuote(book);
      await expectTotal(page, /^Total \(incomplete\)\s+EUR[^]*28 of 200 drives unsized/);
      await audit(page, "quote-first");

      await settle(page, "21 rows with no speed", { text: "1450" });
      await settle(page, "3 rows with no rotating machine", { button: "Leave 3 rows out" });
      const unknown = cause(page, "2 rows whose machine is not known");
      await unknown.getByRole("combobox").fill("nonsense");
      await click(unknown, "Apply");
      await expectText(unknown, "Pick a machine from the list");
      await audit(page, "quote-unknown");
      await unknown.getByRole("checkbox", { name: /Rotamat/ }).check();
      await settle(page, "2 rows whose machine is not known", { text: "1.5" });
      for (const name of ["whose machine is not known", "that may carry people", "with no power", "struck through"])
        await settle(page, `1 row ${name}`, { button: "Leave 1 row out" });

      await unfold(cause(page, /read only as a pump/));
      await audit(page, "quote-causes");
      const pumps = cause(page, /read only as a pump/);
      await pumps.getByRole("checkbox", { name: /Transfer pump/ }).uncheck();
      await pumps.getByRole("button", { name: "Centrifugal pump" }).dblclick();
      await settle(page, "11 rows read only as a pump", { button: "Rotary pump" });
      const fans = await unfold(cause(page, /read only as a fan/));
      await fans.getByRole("combobox").fill("centrifugal fa");
      for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
      await fans.waitFor({ state: "detached" });
      await settle(page, /read only as a reciprocating pump/, { text: "2" });
      await settle(page, /a gearbox has no side/, { button: "Input side" });
      await (await unfold(cause(page, /"Ø" is not read/))).getByRole("combobox").selectOption("Driven shaft (mm)");
      await settle(page, /"Ø" is not read/, { button: "Apply" });
      await expectText(section(page, "Needs attention"), "nothing to settle");

      await unfold(section(page, "Needs attention"), false);
      const unpriced = await unfold(section(page, "Unpriced parts"));
      await audit(page, "quote-unpriced");
      const more = unpriced.getByRole("button", { name: /^Show/ });
      if (await more.count()) await more.click();
      for (const field of await unpriced.getByRole("textbox").all()) await field.fill("100.25");
      await page.keyboard.press("Enter");
      await expectTotal(page, /^Total\s+EUR[^]*193 drives sized/);

      await click(page, "Insert live schedule and quote");
      await expectText(view(page), 'The sheet "Live quote" shows the same total.');
      expect(liveTotal(book)).toEqual(await shownTotal(page));
      const readAs = book.values("'Live schedule'!A1").map((row) => `${row[7]}: ${row[8]}`);
      expect(readAs).toEqual(
        expect.arrayContaining([
          "Pump: centrifugal pump",
          "Transfer pump 2: rotary pump",
          "Screw conveyor 2: screw conveyor",
        ]),
      );
      expect(book.snapshot(["Motor list", "Prices"])).toEqual(before);
      await unfold(unpriced, false);
      await unfold(section(page, "Your choices"));
      await audit(page, "quote-done");

      const reopened = await openPane({ workbook: book.workbook, view: "Quote" });
      await eventually(async () => expect(await shownTotal(reopened)).toEqual(liveTotal(book)));
    },
    LONG,
  );

  test("it starts with the list alone, and shows and changes how columns are read", async () => {
    const book = plantWorkbook(SAMPLE_DRIVES, SAMPLE_PRICES);
    const page = await openPane({ workbook: book.workbook, view: "Quote" });
    await expectText(view(page), "Quote an equipment list");
    await audit(page, "quote-empty");
    book.click("A1:G6");
    await page.getByLabel("Equipment list").selectOption("The selected cells");
    await expectTotal(page, /No prices[^]*5 drives sized/);
    await page.getByLabel("Price list").selectOption("Prices");
    await expectTotal(page, /^Total\s+[\d.]+\s/);
    expect(book.visibleSheets).toEqual(["Motor list", "Prices"]);

    const columns = await unfold(section(page, "Columns"));
    await expectText(columns.getByLabel("Motor HP").locator(":checked"), "Power (hp)");
    const [, whole] = await shownTotal(page);
    await columns.getByLabel("Qty").selectOption("Ignore this column");
    await eventually(async () => expect((await shownTotal(page))[1]).toBeLessThan(whole));
    expect(book.values("'Quote choices'!D5:E5")).toEqual([["Qty", "ignore"]]);
    expect(book.selected.sheet).toBe("Motor list");
    await audit(page, "quote-columns");
    await columns.getByLabel("Qty").selectOption("Automatic");
    await eventually(async () => expect((await shownTotal(page))[1]).toBe(whole));
  });

  test("a drive opens in Select, with the same coupling first", async () => {
    const page = await openQuote(plantWorkbook(SAMPLE_DRIVES, SAMPLE_PRICES));
    await unfold(section(page, "Priced parts"));
    const drives = await unfold(section(page, "Drives"));
    await audit(page, "quote-drives");
    await drives.getByLabel("Find a drive").fill("rotary");
    await expectText(drives.getByRole("listitem"), /^P-101 2 × L150 NBR\s+Pass\s+rotary pump\s+A2:G2$/);
    await click(drives, "P-101");
    const select = page.getByRole("tabpanel", { name: "Select" });
    await expectText(select, /Loaded from P-101 of the list\.[^]*L150 NBR/);
    expect(await select.getByLabel("Power", { exact: true }).inputValue()).toBe("20 hp");
    await audit(page, "quote-in-select");
  });

  test("a list with poles and no speed is asked for its frequency", async () => {
    const list = [
      ["Name", "Rated kW", "Poles"],
      ["Centrifugal pump", 4, 4],
    ];
    const page = await openQuote(plantWorkbook(list));
    await expectText(view(page), "The list gives poles in place of speeds.");
    await audit(page, "quote-poles");
    await click(page, "50 Hz");
    await expectTotal(page, "1 drive sized");
  });

  test("it follows edits, says when the live quote differs, and asks nothing while out of sight", async () => {
    const book = plantWorkbook(SAMPLE_DRIVES, SAMPLE_PRICES);
    const page = await openQuote(book);
    await expectTotal(page, /^Total\s+[\d.]+\s/);
    await click(page, "Insert live schedule and quote");
    await expectText(status(page), 'Added the sheets "Live quote" and "Live schedule".');
    book.type("A7", [["P-103", 1, 20, 1800, "rotary pump"]]);
    await expectTotal(page, "6 drives sized");
    await expectText(view(page), "shows the same total");
    book.type("A150", [["P-104", 1, 20, 1800, "rotary pump"]]);
    await expectText(view(page), `The sheet "Live quote" shows Total ${liveTotal(book)[1].toFixed(2)}.`);
    await audit(page, "quote-differs");

    await openView(page, "Help");
    const calls = book.calls.length;
    book.type("A150:E150", [[null, null, null, null, null]]);
    await page.waitForTimeout(300);
    expect(book.calls.slice(calls)).toEqual([]);
    await openView(page, "Quote");
    await expectText(view(page), "shows the same total");
  });

  test("a struck row makes the document incomplete, and the live sheets are not inserted unasked", async () => {
    const book = plantWorkbook(SAMPLE_DRIVES, SAMPLE_PRICES).mark("A3:G3", "struck");
    const page = await openQuote(book);
    await expectTotal(page, /^Total \(incomplete\)[^]*see Needs attention/);
    await click(page, "Insert live schedule and quote");
    await click(page.getByRole("alertdialog"), "Cancel");
    await click(page, "Insert quote document");
    await expectText(status(page), 'Added the sheets "Schedule", "Quote" and "Summary".');
    expect(book.visibleSheets).not.toContain("Live quote");
    const last = book.values("Quote!A1:G30").findLast((row) => row[1] !== "")!;
    expect([last[1], last[4]]).toEqual(await shownTotal(page));
    expect(last[6]).toContain("1 row struck through: P-102");
    await settle(page, "1 row struck through", { button: "Leave 1 row out" });
    await expectTotal(page, /^Total\s+[\d.]+\s+4 drives sized/);
  });
});
