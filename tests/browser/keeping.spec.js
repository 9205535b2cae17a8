import { button, card, expect, expectAccessible, field, goTo, idle, openExample, test } from "./site.js";

const premises = (page) => field(page, "Premises");
const stored = (page) =>
  page.evaluate(() =>
    Object.values(localStorage)
      .map((value) => JSON.parse(value.slice(value.indexOf("\n"))).piano.text)
      .sort(),
  );

async function linkTo(page) {
  await button(page, "Share").click();
  return field(page, "Link").inputValue();
}

test.beforeEach(({ page }) => page.goto("./#/piano"));

test("work outlives a reload, and stays in the list when an example is opened", async ({ page }) => {
  await premises(page).fill("owl is bird");
  await idle(page);
  await page.reload();
  await expect(premises(page)).toHaveValue("owl is bird");
  await premises(page).fill("owl is a bird");
  await openExample(page, "boole");
  await page.reload();
  await expect(page.locator("[data-slip]")).toHaveCount(32);
  expect(await stored(page)).toEqual(["owl is a bird"]);

  await button(page, "Examples").click();
  await expectAccessible(page);
  await card(page, "Recent work")
    .getByRole("button", { name: /owl is a bird/ })
    .click();
  await expect(premises(page)).toHaveValue("owl is a bird");
});

test("undoing an opening leaves both pieces of work as they were", async ({ page }) => {
  await premises(page).fill("A is B");
  await openExample(page, "boole");
  await premises(page).fill("C is D");
  await expect.poll(() => stored(page)).toEqual(["A is B", "C is D"]);
  await button(page, "Examples").click();
  await button(page, /^Your work A is B/).click();
  await button(page, "Undo").click();
  await page.reload();
  await expect(premises(page)).toHaveValue("C is D");
  expect(await stored(page)).toEqual(["A is B", "C is D"]);
});

test("two tabs on one piece of work do not write over each other", async ({ page, context }) => {
  await premises(page).fill("A is B");
  await expect.poll(() => stored(page)).toEqual(["A is B"]);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(premises(other)).toHaveValue("A is B");
  await premises(other).fill("A is C");
  await expect.poll(() => stored(page)).toEqual(["A is B", "A is C"]);
  await premises(page).fill("A is D");
  await expect.poll(() => stored(page)).toEqual(["A is C", "A is D"]);
  await other.reload();
  await expect(premises(other)).toHaveValue("A is C");
});

for (const [view, example] of Object.entries({
  piano: "barbara",
  automata: "contains-ab",
  compose: "counter",
  eilenberg: "abc",
  pushdown: "brackets",
  turing: "cross-off",
  "automata/expressions": "decimal",
  sequential: "csv",
  polish: "excluded-middle",
})) {
  test(`a link to #/${view} opens at its step in a new profile`, async ({ page, browser }) => {
    await page.goto(`./#/${view}`);
    await expect(page.locator(`nav [href="#/${view}"]`)).toHaveAttribute("aria-current", "page");
    await openExample(page, example);
    await page.getByRole("slider", { name: "Step" }).fill("3");
    await expect(page.locator(".timeline .place")).toContainText(" 3 of");
    const seen = (page) => page.locator(".hint, .timeline .place, .step").allTextContents();
    const [expected, link] = [await seen(page), await linkTo(page)];
    await expect(page.getByRole("dialog")).toContainText("Copy the link");

    const context = await browser.newContext();
    const fresh = await context.newPage();
    await fresh.goto(link);
    await expect.poll(() => seen(fresh)).toEqual(expected);
    expect(new URL(fresh.url()).hash).toBe(`#/${view}`);
    await context.close();
  });
}

test("a link keeps the work that was there, a cut one is named, and Back goes back", async ({ page }) => {
  await premises(page).fill("A is B");
  const link = await linkTo(page);
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Close").click();
  await premises(page).fill("C is D");
  await page.goto(link.slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut off");
  await expect(premises(page)).toHaveValue("C is D");
  await page.goto(link);
  await expect.poll(() => stored(page)).toEqual(["A is B", "C is D"]);

  await goTo(page, "Logic", "The 1952 relay machine");
  await expect(field(page, "Formula")).toBeVisible();
  await page.goBack();
  await expect(premises(page)).toHaveValue("A is B");
});

test("full storage gives a notice, and the page works on", async ({ page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        for (;;) localStorage.setItem(`filler${localStorage.length}`, "x".repeat(size));
      } catch {}
    }
  });
  await premises(page).fill("A is B");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await premises(page).fill("A is B. B is C. C is D. D is E.");
  await expect(page.locator("[data-slip]")).toHaveCount(32);
});

test("blocked storage gives a notice", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await page.reload();
  await premises(page).fill("A is B");
  await expect(page.getByRole("alert")).toContainText("does not let the page keep");
});

test("work from a later version is named, and left untouched", async ({ page }) => {
  const later = '5\n{"format": "logical-piano", "version": 9}';
  await page.evaluate((value) => localStorage.setItem("logical-piano/piano/5-1", value), later);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("version 9");
  await premises(page).fill("A is B");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(2);
  expect(await page.evaluate(() => localStorage.getItem("logical-piano/piano/5-1"))).toBe(later);
});
