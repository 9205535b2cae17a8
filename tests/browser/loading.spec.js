// The prelude and its handing over, and what happens when the wasm traps.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { button, card, expect, field, settled, test } from "./site.js";
import { excuseTraps, trapOn } from "./traps.js";

const premises = (page) => field(page, "Premises");

/** Holds back the whole wasm, and gives a function that lets it come. */
async function withhold(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/logical-piano.wasm*", (route) => released.then(() => route.continue()));
  return release;
}

test("the piano is usable on 600 KB, and its work and undo outlast the handing over", async ({ page, baseURL }) => {
  const [release, names] = [await withhold(page), new Set()];
  page.on("response", (response) => names.add(response.url().slice(baseURL.length).split("?")[0] || "index.html"));
  await page.goto("./");
  await premises(page).fill("owl is bird.");
  await page.locator('[data-key="Bs"]').click();
  await page.evaluate(() => document.fonts.ready);
  const sizes = [...names].map((name) => gzipSync(readFileSync(`dist/${name}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(600_000);

  await button(page, "Automata").click();
  await page.getByRole("link", { name: "Finite automata" }).click();
  await expect(page.getByText("Loading the other machines…")).toBeVisible();
  await page.locator('[data-key="=>"]').click();
  release();
  await expect(field(page, "Word")).toBeVisible();
  await page.goBack();
  await expect(card(page, "Timeline")).toContainText("Key 6 of 6");
  for (const text of ["owl is bird.\nbird", "owl is bird.", /^iron/]) {
    await button(page, "Undo").click();
    await expect(premises(page)).toHaveValue(text);
  }
  await page.reload();
  expect(await page.evaluate(() => localStorage.length)).toBe(1);
});

test("a file that is opened before the whole has come waits for it", async ({ page }) => {
  const release = await withhold(page);
  await page.goto("./");
  await page.locator("[type=file]").setInputFiles("tests/frozen/v1-polish.json");
  await expect(page.getByText("Loading the other machines…")).toBeVisible();
  release();
  await expect(field(page, "Second formula")).toHaveValue("Jpq");
  await expect(page).toHaveURL(/#\/polish$/);
});

test("after a trap the page says so, and reloads with the work", async ({ page }) => {
  await page.goto("./#/polish");
  await settled(page);
  await page.evaluate(trapOn, "Reducta");
  await field(page, "Formula").fill("*Apq");
  await button(page, "Theory").click();
  await expect(page.getByRole("alert")).toContainText("hit a fault, and has reloaded");
  await expect(field(page, "Formula")).toHaveValue("*Apq");
  excuseTraps(page);
});

test("work that traps on opening does not reload for ever, and is not lost", async ({ page }) => {
  await page.goto("./#/piano");
  await premises(page).fill("dodo is bird");
  await page.addInitScript(trapOn, "not bird is not dodo");
  await page.reload();
  await button(page, "Start from an example").click();
  await expect(premises(page)).toHaveValue(/^iron/);
  await button(page, "Examples").click();
  await expect(card(page, "Recent work")).toContainText("dodo is bird");
  excuseTraps(page);
});
