import path from "node:path";
import type axe from "axe-core";
import type { Page } from "playwright-core";

/** A theme changes nothing but colors, so the other rules need to run in one theme only. */
const RULES: Record<"dark" | "light", axe.RunOptions> = {
  dark: { runOnly: ["color-contrast", "link-in-text-block"] },
  light: {},
};

async function violations(page: Page, rules: axe.RunOptions): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window)))
    await page.addScriptTag({ path: require.resolve("axe-core/axe.min.js") });
  const options = { ...rules, resultTypes: ["violations"] };
  const results: Pick<axe.AxeResults, "violations"> = await page.evaluate(
    async (given) => ({ violations: (await (window as any).axe.run(given)).violations }),
    options,
  );
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

function scrollsSideways(page: Page): Promise<boolean> {
  return page.evaluate(() =>
    [...document.querySelectorAll("html, .view")].some((box) => box.scrollWidth > box.clientWidth),
  );
}

/** Saves the whole of the view, however far it scrolls. */
async function screenshot(page: Page, file: string, width: number) {
  const original = page.viewportSize()!;
  await page.setViewportSize({ ...original, width });
  const beyond = await page.evaluate(() =>
    Math.max(...[...document.querySelectorAll(".view")].map((view) => view.scrollHeight - view.clientHeight)),
  );
  await page.setViewportSize({ width, height: original.height + Math.min(beyond, 1200) });
  await page.screenshot({ path: file });
  await page.setViewportSize(original);
}

/**
 * Holds the pane as it stands, in both themes, to axe's rules and to its width.
 * Where SCREENSHOTS names a folder, it also saves pictures there: as shown, at full length, wide and in forced colors.
 */
export async function audit(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await violations(page, RULES[colorScheme])).toEqual([]);
    expect(await scrollsSideways(page)).toBe(false);
    if (folder) await screenshot(page, path.join(folder, `${name}-${colorScheme}.png`), 320);
  }
  if (!folder) return;
  await page.screenshot({ path: path.join(folder, `${name}-screen.png`) });
  await screenshot(page, path.join(folder, `${name}-wide.png`), 900);
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await screenshot(page, path.join(folder, `${name}-forced.png`), 320);
  await page.emulateMedia({ forcedColors: "none", colorScheme: "light" });
}
