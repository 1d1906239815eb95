import type { Locator } from "playwright-core";
import { audit } from "./support/audit";
import { enter, PUMP } from "./support/duty";
import { click, describeInBrowser, expectText, openPane } from "./support/pane";

/** The size on screen of the first shape that matches, without its stroke. */
const sizeOf = (picture: Locator, shape: string) =>
  picture
    .locator(shape)
    .first()
    .evaluate((rect: SVGRectElement) => {
      const [{ width, height }, { a: scale }] = [rect.getBBox(), rect.getScreenCTM()!];
      return { width: width * scale, height: height * scale };
    });

describeInBrowser("the outline", () => {
  test("of a data sheet is to scale, with its shafts and main dimensions", async () => {
    const page = await openPane();
    await enter(page, PUMP);
    await click(page, /^LF16 HTR60/);
    await page.getByRole("tab", { name: "Data sheet" }).click();
    // LF16 is 150 mm across and 106 mm long.
    const picture = page.getByRole("img", { name: /^Outline: 150 mm across, 106 mm long, driver shaft 2 in/ });
    const [whole, shaft] = [await sizeOf(picture, ".envelope"), await sizeOf(picture, ".shaft")];
    expect([whole.width / whole.height, shaft.height / whole.height]).toEqual(
      [106 / 150, 50.8 / 150].map((ratio) => expect.closeTo(ratio, 3)),
    );
    await audit(page, "outline");
  });

  test("of each compared coupling has one scale, and one with no figures says so", async () => {
    const page = await openPane();
    await enter(page, PUMP);
    for (const name of ["L190 NBR", "F 1-1/2", "LF16 HTR60"]) await page.getByLabel(`Compare ${name}`).check();
    await click(page, "Compare");
    await expectText(page.getByRole("table"), "No outline: the catalog gives no outside diameter");
    const pictures = page.getByRole("img", { name: /^Outline/ });
    const [gear, lf] = [await sizeOf(pictures.nth(0), ".envelope"), await sizeOf(pictures.nth(1), ".envelope")];
    // F 1-1/2 is 6 in across.
    expect(gear.height / lf.height).toBeCloseTo(152.4 / 150, 3);
    await audit(page, "outline-compared");
  });
});
