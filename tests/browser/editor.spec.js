// What every view that draws has: room, several states at once, bends, notes and signs.
import { frozen, openSheet, turn } from "./exercises.js";
import { button, card, expect, expectNoScroll, expectValues, field, phone, settled, test } from "./site.js";
import { canvas, centre, drag, draw, state } from "./workbench.js";

const box = (page) => page.locator("[data-canvas]").boundingBox();
const selected = (page) => canvas(page).locator("ellipse.halo");

test("the canvas is at least 420 px high, with an editor open and in an exercise", async ({ page }) => {
  for (const view of ["automata", "pushdown", "turing", "eilenberg", "exercises"]) {
    await page.goto(`./#/${view}`);
    await expect(page.locator(`nav [href="#/${view}"]`)).toHaveAttribute("aria-current", "page");
    await button(page, "Text").click();
    await settled(page);
    expect((await box(page)).height, view).toBeGreaterThanOrEqual(420);
    await expectNoScroll(page, "Height");
  }
  await openSheet(page, frozen("v3-practice.json"), "end in ab");
  await turn(page, 2);
  await expect(page.locator(".frame.stepped")).toBeVisible();
  expect((await box(page)).height).toBeGreaterThanOrEqual(420);
});

test.describe("on the workbench", () => {
  test.beforeEach(async ({ page }) => {
    await page.goto("./#/automata");
    await expect(state(page, "1")).toBeVisible();
  });

  test("panes resize and fold, and the machine can have the whole window", async ({ page }) => {
    const width = async () => Math.round((await box(page)).width);
    const folded = await width();
    await button(page, "Table").click();
    await expect.poll(width).toBeLessThan(folded - 300);
    const open = await width();
    const [x, y] = await centre(page.getByRole("separator", { name: "Resize the panel" }));
    await drag(page, [x, y], [x + 100, y]);
    await expect.poll(width).toBeGreaterThan(open + 80);
    await button(page, "Fold the panel").click();
    await page.getByRole("separator", { name: "Resize the side panel" }).press("ArrowRight");
    await expect.poll(width).toBeGreaterThan(folded + 20);
    await button(page, "Full window").click();
    await expect.poll(width).toBeGreaterThan(1300);
    await expectNoScroll(page, "Height");
    await page.keyboard.press("Escape");
    await expect(card(page, "Word")).toBeVisible();
  });

  test("several states are selected, moved, aligned and deleted", async ({ page }) => {
    await state(page, "2").click();
    await state(page, "3").click({ modifiers: ["Shift"] });
    await expect(selected(page)).toHaveCount(2);
    const [x, y] = await centre(state(page, "2"));
    await drag(page, [x, y], [x, y + 120]);
    await expect.poll(async () => (await centre(state(page, "3")))[1]).toBeCloseTo(y + 120, -1);
    await page.keyboard.press("Control+a");
    await button(page, "Align in a row").click();
    await expect.poll(async () => (await centre(state(page, "1")))[1]).toBeCloseTo(y + 60, -1);

    await canvas(page).press("Escape");
    await page.keyboard.down("Shift");
    await drag(page, [x - 50, y - 60], [(await centre(state(page, "3")))[0] + 50, y + 160]);
    await page.keyboard.up("Shift");
    await expect(selected(page)).toHaveCount(2);
    await page.keyboard.press("Delete");
    await expectValues(canvas(page), "[data-state]", "data-state", ["1", "4"]);
    await button(page, "Undo").click();
    await expect(canvas(page).locator("[data-state]")).toHaveCount(4);
  });

  test("states are copied into another machine, and refused by one of another kind", async ({ page }) => {
    await canvas(page).press("Control+a");
    await expect(selected(page)).toHaveCount(4);
    await page.keyboard.press("Control+c");
    await button(page, "New").click();
    await page.keyboard.press("Control+v");
    await expect(card(page, "Machine")).toContainText("NFA, 4 states");
    await page.keyboard.press("Control+v");
    await expectValues(canvas(page), "[data-state]", "data-state", [..."12345678"]);
    await page.goto("./#/turing");
    await expect(page.locator(".frame.turing")).toBeVisible();
    await button(page, "Paste").click();
    await expect(page.getByRole("alert")).toContainText("is a finite automaton, and this one is a Turing machine");
  });

  test("an edge is bent, a loop is moved, a note is added, and a reload keeps them all", async ({ page }) => {
    const edge = (from, to) => canvas(page).locator(`[data-from="${from}"][data-to="${to}"] .line`);
    const [x, y] = await centre(edge(2, 3));
    await drag(page, [x, y], [x, y + 80]);
    const [loopX, loopY] = await centre(state(page, "1"));
    await drag(page, await centre(canvas(page).locator('[data-to="1"] .label')), [loopX, loopY + 100]);
    await canvas(page).press("Escape");
    await button(page, "Add a note").click();
    await field(page, "Note").fill("Guess here");
    await page.keyboard.press("Enter");
    await expect(canvas(page).locator(".sticky")).toHaveText("Guess here");
    await page.reload();
    await expect(canvas(page).locator(".sticky")).toHaveText("Guess here");
    expect((await edge(2, 3).boundingBox()).height).toBeGreaterThan(50);
    expect((await centre(edge(1, 1)))[1]).toBeGreaterThan((await centre(state(page, "1")))[1]);
  });

  test("a label near the edge of the canvas is brought into sight", async ({ page }) => {
    await button(page, "Clear A").click();
    await draw(page, 1, [["q0", "q0", "coin, push, kick, shake"]]);
    await expect
      .poll(async () => (await canvas(page).locator(".label").first().boundingBox()).x)
      .toBeGreaterThan((await box(page)).x);
  });

  test("a dead state completes the machine, and λ stands for the empty word", async ({ page }) => {
    await button(page, "Add a dead state").click();
    await expect(canvas(page).locator('[data-to="dead"]')).toHaveCount(2);
    await expect(card(page, "Tests")).toContainText("4 of 4 pass");
    for (const name of ["Options", "λ", "Star", "To the end"]) await button(page, name).click();
    await expect(
      page.getByRole("figure", { name: "Result" }).locator(".label", { hasText: "λ" }).first(),
    ).toBeVisible();
    await expect(page.getByText("ε")).toHaveCount(0);
  });
});

test("the menus work by keyboard, and hold every entry while they are shut", async ({ page }) => {
  await page.goto("./");
  const routes =
    "piano logic polish compose automata automata/expressions automata/moore-mealy " +
    "pushdown turing sequential eilenberg grammar pumping exercises";
  await expectValues(
    page,
    "nav a",
    "href",
    routes.split(" ").map((route) => `#/${route}`),
  );
  await button(page, "Logic").press("ArrowDown");
  await expect(page.getByRole("link", { name: "Truth tables" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("link", { name: "Truth tables" })).toBeHidden();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("link", { name: "Truth tables" })).toBeVisible();
  for (const key of ["ArrowUp", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page.locator(".truth-table")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the menus and the hints are for touch, and several states are selected by tapping", async ({ page }) => {
    await page.goto("./");
    await button(page, "Automata").tap();
    await expectNoScroll(page, "Width");
    await page.getByRole("link", { name: "Moore and Mealy machines" }).tap();
    await expect(page.locator("#canvas-help")).toContainText("Tap a state");
    await button(page, "Select").tap();
    for (const name of ["even", "odd"]) await state(page, name).tap();
    await button(page, "Delete").tap();
    await expect(canvas(page)).toContainText("tap State");
    await expect(card(page, "Machine")).not.toContainText(/click|press|Keys/i);
  });
});
