import { button, card, expect, expectActive, expectNoScroll, field, goTo, openExample, settled, test } from "./site.js";
import { canvas, draw, state } from "./workbench.js";

const tape = (page) => page.locator("[data-tape]");

test("from the home page, binary increment is built and ten words are tested at once", async ({ page }) => {
  await page.goto("./");
  await goTo(page, "Automata", "Turing machines");
  await button(page, "Clear A").click();
  await draw(page, 2, [
    ["q0", "q0", "0,1 -> R"],
    ["q0", "q1", "_;_,L"],
  ]);
  await button(page, "Table").click();
  for (const [symbol, move] of Object.entries({ 1: "q1, 0, L", 0: "(done, 1, S)", "□": "done, 1, S" })) {
    await field(page, `From q1 on ${symbol}`).fill(move);
    await page.keyboard.press("Enter");
  }
  await page.getByRole("checkbox", { name: "done accepts" }).click();
  await expect(canvas(page).locator('[data-from="q1"] .label')).toHaveText(["0 → 1, S", "□ → 1, S", "1 → 0, L"]);

  const lines = Array.from({ length: 9 }, (_, n) => `${n.toString(2)} -> ${(n + 1).toString(2)}`);
  await field(page, "New tests").fill([...lines, "1111"].join("\n"));
  await expect(card(page, "Tests")).toContainText("10 of 10 pass");
  await expect(card(page, "Tests")).toContainText("It accepts, and leaves 10000.");
  await button(page, "Expect that").click();
  await field(page, "From q1 on 1").fill("q1, 1, L");
  await page.keyboard.press("Enter");
  await expect(card(page, "Tests")).toContainText("5 of 10 pass");
});

test("a step is one transition, on a wide tape whose head moves", async ({ page }) => {
  await page.goto("./#/turing");
  await openExample(page, "cross-off");
  expect((await tape(page).boundingBox()).width).toBeGreaterThan(1280);
  const head = async () => (await page.locator(".tape-head").boundingBox()).x;
  await expect(tape(page)).toHaveText("0011");
  await page.emulateMedia({ reducedMotion: "reduce" });
  const start = await head();
  await button(page, "Step forward").click();
  await expect(card(page, "This step")).toContainText("In q0, reading 0: write X, move right, go to q1.");
  await expect(tape(page)).toHaveText("X011");
  await expect.poll(head).toBeGreaterThan(start + 30);
  await expect(card(page, "Configurations").locator("[aria-current] code")).toHaveText("Xq1011");

  await page.getByRole("combobox", { name: "Run to a state" }).selectOption("q3");
  await expectActive(page, ["q3"]);
  await expect(tape(page)).toHaveText("XXYY");
  await card(page, "Configurations").getByRole("listitem").nth(3).click();
  await expect(card(page, "Timeline")).toContainText("Step 3 of 13");
  await expectNoScroll(page, "Height");
  await page.goto("./#/turing?present=1");
  await expect.poll(async () => (await tape(page).boundingBox()).height).toBeGreaterThan(90);
});

test("a run of millions of steps scrubs, by the slider and by its picture", async ({ page }) => {
  await page.goto("./#/turing");
  await openExample(page, "busy-beaver");
  await button(page, "Allow ten times as many").click({ timeout: 60_000 });
  await expect(card(page, "Word")).toContainText(/Accepted after 47,176,870 steps.*4,098 squares with 1/, {
    timeout: 60_000,
  });
  await page.getByRole("slider", { name: "Step" }).fill("47176869");
  await expectActive(page, ["E"]);
  await page.getByRole("img", { name: "Space-time picture of the run" }).click();
  await expect(card(page, "Timeline")).toContainText(/Step 2[34],\d{3},\d{3} of/);
});

test("a block is stepped over, and a choice is taken another way", async ({ page }) => {
  await page.goto("./#/turing");
  await openExample(page, "blocks");
  await button(page, "Step over the block").click();
  await expectActive(page, ["add"]);
  await expect(card(page, "Timeline")).toContainText("Step 5 of");

  await openExample(page, "guessing");
  await expect(card(page, "Word")).toContainText("Accepted after 4 steps");
  await button(page, "write *, move right, go to a").click();
  await expect(card(page, "Word")).toContainText("Accepted by another branch");
  await button(page, "Follow it").click();
  await expect(card(page, "Word")).toContainText("Accepted after 4 steps");
});

test("the tape's end, accepting by halting, a rejecting state and the blank's sign are options", async ({ page }) => {
  await page.goto("./#/turing");
  await button(page, "Text").click();
  await field(page, "Machine text").fill("start: p\np -> q: a -> b, L\nq -> r: b -> c, R");
  await field(page, "Word").fill("a");
  await expect(card(page, "Word")).toContainText("Halts after 1 step. It leaves b on the tape.");
  await expect(field(page, "Test 1")).toHaveCount(0);
  for (const name of ["Options", "Ends on the left", "⊔"]) await button(page, name).click();
  await page.getByRole("combobox", { name: "How it accepts" }).selectOption({ index: 1 });
  await expect(card(page, "Word")).toContainText("Accepted after 2 steps. It leaves c on the tape.");
  await page.keyboard.press("Escape");
  await settled(page);
  await state(page, "r").click();
  await button(page, "Rejecting").click();
  await expect(card(page, "Word")).toContainText("Rejected after 2 steps");
  await page.reload();
  await expect(card(page, "Word")).toContainText("Rejected after 2 steps");
  await expect(tape(page).locator(".blank").first()).toHaveAttribute("data-sign", "⊔");
});
