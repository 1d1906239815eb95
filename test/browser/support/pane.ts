import fs from "node:fs";
import path from "node:path";
import type { BrowserContext, Locator, Page, Route } from "playwright-core";
import { type RunningSite, serveSite } from "../../../src/cli/server";
import { HOST_EVENT } from "../../../src/taskpane/shell/host";
import type { Workbook } from "../../../src/taskpane/workbook/workbook";
import { readBuilt, ROOT } from "../../support/bundle";
import { findBrowser } from "./find-browser";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
const PATIENCE = 20_000;
const NO_BROWSER = "No Chrome, Edge or Chromium was found. Install one, or put its path in COUPLING_BROWSER.";

const executablePath = findBrowser();
let context: BrowserContext;
/** Keeps the site's process alive from one test to the next. */
let keeper: Page;
let site: RunningSite;
const pageErrors: string[] = [];

/** A `describe` whose tests may call openPane. An exception that a page does not catch fails the test. */
export function describeInBrowser(name: string, tests: () => void) {
  if (!executablePath) {
    if (process.env.CI) throw new Error(`${NO_BROWSER} Under CI the browser tests may not be skipped.`);
    process.stderr.write(`Skipping the browser tests of "${name}". ${NO_BROWSER}\n`);
    return describe.skip(name, tests);
  }
  describe(name, () => {
    beforeAll(async () => {
      readBuilt("taskpane.html");
      site = await serveSite(path.join(ROOT, "dist"), 0);
      const browser = await (globalThis as any).worker.openBrowser(executablePath);
      context = await browser.newContext({
        viewport: { width: 320, height: 720 },
        reducedMotion: "reduce",
        permissions: ["clipboard-read", "clipboard-write"],
      });
      context.setDefaultTimeout(PATIENCE);
      keeper = await context.newPage();
      await keeper.goto(`${site.address}licenses.txt`);
    });
    afterEach(async () => {
      await Promise.all(context.pages().map((page) => page !== keeper && page.close()));
      expect(pageErrors.splice(0)).toEqual([]);
    });
    afterAll(async () => {
      await context?.close();
      site?.server.close();
    });
    tests();
  });
}

export interface PaneOptions {
  /** Without one, the pane is in a plain browser tab. */
  readonly workbook?: Workbook;
  /** The tab to open. */
  readonly view?: string;
  /** Microsoft's CDN is out of reach, unless this is set. Then it answers from the npm package. */
  readonly cdn?: boolean;
  readonly file?: "taskpane.html" | "browser.html";
  /** Runs before the page loads. */
  readonly prepare?: (page: Page) => Promise<unknown>;
}

async function answerForCdn(route: Route) {
  const url = route.request().url();
  const file = path.join(OFFICE_JS, url.slice(CDN.length));
  return /telemetry/.test(url) || !fs.existsSync(file) ? route.abort() : route.fulfill({ path: file });
}

/** Gives the page a workbook whose every call runs on `workbook`, here in Node. */
async function connect(page: Page, workbook: Workbook) {
  await page.exposeFunction("callWorkbook", async (method: string, args: unknown[]) => {
    const hear = (event: unknown) =>
      void page.evaluate((heard) => (window as any).hearWorkbook(heard), event).catch(() => {});
    try {
      return { result: await (workbook as any)[method](...(method === "listen" ? [hear] : args)) };
    } catch (error) {
      return { failure: (error as Error).message };
    }
  });
  await page.evaluate((eventName) => {
    const call =
      (method: string) =>
      async (...args: unknown[]) => {
        if (method === "listen") (window as any).hearWorkbook = args.pop();
        const { result, failure } = await (window as any).callWorkbook(method, args);
        if (failure !== undefined) throw new Error(failure);
        return result;
      };
    const remote = new Proxy({}, { get: (_, method: string) => call(method) });
    dispatchEvent(new CustomEvent(eventName, { detail: { workbook: remote } }));
  }, HOST_EVENT);
  await page.waitForFunction(() => "hearWorkbook" in window);
}

/** Chooses a tab, and waits until its view has been fetched. */
export async function openView(page: Page, name: string) {
  await page.getByRole("tab", { name }).click();
  await page.locator(".view:not([hidden]) > :not(.loading)").first().waitFor({ state: "attached" });
}

/** Opens the built pane, 320 px wide and light, with nothing remembered. */
export async function openPane({
  workbook,
  view,
  cdn,
  file = "taskpane.html",
  prepare,
}: PaneOptions = {}): Promise<Page> {
  await keeper.evaluate(() => localStorage.clear());
  const page = await context.newPage();
  if (cdn) await page.route(`${CDN}**`, answerForCdn);
  page.on("pageerror", (error) => pageErrors.push(error.stack ?? error.message));
  await prepare?.(page);
  await page.goto(`${site.address}${file}`, { waitUntil: "domcontentloaded" });
  if (workbook) await connect(page, workbook);
  if (view) await openView(page, view);
  return page;
}

/** Repeats an assertion until it holds. */
export async function eventually(assertion: () => unknown) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline;) {
    try {
      return void (await assertion());
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
  await assertion();
}

export function expectText(locator: Locator, text: string | RegExp) {
  return eventually(async () => expect((await locator.allInnerTexts()).join("\n")).toMatch(text));
}

export function click(scope: Page | Locator, name: string | RegExp) {
  return scope.getByRole("button", { name, exact: true }).click();
}

/** The foot of the pane, which shows progress, results and failures. */
export function status(page: Page): Locator {
  return page.getByRole("contentinfo");
}

export function clipboard(page: Page): Promise<string> {
  return page.evaluate(async () => (await navigator.clipboard.readText()).replaceAll("\r\n", "\n"));
}
