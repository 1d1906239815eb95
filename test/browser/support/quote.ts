import type { Locator, Page } from "playwright-core";
import { click, eventually } from "./pane";

export const view = (page: Page) => page.getByRole("tabpanel", { name: "Quote" });
export const total = (page: Page) => page.getByRole("status", { name: "Total" });
export const section = (page: Page, name: string) => view(page).getByRole("region", { name, exact: true });

/** The total as the view shows it: ["Total", 1234.5]. */
export async function shownTotal(page: Page): Promise<[string, number]> {
  const [label, amount] = await total(page).locator("strong").allInnerTexts();
  return [label, Number(amount.replace(/[^\d.]/g, ""))];
}

/** Opens a section or a cause, or with `isOpen` false folds it. */
export async function unfold(part: Locator, isOpen = true): Promise<Locator> {
  const title = part.getByRole("button").first();
  if ((await title.getAttribute("aria-expanded")) !== String(isOpen)) await title.click();
  return part;
}

export const cause = (page: Page, name: string | RegExp) =>
  section(page, "Needs attention").getByRole("group", { name }).and(page.locator(".issue"));

/** Answers a cause with a button or with typed text, and waits for it to go. */
export async function settle(
  page: Page,
  name: string | RegExp,
  answer: { button: string | RegExp } | { text: string },
) {
  const group = await unfold(cause(page, name));
  if ("button" in answer) await click(group, answer.button);
  else {
    await group.locator("form input").fill(answer.text);
    await page.keyboard.press("Enter");
  }
  await group.waitFor({ state: "detached" });
}

export async function paste(page: Page, label: string, rows: readonly (readonly unknown[])[]) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), rows.map((row) => row.join("\t")).join("\n"));
  await page.getByRole("textbox", { name: label }).press("ControlOrMeta+V");
}

export async function openFile(page: Page, label: string, name: string, buffer: Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await click(page, `Open file of the ${label}`);
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
}

export function expectTotal(page: Page, text: string | RegExp) {
  return eventually(async () => expect((await total(page).innerText()).replaceAll("\u00a0", " ")).toMatch(text));
}
