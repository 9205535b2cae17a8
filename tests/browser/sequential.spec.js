import { readFileSync } from "node:fs";
import {
  button,
  card,
  expect,
  expectAccessible,
  expectActive,
  expectNoScroll,
  expectValues,
  field,
  openExample,
  phone,
  test,
} from "./site.js";

const cell = (page, place) => page.locator(`[data-cell="${place}"]`);
const choose = (page, name, index) => page.getByRole("combobox", { name, exact: true }).selectOption({ index });
const expectWords = (page, words) =>
  expect.poll(() => card(page, "Result").getByRole("listitem").allTextContents()).toEqual(words);

test.beforeEach(({ page }) => page.goto("./#/sequential"));

test("editing a cell changes the words, and the function code changes the result", async ({ page }) => {
  await field(page, "Input").fill(" to be");
  await expectWords(page, [" to", " be"]);
  await cell(page, "1 1").click();
  await choose(page, "Output", 9);
  await expectWords(page, [" to", "be"]);
  await expect(page.locator(".ribbon .word")).toHaveCount(2);
  await choose(page, "Function code", 2);
  await expect(card(page, "Result").locator("pre")).toHaveText("0 3 4 2");
  for (const _ of [1, 2]) await button(page, "Undo").click();
  await expectWords(page, [" to", " be"]);
});

test("the cell, the edge and the row of the trace light together", async ({ page }) => {
  await button(page, "Step forward").click();
  await expectValues(page, ".pairs .active", "data-cell", ["0 1"]);
  await expectValues(page, "[data-taken]", "data-to", ["word"]);
  await expectActive(page, ["word"]);
  await expect(page.locator(".trace [aria-current] td")).toHaveText(["0", "_1", "0", "1", "1", "1"]);
  await expect(page.locator(".ribbon .cursor")).toHaveText(["j = 0", "i = 1"]);
});

test("a class takes ranges, and a machine that can emit too soon is found out", async ({ page }) => {
  await openExample(page, "english");
  await field(page, "Members of letter").fill("A-Za-z0-9");
  await page.keyboard.press("Enter");
  await expectWords(page, ["In", "the", "beginning", "E", "mc", "2"]);

  await cell(page, "0 0").press("ArrowRight");
  await choose(page, "Output", 0);
  await expect(card(page, "Machine")).toContainText("with no word open, as it does for a␣");
  await button(page, "Try it").click();
  await expect(card(page, "Result")).toContainText("Index error: at position 1");
});

test("a table is pasted with its fault marked, and the machine is copied as J", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await field(page, "Input").fill("it's");
  for (const name of ["J", "Copy as a J sentence"]) await button(page, name).click();
  await expect(card(page, "Tools")).toContainText("Copied.");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "(0;(2 2 2$0 0 1 1 1 0 1 2);(,(<a.-.,' '));0 _1 0 _1) ;: 'it''s'",
  );
  await field(page, "Table from J").fill("se=: 2 2 2 $ 0 0 1 1 7 3 1 0");
  await button(page, "Use this table").click();
  await expectValues(page, ".faulty", "data-cell", ["1 0"]);
});

test("a Huffman decoder is built from frequencies", async ({ page }) => {
  await button(page, "Huffman").click();
  await field(page, "Frequencies").fill("x 5, y 1, z 2");
  await button(page, "Build the decoder").click();
  await expectWords(page, ["1", "00", "01"]);
});

test("a file is run in a worker, and its result downloaded", async ({ page }) => {
  await button(page, "File").click();
  await card(page, "Tools")
    .locator("input[type=file]")
    .setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer: Buffer.alloc(3e6, " ab") });
  await expect(card(page, "Tools")).toContainText("1,000,000 words in the 3,000,000 bytes");
  await choose(page, "Function code", 2);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /function code 2/ }).click(),
  ]);
  expect(readFileSync(await download.path(), "utf8").slice(-20)).toBe("2999994,3\n2999997,3\n");
});

for (const colorScheme of ["light", "dark"]) {
  test(`the view fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const id of ["quotes", "j-comments"]) {
      await openExample(page, id);
      await button(page, "Step forward").click();
      await expect(page.locator("[data-taken]")).toHaveCount(1);
      await expectNoScroll(page, "Height");
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("a wide table scrolls by itself", async ({ page }) => {
    await openExample(page, "j-comments");
    await cell(page, "2 1").tap();
    await expect(card(page, "Machine")).toContainText("In name on space");
    await expectNoScroll(page, "Width");
  });
});
