// What the workbench's specs share.
import { button, expect, field } from "./site.js";

export const canvas = (page) => page.getByRole("application", { name: "Diagram editor" });
export const state = (page, name) => canvas(page).locator(`[data-state="${name}"]`);
export const result = (page) => page.getByRole("figure", { name: "Result" });

export async function expectText(page, text) {
  await button(page, "Text").click();
  await expect(field(page, "Machine text")).toHaveValue(text);
}

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

/** Waits until Graphviz has answered. */
export const arranged = (page) => expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
