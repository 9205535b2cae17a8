import jsQR from "jsqr";
import {
  button,
  card,
  expect,
  expectAccessible,
  expectActive,
  expectNoScroll,
  field,
  idle,
  openExample,
  settled,
  test,
  VIEWS,
} from "./site.js";

/** Each visible text that is drawn smaller than `least` pixels. */
const smallTexts = (page, least) =>
  page.evaluate((least) => {
    const hasText = (element) =>
      element.value || [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim());
    const size = (element) => Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.().a ?? 1);
    return [...document.querySelectorAll("body *:not(option, title, [type=range])")]
      .filter(
        (element) => hasText(element) && element.checkVisibility({ visibilityProperty: true }) && size(element) < least,
      )
      .map((element) => `${size(element).toFixed(1)} px: ${element.outerHTML.slice(0, 90)}`);
  }, least);

async function expectLegible(page) {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await settled(page);
  await expect.poll(() => smallTexts(page, 24)).toEqual([]);
  await expectNoScroll(page, "Height");
}

for (const view of VIEWS) {
  test(`${view} is presented large, on one screen, with nothing to edit`, async ({ page }) => {
    await page.goto(`./#/${view}?present=1`);
    await expectLegible(page);
    await expect(
      page.getByRole("button", { name: /^(Undo|Save|Examples|New|Tidy|Add|Remove|Clear|Delete)/ }),
    ).toHaveCount(0);
    await expectAccessible(page);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 1024, height: 768 });
    await expectNoScroll(page, "Height");
    await expectNoScroll(page, "Width");
    // A truth table has no steps.
    if (view !== "logic") await expect(card(page, "Timeline")).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
}

for (const [view, example, control] of [
  ["piano", "boole", "Both (SE)"],
  ["automata", "third-from-last", "Subset construction"],
  ["automata", "redundant", "Minimise"],
  ["compose", "tour"],
  ["grammar", "sums", "SLR(1): no conflict"],
  ["grammar", "cyk", "Parse"],
  ["pushdown", "from-grammar"],
  ["turing", "two-tapes"],
  ["sequential", "j-words"],
  ["polish", "rank", "Theory"],
  ["polish", "majority", "Truth table"],
]) {
  test(`${example} ${control ?? ""} stays on the stage, and is legible`, async ({ page }) => {
    await page.goto(`./#/${view}`);
    await openExample(page, example);
    if (control) await button(page, control).click();
    await page.keyboard.press("f");
    await expect(button(page, "Predict")).toBeVisible();
    await page.evaluate(() => document.exitFullscreen?.().catch(() => {}));
    await expect(button(page, "Present")).toBeVisible();
    await page.evaluate(() => location.replace(`${location.hash}?present=1`));
    await page.keyboard.press("PageDown");
    await expectLegible(page);
  });
}

test("a clicker steps the timeline, even from a field, and Escape ends the show", async ({ page }) => {
  await page.goto("./#/automata");
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  const keys = [
    ["PageDown", 1],
    [" ", 2],
    ["ArrowRight", 3],
    ["ArrowDown", 4],
    ["PageUp", 3],
    ["ArrowLeft", 2],
    ["ArrowUp", 1],
  ];
  for (const [key, step] of keys) {
    await page.keyboard.press(key);
    await expect(card(page, "Timeline")).toContainText(`Symbol ${step} of 5`);
  }
  await field(page, "Word").press("PageDown");
  await expect(card(page, "Timeline")).toContainText("Symbol 2 of 5");
  await field(page, "Word").blur();
  await page.keyboard.press("Escape");
  await expect(button(page, "Examples")).toBeVisible();
  expect(new URL(page.url()).hash).toBe("#/automata");
});

test("Predict asks before each step, and keeps the verdict to the end", async ({ page }) => {
  await page.goto("./#/automata?present=1");
  await button(page, "Predict").click();
  await field(page, "Word").fill("baa");
  await field(page, "Word").blur();
  const verdict = page.getByText("Accepted", { exact: true });
  for (const [step, before] of [
    [1, ["1"]],
    [2, ["1", "2"]],
    [3, ["1", "3"]],
  ]) {
    await page.keyboard.press(" ");
    await expect(card(page, "Timeline")).toContainText(`Where does ${"baa"[step - 1]} lead?`);
    await expectActive(page, before);
    await expect(verdict).toBeHidden();
    await page.keyboard.press(" ");
  }
  await expectActive(page, ["1", "4"]);
  await expect(verdict).toBeVisible();
});

test("Predict veils a truth table until the next click", async ({ page }) => {
  await page.goto("./#/polish?present=1");
  await button(page, "Truth table").click();
  await page.keyboard.press("v");
  await expect(page.locator("td.value").first()).toHaveCSS("font-size", "0px");
  await page.keyboard.press("PageDown");
  await expect(page.getByText("Contingent.")).toBeVisible();
});

test("the QR code scans, and opens the construction at the step on screen", async ({ page }) => {
  await page.goto("./#/automata");
  await button(page, "Subset construction").click();
  await settled(page);
  await page.keyboard.press("f");
  for (let step = 0; step < 3; step++) {
    await idle(page);
    await page.keyboard.press("PageDown");
  }
  await page.keyboard.press("c");
  const shot = await page.getByRole("img", { name: "QR code of the link" }).screenshot();
  const { data, width, height } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return {
      data: context.getImageData(0, 0, image.width, image.height).data,
      width: image.width,
      height: image.height,
    };
  }, shot.toString("base64"));

  await page.keyboard.press("PageDown");
  await expect(page.getByRole("dialog")).toHaveCount(0);

  const student = await page.context().newPage();
  await student.goto(jsQR(data, width, height).data);
  await expect(card(student, "Construction")).toContainText("Subset construction");
  await expect(card(student, "Timeline")).toContainText("Step 3 of");
  await expect(button(student, "Examples")).toBeVisible();
});

test("? lists the shortcuts, and those of one letter can be turned off", async ({ page }) => {
  await page.goto("./#/sequential");
  await settled(page);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Roger Hui");
  await expect(page.getByRole("table", { name: "Shortcuts" })).toContainText("Present");
  await expectAccessible(page);
  await button(page, "Shortcuts of one letter").click();
  await page.keyboard.press("Escape");
  await page.keyboard.press("f");
  await page.keyboard.press("ArrowRight");
  await expect(card(page, "Timeline")).toContainText("Step 1 of");
  await expect(button(page, "Examples")).toBeVisible();
});

test("Share gives a link that opens presenting", async ({ page }) => {
  await page.goto("./#/piano");
  await field(page, "Premises").fill("owl is bird");
  await button(page, "Share").click();
  await button(page, "Projector").click();
  const link = await field(page, "Link").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(button(page, "Predict")).toBeVisible();
  await expect(field(page, "Premises")).toHaveValue("owl is bird");
});
