import type { Page } from "playwright-core";
import { hostScript } from "../support/office";
import { audit } from "./support/audit";
import { candidates, enter, PUMP } from "./support/duty";
import { click, describeInBrowser, expectText, openPane } from "./support/pane";

describeInBrowser("loading the pane", () => {
  test("the first view needs two scripts, and another view is fetched when it is opened", async () => {
    const files: string[] = [];
    const prepare = async (opened: Page) => opened.on("request", (sent) => files.push(new URL(sent.url()).pathname));
    const page = await openPane({ file: "browser.html", prepare });
    await enter(page, PUMP);
    await expectText(candidates(page).first(), "L190 NBR");
    const fetched = () => files.filter((file) => /\.js(on)?$/.test(file));
    expect(fetched()).toEqual(["/functions.js", "/taskpane.js"]);
    await page.getByRole("tab", { name: "Help" }).click();
    await expectText(page.getByRole("heading"), "Try a formula");
    expect(fetched()[2]).toMatch(/^\/help\./);
  });

  test("a view that cannot be fetched says so, and can be tried again", async () => {
    const prepare = (opened: Page) => opened.route("**/help.*.js", (route) => route.abort(), { times: 1 });
    const page = await openPane({ view: "Help", prepare });
    await expectText(page.getByRole("alert"), "could not be loaded. Check the connection");
    await audit(page, "view-not-loaded");
    await click(page, "Try again");
    await expectText(page.getByRole("heading"), "Try a formula");
  });

  test("a pane whose script cannot be fetched says so", async () => {
    const page = await openPane({ prepare: (opened) => opened.route("**/functions.js*", (route) => route.abort()) });
    await expectText(page.getByRole("alert"), "Coupling Selector could not be loaded");
  });

  test("too old a browser gets a notice in place of the pane", async () => {
    const page = await openPane({ prepare: (opened) => opened.addInitScript("delete window.HTMLDialogElement") });
    await page.waitForLoadState();
    await expectText(page.getByRole("alert"), /too old.*WebView2.*Safari 15\.4/);
    expect(await page.getByRole("tab").count()).toBe(0);
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/too-old.png` });
  });

  test("Excel is told that the page is ready even then, so that it does not cover the notice", async () => {
    const prepare = (opened: Page) => opened.addInitScript(`delete window.HTMLDialogElement; ${hostScript()}`);
    const page = await openPane({ cdn: true, prepare });
    expect(await page.evaluate(async () => Boolean(await (window as any).hostReady))).toBe(true);
    await expectText(page.getByRole("alert"), "too old");
  });
});
