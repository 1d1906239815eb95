import fs from "node:fs";
import { namedValues } from "../support/xlsx";
import { audit } from "./support/audit";
import { candidates, enter, field, openInExcel, PUMP, reading, results } from "./support/duty";
import { click, clipboard, describeInBrowser, expectText, openPane, status } from "./support/pane";

describeInBrowser("the Select view", () => {
  test("tells a newcomer what to enter, and offers an example", async () => {
    const { page } = await openInExcel();
    await expectText(results(page), "Enter Power, Speed and Application");
    await audit(page, "select-empty");
    await click(page, "Load example");
    // 15 kW at 1450 rpm is 98.79 N·m.
    await expectText(await reading(page, "Power"), "15 kW, 98.79 N·m");
    await expectText(candidates(page).first(), "Jaw");
    await audit(page, "select-candidates");
    await click(page, "Clear");
    expect(await field(page, "Power").inputValue()).toBe("");
  });

  test("candidates follow the typing, with verdict, utilization and governing check", async () => {
    const page = await openPane();
    await enter(page, { Power: "20 hp", Speed: "1800", Application: "rotary pump" });
    await expectText(candidates(page).first(), /L150 NBR\s+Pass[^]*Governed by Torque/);
    await enter(page, PUMP);
    // 875 in·lb of 1726.
    await expectText(
      candidates(page).first(),
      /L190 NBR\s+Verify[^]*Governed by Driver bore\s+51% of rated torque\s+Verify: Speed/,
    );
    await expectText(await reading(page, "Driven shaft"), "1-3/4 in (44.45 mm)");
    await expectText(page.getByRole("status"), "First: L190 NBR, verify");
  });

  test("names the first coupling that passes, and the driver that the application implies", async () => {
    const page = await openPane();
    await enter(page, PUMP);
    await expectText(results(page), /The first coupling that passes is\s+C 2/);
    await expectText(page.getByText("More conditions"), "Electric motor at 20 °C assumed");
    await audit(page, "select-first-passing");
    await enter(page, { Application: "diesel fire pump" });
    await expectText(page.getByText("More conditions"), "Engine, from the application");
  });

  test("each field shows its own fault, and no candidate outlives one", async () => {
    const { page } = await openInExcel();
    await enter(page, { ...PUMP, Power: "1,500 kW", Speed: "50 Hz", "Driven shaft": "<img src=x>" });
    await expectText(await reading(page, "Power"), "could be 1500 or 1.5");
    await expectText(await reading(page, "Speed"), "3000 rpm");
    await expectText(await reading(page, "Driven shaft"), 'Driven shaft "<img src=x>" is not a number');
    await expectText(results(page), "Correct Power, Speed and Driven shaft");
    expect(await field(page, "Power").getAttribute("aria-invalid")).toBe("true");
    expect(await candidates(page).count()).toBe(0);
    await audit(page, "select-errors");

    await enter(page, { ...PUMP, Application: "pump" });
    await expectText(await reading(page, "Application"), "different factors");
    await enter(page, { Application: "passenger elevator" });
    await expectText(await reading(page, "Application"), "may carry people");
  });

  test("applications are searched by any word or other name, and picked by keyboard or mouse", async () => {
    const { page } = await openInExcel();
    await field(page, "Application").fill("fans cool");
    await expectText(page.getByRole("option"), "cooling tower fan");
    await page.getByRole("option").first().click();
    expect(await field(page, "Application").inputValue()).toBe("cooling tower fan");

    await field(page, "Application").fill("pump");
    await page.keyboard.press("ArrowDown");
    await audit(page, "select-search");
    await field(page, "Application").fill("lobe pu");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expectText(await reading(page, "Application"), "rotary pump");
    expect(await page.getByRole("option").count()).toBe(0);
  });

  test("switching units keeps what the duty means, says so, and offers the other reading", async () => {
    const page = await openPane();
    await enter(page, { Power: "20", Speed: "1800", Application: "rotary pump", "Driver shaft": "7/8" });
    await page.getByRole("radio", { name: "US" }).check();
    await expectText(await reading(page, "Power"), "26.82 hp");
    expect(await field(page, "Power").inputValue()).toBe("20 kW");
    expect(await field(page, "Driver shaft").inputValue()).toBe("7/8");
    await audit(page, "select-units");
    await click(page, "Use 20 hp instead");
    await expectText(await reading(page, "Power"), "20 hp, 700.3 in·lb");
    await page.reload();
    expect(await page.getByRole("radio", { name: "US" }).isChecked()).toBe(true);
  });

  test("further conditions count, and show even when folded away", async () => {
    const { page } = await openInExcel();
    await enter(page, { Power: "15", Speed: "1450", Application: "1.3" });
    await click(page, /^More conditions/);
    for (const group of [/^Motor/, /^Load/, /^Alignment/, /^Dynamics/, /^Narrow/]) await click(page, group);
    await enter(page, { "Starts per hour": "200", Temperature: "40", Family: "cj" });
    await expectText(candidates(page).first(), "CJ 38/45 92A");
    await audit(page, "select-conditions");

    await enter(page, { "Lowest speed": "2000" });
    await click(page, /^More conditions/);
    await expectText(
      page.getByRole("button", { name: /^More conditions/ }),
      "Starts per hour: 200 · Temperature: 40 °C",
    );
    await expectText(results(page), "Lowest speed is above speed (1450 rpm)");
  });

  test("an opened candidate shows its checks, data sheet and parts, and gives the focus back", async () => {
    const { page } = await openInExcel();
    await page.getByRole("radio", { name: "US" }).check();
    await enter(page, PUMP);
    await click(page, /^L190 NBR/);
    await expectText(page.locator(":focus"), /^L190 NBR$/);
    await expectText(results(page), /Torque\s+Pass\s+875.4 in·lb required · 1726 in·lb allowed[^]*Source: LDI/);
    await expectText(results(page), /Driver bore\s+Pass\s+2 in required · 2.125 in allowed/);
    await audit(page, "select-checks");
    await page.getByRole("tab", { name: "Data sheet" }).click();
    await expectText(page.getByRole("row", { name: /^Rated torque/ }), "1726 in·lb");
    await audit(page, "select-data-sheet");
    await page.getByRole("tab", { name: "Parts" }).click();
    await expectText(results(page), /12303[^]*12299[^]*12274/);
    await audit(page, "select-parts");
    await click(page, "Back");
    await expectText(page.locator(":focus"), /^L190 NBR\s+Verify/);
  });

  test("families with no fit say why, and open their closest coupling", async () => {
    const page = await openPane();
    await enter(page, { Power: "500000", Speed: "30000", Application: "rotary pump" });
    await expectText(results(page), "Nothing fits this duty");
    const misses = page.getByRole("list", { name: "Families with no fit" });
    await expectText(misses, /Jaw\s+Nothing fits. The closest, .* fails on/);
    await expectText(misses, /Curved jaw\s+.*no row for "rotary pump"/);
    await audit(page, "select-no-fit");
    await misses.getByRole("button").first().click();
    await expectText(results(page), "Fail");
    await audit(page, "select-fail");
  });

  test("two or three candidates are compared side by side", async () => {
    const page = await openPane();
    await enter(page, PUMP);
    for (const name of ["L190 NBR", "F 1-1/2", "LF16 HTR60"]) await page.getByLabel(`Compare ${name}`).check();
    expect(await page.getByLabel("Compare L190 Hytrel").isDisabled()).toBe(true);
    await audit(page, "select-marked");
    await click(page, "Compare");
    await expectText(page.getByRole("columnheader"), /L190 NBR[^]*F 1-1\/2[^]*LF16 HTR60/);
    await expectText(page.getByRole("table"), /Rated torque\s+195 N·m\s+2135 N·m\s+200 N·m/);
    await audit(page, "select-compare");
    await click(page, "Back");
    await expectText(page.locator(":focus"), "Compare");
  });

  test("outside Excel it copies the formula, the table and the calculation sheet", async () => {
    const page = await openPane();
    await enter(page, { ...PUMP, "Driver shaft": '2"' });
    expect(await page.getByRole("button", { name: /^(Insert|Link)/ }).count()).toBe(0);
    await click(page, "Copy formula");
    await expectText(status(page), "Copied the formula.");
    expect(await clipboard(page)).toBe('=COUPLING.SELECT("20 hp",1800,"rotary pump","2""","1-3/4 in")');
    await click(page, "Copy table");
    await expectText(status(page), "Copied the table.");
    expect(await clipboard(page)).toMatch(/^Coupling\tFamily\t.*\nL190 NBR\tjaw\tverify\t1.25\t/);
    await click(page, /^L190 NBR/);
    await click(page, "Copy calculation sheet");
    await expectText(status(page), "Paste it");
    expect(await clipboard(page)).toContain("Safety limits");
  });

  test("outside Excel it downloads the calculation sheet", async () => {
    const page = await openPane();
    await enter(page, PUMP);
    await click(page, /^L190 NBR/);
    const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download calculation sheet")]);
    expect(download.suggestedFilename()).toBe("Coupling calculation L190 NBR.xlsx");
    expect(namedValues(fs.readFileSync(await download.path()))).toMatchObject({ Speed: 1800, Verdict: "verify" });
  });
});
