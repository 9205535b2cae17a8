import { readFileSync } from "node:fs";
import { button, card, expect, field, openExample, test } from "./site.js";

const open = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/json", buffer });

test.beforeEach(({ page }) => page.goto("./#/piano"));

test("a saved document opens again, with the keys that its text cannot say", async ({ page }) => {
  for (const name of ["finis", "As", "=>", "=>", "Ba"]) await page.locator(`[data-key="${name}"]`).click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  const saved = readFileSync(await download.path());
  expect(JSON.parse(saved)).toEqual({
    format: "logical-piano",
    version: 1,
    piano: { text: "A =>", keys: "As => => Ba" },
  });

  await page.reload();
  await open(page, "mine.json", saved);
  await expect(card(page, "Timeline")).toContainText("Key 4 of 4");
  await expect(card(page, "This step")).toContainText("Key 3 broke the grammar");
});

test("neither a bad file nor an example loses the work", async ({ page }) => {
  await field(page, "Premises").fill("owl is bird");
  await open(page, "later.json", Buffer.from('{"format": "logical-piano", "version": 9}'));
  await expect(page.getByRole("alert")).toContainText("version 9");
  await expect(field(page, "Premises")).toHaveValue("owl is bird");

  await openExample(page, "boole");
  await expect(page.locator("[data-slip]")).toHaveCount(32);
  await page.keyboard.press("Control+z");
  await expect(field(page, "Premises")).toHaveValue("owl is bird");
});

test("the module works in a page", async ({ page }) => {
  const results = await page.evaluate(async () => {
    const { default: init, piano, follows, premisesFor } = await import("./logical-piano.js");
    await init();
    return [piano("A = B", { terms: "AB" }), follows("A is B", "b is a"), premisesFor(["AB", "aB", "ab"])];
  });
  expect(results).toEqual([{ survivors: ["AB", "ab"], vanished: [] }, { holds: true }, "A => B."]);
});
