import { builtMetadata } from "../support/bundle";
import { audit } from "./support/audit";
import { field, openInExcel } from "./support/duty";
import { click, clipboard, describeInBrowser, expectText, openPane, status } from "./support/pane";

describeInBrowser("the Help view", () => {
  test("lists every function, finds one, and runs and inserts its example", async () => {
    const { page, book } = await openInExcel("Help");
    const functions = page.getByRole("list", { name: "Functions" });
    await expectText(page.getByRole("status"), `${builtMetadata().length} of ${builtMetadata().length} functions`);
    expect(await page.getByRole("heading", { name: "Try a formula" }).count()).toBe(0);

    await field(page, "Search functions").fill("dynamic magnifier");
    await expectText(functions, "LOREZ.DM");
    await field(page, "Search functions").fill("coupling.torq");
    await functions.getByRole("button").first().click();
    await expectText(functions, "COUPLING.TORQUE(power, speed, [units])");
    await click(page, "Run");
    await expectText(functions, /Result\s+700.28/);
    await audit(page, "help-example");
    await click(page, "Insert");
    await expectText(status(page), "Inserted in Sheet1!A1.");
    expect(book.value("A1")).toBeCloseTo(700.28, 2);

    await field(page, "Search functions").fill("zzz");
    await expectText(page.getByRole("status"), "No function matches");
  });

  test.each([
    ["sizing sheet", "Coupling sizing"],
    ["quote", "Coupling quote"],
    ["generator set", "Generator set"],
  ])("the %s calculates without an error, on a sheet of its own", async (noun, sheet) => {
    const { page, book } = await openInExcel("Help");
    await click(page, `Insert ${noun}`);
    await expectText(status(page), `Added the sheet "${sheet}".`);
    const cells = Object.values(book.snapshot([sheet])[sheet]);
    expect(cells.filter(({ formula }) => formula).length).toBeGreaterThan(1);
    expect(cells.filter(({ value }) => typeof value === "object")).toEqual([]);
    expect(book.snapshot().Sheet1).toEqual({});
  });

  test("the self-test passes, leaves no sheet, and gives a report to copy", async () => {
    const { page, book } = await openInExcel("Help");
    const section = page.getByRole("region", { name: "Test this Excel" });
    const sent: string[] = [];
    await section.waitFor();
    page.on("request", (request) => sent.push(request.url()));
    await click(page, "Run self-test");
    await expectText(section, /All 9 steps passed\. Excel 16\.0\.19000\.20000 on Windows[^]*1,000 calls took/);
    await click(page, "Copy report");
    await expectText(status(page), "Copied the report.");
    expect(await clipboard(page)).toMatch(/ExcelApi 1\.20[^]*PASSED: Spills/);
    expect([book.snapshot(), sent]).toEqual([{ Sheet1: {} }, []]);
    await audit(page, "self-test-passed");
  });

  test("a step of the self-test that fails shows its cause and its remedy", async () => {
    const { page, book } = await openInExcel("Help");
    book.beforeCall = (method, [blocks]) => {
      const [first] = method === "write" ? blocks[0].contents : [];
      if (first?.[0].formula?.includes(',,"US"')) first[0].formula = first[0].formula.replace(',,"US"', "");
    };
    await click(page, "Run self-test");
    await expectText(
      page.getByRole("list", { name: "Steps" }),
      /options: failed\s+A1 gives.*expected 875\.4\.\s+Remedy: /,
    );
    await audit(page, "self-test-failed");
  });

  test("outside Excel any formula can be tried, and examples and sheets are copied", async () => {
    const page = await openPane({ view: "Help" });
    const box = page.getByRole("region", { name: "Try a formula" });
    await click(page, "Calculate");
    await expectText(box, /Result\s+L190 NBR/);

    await field(page, "Formula").fill('=COUPLING.SELECT(15,1450,"<i>pumpp</i>")');
    await page.keyboard.press("Enter");
    await expectText(box, '#VALUE! application "<i>pumpp</i>" is not known');

    // The site leaves out much of the formula parser, so one function of each kind is tried.
    const builtIns =
      'MAX(1,AVERAGE(2,4))+VLOOKUP(2,{1,10;2,20},2)+INDEX({1,2},1,2)+SUM(COS(0),LEN("ab"))+IFERROR(1/0,SQRT(4))';
    await field(page, "Formula").fill(`=TEXT(${builtIns},"0.0")`);
    await page.keyboard.press("Enter");
    await expectText(box, /Result\s+30\.0$/);

    await field(page, "Formula").fill('=COUPLING.BOM("L190 NBR",2,1.75,"US")');
    await page.keyboard.press("Enter");
    await expectText(box.getByRole("table"), "12303");
    await field(page, "Search functions").fill("jaw.select");
    await click(page, /^JAW.SELECT/);
    await audit(page, "help-browser");

    await click(page, "Copy");
    await expectText(status(page), "Copied the formula.");
    expect(await clipboard(page)).toBe('=JAW.SELECT(20,1800,"rotary pump",,,"US")');
    await click(page, "Copy sizing sheet");
    await expectText(status(page), "Paste it at A1");
    expect(await clipboard(page)).toContain("Coupling\t=COUPLING.SELECT(B5,");
  });

  test("a lost connection is told, and can be tried again", async () => {
    const late = /reference\.json|formulas\./;
    const page = await openPane({ view: "Help", prepare: (opened) => opened.route(late, (route) => route.abort()) });
    await expectText(page.getByRole("alert"), "could not be loaded");
    await click(page, "Calculate");
    await expectText(status(page), "could not be loaded");
    await page.unroute(late);
    await click(page, "Try again");
    await click(page, "Calculate");
    await expectText(page.getByRole("main"), /L190 NBR[^]*COUPLING.CANDIDATES/);
  });
});
