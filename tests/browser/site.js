// Playwright's `test`, failing on any console error or outside request, and what the specs share.
import { once } from "node:events";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Collects a page's console errors, and its requests to anywhere but `origins`. */
export function watch(page, origins, faults = []) {
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    if (![...origins, "blob:", "data:"].some((origin) => request.url().startsWith(origin))) faults.push(request.url());
  });
  return faults;
}

/** Starts `server` on a free loopback port, and gives its address. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

export function stop(server) {
  server.close();
  server.closeAllConnections();
}

export const test = base.extend({
  // A test that starts a server of its own adds it here.
  origins: ({ baseURL }, use) => use([baseURL]),
  page: async ({ page, origins }, use) => {
    page.faults = watch(page, origins);
    await use(page);
    expect(page.faults).toEqual([]);
  },
});

export const VIEWS = [
  "piano",
  "automata",
  "compose",
  "eilenberg",
  "sequential",
  "polish",
  "grammar",
  "pushdown",
  "turing",
  "logic",
  "pumping",
];

/** Waits until the view is drawn, and no job is running. */
export async function settled(scope) {
  await expect(scope.locator(".frame").first()).toBeVisible();
  await expect(scope.locator('[aria-busy="true"], .progress, .waiting:has-text("Arranging")')).toHaveCount(0);
}

/** Waits until the page has done all that the last event began. On a busy machine it renders in several turns. */
export const idle = (page) => page.evaluate(() => new Promise((resolve) => requestIdleCallback(() => resolve())));

export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const card = (page, name) => page.getByRole("region", { name, exact: true });

/** Drops a file with this name and text, or these bytes, on the page. */
export function drop(page, name, text) {
  const dispatch = ([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Array.isArray(text) ? Uint8Array.from(text) : text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  return page.evaluate(dispatch, [name, text]);
}

/** Picks an entry from one of the menus. */
export async function goTo(page, menu, entry) {
  const views = page.getByRole("navigation", { name: "Views" });
  await button(views, menu).click();
  await views.getByRole("link", { name: entry }).click();
  await expect(views.locator('[aria-current="page"]')).toHaveText(entry);
}

export async function openExample(page, id) {
  await button(page, "Examples").click();
  await page.locator(`[data-example="${id}"]`).click();
}

/** Waits until the elements that match `selector` have exactly these values of `attribute`. */
export async function expectValues(scope, selector, attribute, values) {
  const read = () =>
    scope.locator(selector).evaluateAll((all, name) => all.map((e) => e.getAttribute(name)), attribute);
  await expect.poll(read).toEqual(values);
}

export const expectActive = (scope, states) => expectValues(scope, "[data-active]", "data-state", states);

export async function expectAccessible(page) {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await new AxeBuilder({ page }).withTags(tags).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

export async function expectNoScroll(page, axis) {
  await page.evaluate(() => document.fonts.ready);
  const spare = (axis) => document.documentElement[`scroll${axis}`] - document.documentElement[`client${axis}`];
  expect(await page.evaluate(spare, axis)).toBe(0);
}

/** What overlaps in the diagrams on show, measured by the browser with the real fonts. */
export async function diagramFaults(page) {
  await page.evaluate(() => document.fonts.ready);
  return page.locator("svg.scene").evaluateAll((scenes) =>
    scenes.flatMap((scene) => {
      const all = (selector) => [...scene.querySelectorAll(selector)];
      const states = all("[data-state]").map((state) => [state.dataset.state, state.querySelector(".outline")]);
      const inside = (oval, { x, y }, margin) => {
        const [cx, cy, rx, ry] = ["cx", "cy", "rx", "ry"].map((name) => oval[name].baseVal.value);
        return Math.hypot((x - cx) / (rx - margin), (y - cy) / (ry - margin)) < 1;
      };
      const spread = (n) => Array.from({ length: n + 1 }, (_, i) => i / n);
      const texts = all(".label, .caption").map((text) => {
        const { x, y, width, height } = text.getBBox();
        const points = spread(8).flatMap((u) => [0.2, 0.5, 0.8].map((v) => ({ x: x + u * width, y: y + v * height })));
        const holds = (p) => p.x > x && p.x < x + width && p.y > y + 0.2 * height && p.y < y + 0.8 * height;
        return { name: `"${text.textContent}"`, points, holds };
      });
      const lines = all(".edge").map((edge) => {
        const line = edge.querySelector(".line");
        const points = spread(150).map((t) => line.getPointAtLength(t * line.getTotalLength()));
        return { name: `${edge.dataset.from} → ${edge.dataset.to}`, points };
      });
      return [...texts, ...lines].flatMap((thing) => [
        ...states
          .filter(([, oval]) => thing.points.some((point) => inside(oval, point, thing.holds ? 0 : 4)))
          .map(([name]) => `${thing.name} is on state ${name}`),
        ...texts
          .filter((text) => text !== thing && thing.points.some(text.holds))
          .map((t) => `${thing.name} is on ${t.name}`),
      ]);
    }),
  );
}
