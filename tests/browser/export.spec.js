import { readFileSync } from "node:fs";
import { instance } from "@viz-js/viz";
import { button, expect, field, test } from "./site.js";
import { arranged } from "./workbench.js";

const names = ["<b>", 'a"b', "$x_1%", "}", "=1+1", "\\N&lt;"];

test("a diagram is exported in four formats, and its names stay text", async ({ page }) => {
  await page.goto("./#/automata");
  await button(page, "Text").click();
  await field(page, "Machine text").fill(
    `states: ${names.map((name) => JSON.stringify(name))}\nstart: }\n} -> <b>: a, ε`,
  );
  await arranged(page);
  const file = async (format) => {
    const menu = page.getByRole("combobox", { name: "Export the diagram" });
    const [download] = await Promise.all([page.waitForEvent("download"), menu.selectOption(format)]);
    return readFileSync(await download.path());
  };
  const texts = (svg) =>
    page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")]
          .map((text) => text.textContent)
          .sort(),
      svg,
    );
  const expected = [...names, "a, ε"].sort();

  expect(await texts(String(await file("SVG")))).toEqual(expected);
  expect(await texts((await instance()).renderString(String(await file("DOT")), { format: "svg" }))).toEqual(expected);
  expect(String(await file("TikZ"))).toContain("\\node[state, initial");
  const png = await file("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 300]).toEqual(["PNG", true]);
});
