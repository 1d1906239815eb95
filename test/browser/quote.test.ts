import fs from "node:fs";
import { SAMPLE_DRIVES, SAMPLE_PRICES } from "../../src/core/quoting/sample";
import { xlsxFile } from "../../src/documents/xlsx/write";
import { xlsxSheets } from "../../src/files/xlsx/workbook";
import { call } from "../support/call";
import { OWN_LIST, OWN_SIZES, PLANT_PRICES, plantList } from "../taskpane/quote/plant";
import { audit } from "./support/audit";
import { candidates, enter } from "./support/duty";
import { click, describeInBrowser, eventually, expectText, openPane, openView, status } from "./support/pane";
import { cause, expectTotal, openFile, paste, section, settle, shownTotal, unfold, view } from "./support/quote";

const csv = (rows: readonly (readonly unknown[])[], delimiter = ";") =>
  Buffer.from(rows.map((row) => row.join(delimiter)).join("\r\n"));

function formulaTotal(list: unknown, prices: unknown, ...options: unknown[]) {
  const [, label, , , amount] = call("COUPLING.QUOTE", list, prices, null, options).at(-1);
  return [label, amount];
}

describeInBrowser("the Quote view outside Excel", () => {
  test("pasted cells are quoted and downloaded, and a choice outlives the page", async () => {
    const page = await openPane({ view: "Quote" });
    await paste(page, "Equipment list", plantList());
    await paste(page, "Price list", PLANT_PRICES);
    await expectTotal(page, "EUR");
    await settle(page, /with no speed/, { text: "1450 rpm" });
    const expected = formulaTotal(plantList(), PLANT_PRICES, "speed", 1450);
    expect(await shownTotal(page)).toEqual(expected);
    await audit(page, "quote-pasted");

    const download = page.waitForEvent("download");
    await click(page, "Download quote document");
    const sheets = xlsxSheets(fs.readFileSync(await (await download).path()), "quote.xlsx");
    const last = sheets
      .find(({ name }) => name === "Quote")!
      .rows()
      .at(-1)!;
    expect([last[1], last[4]]).toEqual(expected);

    await page.reload();
    await openView(page, "Quote");
    await paste(page, "Equipment list", plantList());
    await expectText(await unfold(section(page, "Your choices")), "speed: 1450 rpm");
    await click(page, "Take back speed");
    await cause(page, /with no speed/).waitFor();
  });

  test("a workbook with two lists asks for the sheet, and gives the prices too", async () => {
    const sheets = Object.entries({ North: SAMPLE_DRIVES, South: SAMPLE_DRIVES.slice(0, 3), Prices: SAMPLE_PRICES });
    const file = await xlsxFile({ title: "Plant", sheets: sheets.map(([name, contents]) => ({ name, contents })) });
    const bytes = Buffer.from(await file.arrayBuffer());
    const page = await openPane({ view: "Quote" });
    await openFile(page, "equipment list", "plant.xlsx", bytes);
    await expectText(view(page), "several sheets");
    await audit(page, "quote-sheets");
    await page.getByLabel("Sheet", { exact: true }).selectOption("South");
    await openFile(page, "price list", "plant.xlsx", bytes);
    await eventually(async () => expect(await shownTotal(page)).toEqual(formulaTotal(sheets[1][1], SAMPLE_PRICES)));
  });

  test("a list whose headings are not known is told its columns, and then its speed", async () => {
    const page = await openPane({ view: "Quote" });
    await openFile(page, "equipment list", "old.xls", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]));
    await expectText(view(page), "old.xls is an old .xls workbook");
    await openFile(page, "equipment list", "empty.csv", Buffer.from(""));
    await expectText(status(page), "empty.csv is empty");
    const list = [
      ["Kennung", "Leistung", "Wofür"],
      ["<b>A1</b>", "7,5", "centrifugal pump"],
    ];
    await openFile(page, "equipment list", "liste.csv", csv(list));
    await expectText(view(page), "The list has no header row.");
    await audit(page, "quote-refused");
    await page.getByLabel("Leistung").selectOption("Power (kW)");
    await page.getByLabel("Kennung").selectOption("Tag");
    await expectText(view(page), "The list has no column of speeds.");
    await page.getByRole("textbox", { name: "Speed (rpm)" }).fill("fast");
    await click(page, "Apply");
    await expectText(view(page), /The speed "fast"/);
    await audit(page, "quote-speed");
    await page.getByRole("textbox", { name: "Speed (rpm)" }).fill("1450");
    await click(page, "Apply");
    await expectText(await unfold(section(page, "Drives")), "<b>A1</b> L");
  });

  test("an own catalog is asked what a column holds, and goes with a drive to Select", async () => {
    const page = await openPane({ view: "Quote" });
    await paste(page, "Equipment list", OWN_LIST);
    await click(page, "Select from your own catalog");
    await paste(page, "Rating table", [["Size", "Capacity", "Max bore (mm)"], ...OWN_SIZES]);
    await expectText(view(page), "The rating table has no clear Rated torque column");
    await expectText(section(page, "Columns"), "2 of 3 used");
    await audit(page, "quote-catalog");
    await page.getByLabel("Capacity").selectOption("Rated torque (Nm)");
    await expectText(await unfold(section(page, "Drives")), "P-1 MU 30");
    await click(section(page, "Drives"), "P-1");
    await expectText(candidates(page).first(), "MU 30");
  });

  test("a drive that is named only by its kind opens in Select as it was sized, and gives no formula", async () => {
    const list = [OWN_LIST[0], ["P-2", "Pump", 15, 1450]];
    const [, [, coupling]] = call("COUPLING.SCHEDULE", list, null, []);
    const page = await openPane({ view: "Quote" });
    await paste(page, "Equipment list", list);
    await click(cause(page, /read only as a pump/), "P-2");
    await expectText(candidates(page).first(), new RegExp(`${coupling}[^]*Verify`));
    expect(await page.getByRole("button", { name: "Copy formula" }).isDisabled()).toBe(true);
    await enter(page, { Application: "centrifugal pump" });
    await click(page, "Copy formula");
  });

  test("a gearbox that only a remark names can be settled for its input alone", async () => {
    const page = await openPane({ view: "Quote" });
    await paste(page, "Equipment list", [
      [...OWN_LIST[0], "Notes"],
      ["A-1", "Agitator", 3, 1450, "via gearbox"],
    ]);
    await expectText(cause(page, /gearbox/).getByRole("group"), /^Input side$/);
    await settle(page, /gearbox/, { button: "Input side" });
    await expectText(section(page, "Needs attention"), "nothing to settle");
  });

  test.each([
    ["a worker reads and writes an .xlsx", true],
    ["the page does so where it can start no worker", false],
  ])("%s", async (_, hasWorker) => {
    const fetched: string[] = [];
    const page = await openPane({ view: "Quote" });
    page.on("request", (sent) => fetched.push(sent.url()));
    if (!hasWorker) await page.evaluate("delete window.Worker");
    const file = await xlsxFile({ title: "Plant", sheets: [{ name: "List", contents: SAMPLE_DRIVES }] });
    const bytes = Buffer.from(await file.arrayBuffer());
    await openFile(page, "equipment list", "cut.xlsx", bytes.subarray(0, 200));
    await expectText(status(page), "cut.xlsx is damaged");
    await openFile(page, "equipment list", "plant.xlsx", bytes);
    await expectTotal(page, "5 drives sized");
    await Promise.all([page.waitForEvent("download"), click(page, "Download quote document")]);
    expect(fetched.some((address) => /\/xlsx\.\w+\.js/.test(address))).toBe(!hasWorker);
  });

  test("a list of 24,000 drives shows progress, leaves the pane working, and gives way to a newer one", async () => {
    const page = await openPane({ view: "Quote" });
    await openFile(page, "equipment list", "long.csv", csv(plantList(24_000)));
    const progress = page.getByRole("progressbar", { name: "Sizing the drives" });
    await eventually(async () => expect(Number(await progress.getAttribute("aria-valuenow"))).toBeGreaterThan(0));
    await paste(page, "Equipment list", SAMPLE_DRIVES);
    await expectTotal(page, "5 drives sized");
    await progress.waitFor({ state: "detached" });
    await expectTotal(page, "5 drives sized");

    await openFile(page, "equipment list", "longer.csv", csv(plantList(25_001)));
    await expectText(view(page), "The list has over 25000 filled rows.");
  });
});
