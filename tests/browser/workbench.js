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

/** On an empty canvas: states in a row, and then an edge for each `[from, to, label]`. */
export async function draw(page, states, edges) {
  for (let place = 0; place < states; place++) {
    await canvas(page).dblclick({ position: { x: 70 + 150 * place, y: 220 } });
    await expect(canvas(page).locator("[data-state]")).toHaveCount(place + 1);
  }
  await button(page, "Edge").click();
  for (const [from, to, label] of edges) {
    await state(page, from).click();
    await expect(page.locator("#canvas-help")).toContainText("pick its target");
    await state(page, to).click({ position: { x: 30, y: 20 } });
    await field(page, `Label from ${from} to ${to}`).fill(label);
    await page.keyboard.press("Enter");
    await expect(canvas(page).locator(`[data-from="${from}"][data-to="${to}"]`)).toHaveCount(1);
  }
  await button(page, "Move").click();
}

/** Waits until Graphviz has answered. */
export const arranged = (page) => expect(page.locator('[aria-busy="true"], .waiting')).toHaveCount(0);
