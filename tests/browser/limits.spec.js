import { deflateSync } from "node:zlib";
import { card, expect, field, test } from "./site.js";

const link = (view, work, size = 0) => {
  const json = JSON.stringify({ format: "logical-piano", version: 1, [view]: work }).padEnd(size);
  return `./#/${view}?doc=${deflateSync(json).toString("base64url")}`;
};

test("a link may inflate to 16 MB, and no more", async ({ page }) => {
  await page.goto(link("piano", { text: "owl is bird" }, 16 << 20));
  await expect(field(page, "Premises")).toHaveValue("owl is bird");
  await page.goto(link("piano", { text: "bat is bird" }, (16 << 20) + 1));
  await expect(page.getByRole("alert")).toContainText("16,777,216 bytes");
  await expect(field(page, "Premises")).toHaveValue("owl is bird");
});

test("150 states are drawn, and 151 are a table", async ({ page }) => {
  const machine = (states) => ({
    machines: [{ text: `states: ${Array.from({ length: states }, (_, n) => `q${n}`).join(", ")}` }],
  });
  await page.goto(link("automata", machine(150)));
  await expect(page.locator("[data-state]")).toHaveCount(150);
  await page.goto(link("automata", machine(151)));
  await expect(card(page, "Machine")).toContainText("the table stands in for the diagram");
  await expect(page.locator("[data-state]")).toHaveCount(0);
});
