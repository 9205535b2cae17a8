// Playwright's `test`, failing on any console error or outside request, and what the specs share.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (!request.url().startsWith(baseURL) && !request.url().startsWith("blob:")) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });
export const card = (page, name) => page.getByRole("region", { name, exact: true });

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
