import { audit } from "./support/audit";
import { describeInBrowser, expectText, openPane } from "./support/pane";

describeInBrowser("the pane's shell", () => {
  test("its tabs work by keyboard", async () => {
    const page = await openPane();
    const selected = page.getByRole("banner").getByRole("tab", { selected: true });
    await page.keyboard.press("Tab");
    for (const [key, name] of [
      ["ArrowRight", "Quote"],
      ["End", "Share"],
      ["ArrowRight", "Select"],
      ["ArrowLeft", "Share"],
      ["Home", "Select"],
    ]) {
      await page.keyboard.press(key);
      await expectText(selected, name);
      await expectText(page.locator(":focus"), name);
    }
  });

  test.each(["Select", "Quote", "Vibration", "Help", "Share"])("%s is accessible in a plain tab", async (view) => {
    await audit(await openPane({ view }), `tab-${view}`);
  });
});
