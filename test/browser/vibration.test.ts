import type { Page } from "playwright-core";
import { generatorSetSheet } from "../../src/taskpane/vibration/example-sheet";
import { addFilledSheet } from "../../src/taskpane/workbook/new-sheet";
import { WorkbookStandIn } from "../support/workbook-stand-in";
import { audit } from "./support/audit";
import { click, describeInBrowser, eventually, expectText, openPane, status } from "./support/pane";

const view = (page: Page) => page.getByRole("tabpanel", { name: "Vibration" });
const field = (page: Page, label: string) => view(page).getByLabel(label, { exact: true });
const part = (page: Page, name: string) => view(page).getByRole("region", { name, exact: true });

async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(page, label).fill(value);
}

// √(12,000 / 0.45) / 2π = 25.99 Hz, which order 1 meets at 1559 rpm; there 40 N·m × 1/4 × DM 10 = 100 N·m.
const TWO_MASSES = [
  ["Name", "Inertia", "Stiffness", "Damping"],
  ["motor", 1.8, null, null],
  ["pump", 0.6, 12_000, "DM 10"],
];

describeInBrowser("the Vibration view", () => {
  test("the example goes from model to coupling, and every chart has words and a table", async () => {
    const page = await openPane({ view: "Vibration" });
    await click(view(page), "Load example");
    await expectText(part(page, "LF140 HTR60"), /Number 1 of \d+ that hold[^]*Resonance passage\s+69%/);
    await expectText(part(page, "Analysis"), "harmonic torques included, are made up");
    await expectText(
      part(page, "Vibratory torque"),
      /In the run-up: ±2\d{3} N·m at 5[67]\d.* within the limit of 3945 N·m/,
    );
    expect(await part(page, "Vibratory torque").getByRole("img").locator("path.limit[d^=M]").count()).toBe(2);
    await expectText(part(page, "Mode shapes"), "A node lies between flywheel and generator.");
    await audit(page, "vibration-example");

    await field(page, "Coupling").fill("LM2400");
    await page.getByRole("option", { name: /^LM2400 NR60/ }).click();
    await expectText(part(page, "LM2400 NR60"), "Pass");
    await field(page, "Speeds").selectOption("Running range");
    await field(page, "Up to").selectOption({ index: 0 });
    await field(page, "Mode").selectOption({ index: 1 });
    for (const name of ["Peaks", "Critical speeds", "Mode shapes"]) await click(view(page), `${name} as a table`);
    expect(await part(page, "Mode shapes").getByRole("row").count()).toBe(10);
    await audit(page, "vibration-tables");

    await field(page, "Coupling").fill("LF90");
    await expectText(part(page, "LF90 HTR60"), /Fail\s+Not among the/);
    await expectText(part(page, "Vibratory torque"), "over the limit of 2195 N·m");
  });

  test("a short circuit is plotted against the coupling's limit", async () => {
    const page = await openPane({ view: "Vibration" });
    await click(view(page), "Load example");
    await expectText(part(page, "LF140 HTR60"), "Starts and faults were not checked.");
    await click(view(page), "Start or fault");
    await click(view(page), "Add the example's short circuit");
    await expectText(part(page, "Transient torque"), /The peak is \d+ N·m at 0\.0\d+ s\..* within the maximum torque/);
    await field(page, "Coupling").fill("LF140");
    await expectText(part(page, "LF140 HTR60"), /Fail[^]*Transient torque/);
    await expectText(part(page, "Transient torque"), "over the maximum torque of 4900 N·m");
    expect(await part(page, "Transient torque").getByRole("img").locator("path.limit").count()).toBe(2);
    await field(page, "Times").selectOption("Around the peak");
    await audit(page, "vibration-transient");
    await fill(page, { Loads: "Station;Torque\ngenerater;9" });
    await expectText(part(page, "Drive train"), 'Loads row 2: Station "generater" is not a station');
  });

  test("a TVA.TRANSIENT formula loads with its loads", async () => {
    const book = new WorkbookStandIn().type("A2", TWO_MASSES).type("F2", [
      ["Station", "Torque"],
      ["motor", 100],
    ]);
    book.type("A9", "=TVA.TRANSIENT(A2:D4,F2:G3,0.2)").click("A9");
    const page = await openPane({ workbook: book.workbook, view: "Vibration" });
    await click(view(page), "Load formula");
    // 25 × (1 + exp(−π ζ / √(1 − ζ²))), where DM 10 is ζ = 0.05.
    await expectText(part(page, "Transient torque"), "The peak is 46.36 N·m");
  });

  test("pasted text gives each chart as soon as it has its inputs", async () => {
    const page = await openPane({ view: "Vibration" });
    await fill(page, {
      Model: "Name\tInertia\tStiffness\tDamping\r\n<b>motor</b>\t1,8\t\t\r\npump\t0,6\t12 000\tDM 10\r\n",
    });
    await expectText(part(page, "Mode shapes"), /25\.99 Hz[^]*between <b>motor<\/b> and pump/);
    await expectText(part(page, "Analysis"), "Give both speeds");
    await click(view(page), "Orders and options");
    await fill(page, { "Lowest speed": "1500", "Highest speed": "1,800 rpm", Orders: "1, 2" });
    await expectText(part(page, "Campbell diagram"), "1500 to 1800 rpm: mode 1 with order 1 at 1559 rpm.");
    await fill(page, { Excitation: "Station;Order;Torque\npump;2;0\n<b>motor</b>;1;40" });
    await expectText(part(page, "Vibratory torque"), /Worst when running: ±(99\.\d+|100) N·m at 15[56]\d rpm\./);
    await audit(page, "vibration-pasted");

    await click(view(page), "Load example");
    await click(page.getByRole("alertdialog"), "Cancel");
    expect(await field(page, "Model").inputValue()).toContain("pump");
  });

  test("bad input is named at its field, and no chart of earlier input stays", async () => {
    const page = await openPane({ view: "Vibration" });
    await click(view(page), "Load example");
    await expectText(part(page, "Campbell diagram"), "No critical speed lies in");
    await fill(page, { "Lowest speed": "1700" });
    await expectText(part(page, "Drive train"), "Lowest speed is above Highest speed (1650 rpm)");
    expect(await view(page).getByRole("img").count()).toBe(0);
    await fill(page, { "Lowest speed": "1400", Model: "Name,Inertia,Stiffness\nmotor,1\npump,-2,?" });
    await expectText(part(page, "Drive train"), "Model row 3: Inertia is negative");
    expect(await field(page, "Model").getAttribute("aria-invalid")).toBe("true");
    await expectText(part(page, "Analysis"), "Correct Model to go on.");
    await audit(page, "vibration-error");
  });

  test("a linked model follows its cells", async () => {
    const book = new WorkbookStandIn().type("A2", TWO_MASSES).click("A2:D4");
    const page = await openPane({ workbook: book.workbook, view: "Vibration" });
    await click(view(page), "Link Model to the selected cells");
    await expectText(part(page, "Mode shapes"), "25.99 Hz");
    book.type("C4", 48_000);
    await expectText(part(page, "Mode shapes"), "51.98 Hz");
    book.type("B4", "=1/0");
    await expectText(part(page, "Drive train"), "Model row 3: Inertia refers to a cell that holds an error");
    await click(view(page), "Load formula");
    await expectText(status(page), "has no TVA formula");
  });

  test("a TVA formula loads with its links", async () => {
    const book = new WorkbookStandIn();
    await addFilledSheet(book.workbook, generatorSetSheet());
    book.click("'Generator set'!A29");
    const page = await openPane({ workbook: book.workbook, view: "Vibration" });
    await click(view(page), "Load formula");
    await expectText(part(page, "LF140 HTR60"), "Number 1 of");
    book.type("'Generator set'!K10", 6);
    await expectText(part(page, "LM3500 NR50"), "Number 1 of");
    await eventually(() => expect(book.value("'Generator set'!B19")).toBe("LM3500 NR50"));
    await audit(page, "vibration-linked");

    book.click("'Generator set'!A22");
    await click(view(page), "Load formula");
    await expectText(part(page, "Campbell diagram"), "No critical speed lies in the running range, 1400 to 1650 rpm.");
  });
});
