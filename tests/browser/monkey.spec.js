// Seeded random clicks and keys. SEED tries others.
import { readFileSync } from "node:fs";
import { button, expect, settled, test, VIEWS } from "./site.js";

const ACTIONS = 300;
const KEYS = [
  ..."ab01pqKN678hjgyu.nes(,*|- ",
  "Enter",
  "Backspace",
  "Delete",
  "Tab",
  "Escape",
  "Control+z",
  "Control+Shift+z",
];
const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];
const TARGETS = "main :is(button, textarea, input, [tabindex], [data-state], .edge, .chip, th), dialog button";

async function saved(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  // Which machine is on show is not an edit.
  return JSON.parse(readFileSync(await download.path(), "utf8"), (key, value) => (key === "shown" ? undefined : value));
}

/** In the page: a point on one of the targets. */
function aim([selector, which, across, down]) {
  const all = [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());
  const target = all[Math.floor(which * all.length)];
  target.scrollIntoView({ block: "nearest", inline: "nearest" });
  const { x, y, width, height } = target.getBoundingClientRect();
  return [x + across * width, y + down * height];
}

for (const [index, view] of [...VIEWS, "exercises"].entries()) {
  test(`${view} bears ${ACTIONS} random actions, and undo restores the start`, async ({ page }) => {
    test.slow();
    let state = Number(process.env.SEED ?? 1870) + index;
    const random = () => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return state / 2 ** 32;
    };
    const pick = (items) => items[Math.floor(random() * items.length)];
    const point = () => page.evaluate(aim, [TARGETS, random(), random(), random()]);
    await page.goto(`./#/${view}`);
    await settled(page);
    const start = await saved(page);
    // Tab can reach the header, and Enter there would open a file dialog or another page.
    await page.locator(".masthead").evaluate((header) => header.toggleAttribute("inert"));

    for (let count = 0; count < ACTIONS; count++) {
      const choice = random();
      if (choice < 0.5) await page.mouse.click(...(await point()), { clickCount: choice < 0.05 ? 2 : 1 });
      else if (choice < 0.55) await page.locator("main select").evaluateAll(choose, [random(), random()]);
      else await page.keyboard.press(pick(choice < 0.7 ? ARROWS : KEYS));
      // Some buttons hand the work to another view.
      if (!page.url().endsWith(view)) await page.goto(`./#/${view}`);
    }

    await page.keyboard.press("Escape");
    await page.goto(`./#/${view}`);
    await page.locator(".masthead").evaluate((header) => header.toggleAttribute("inert"));
    const undo = button(page.getByRole("banner"), "Undo");
    await undo.focus();
    await expect(undo).toBeEnabled();
    while (await undo.isEnabled()) await page.keyboard.press("Enter");
    expect(await saved(page)).toEqual(start);
  });
}

/** In the page: takes an option of one of the menus. */
function choose(menus, [which, option]) {
  const menu = menus[Math.floor(which * menus.length)];
  if (!menu) return;
  menu.selectedIndex = Math.floor(option * menu.length);
  menu.dispatchEvent(new Event("change", { bubbles: true }));
}
