import {
  button,
  card,
  diagramFaults,
  expect,
  expectAccessible,
  expectActive,
  expectNoScroll,
  expectValues,
  field,
  goTo,
  openExample,
  phone,
  test,
} from "./site.js";
import { arranged } from "./workbench.js";

const store = (page, name) => page.locator(`[data-store="${name}"] dd`);

test.beforeEach(({ page }) => page.goto("./#/eilenberg"));

test("stepping goes through a backtrack to a second solution, whose path is replayed", async ({ page }) => {
  await openExample(page, "charade");
  await button(page, "Next solution").click();
  await expect(store(page, "output")).toHaveText("now␣here");
  await expectValues(page, "[data-frame]", "data-frame", ["Choose"]);

  const functions = [];
  while (!(await button(page, "2: no where").isVisible())) {
    await button(page, "Step forward").click();
    functions.push(await page.locator(".functions [aria-current]").textContent());
  }
  expect(functions.slice(0, 6)).toEqual(["choose", "react", "choose", "continue", "choose", "react"]);
  await expect(page.locator(".search-tree .solution")).toHaveCount(2);

  await button(page, "2: no where").click();
  await expect(card(page, "Timeline")).toContainText("Move 0 of 8");
  for (let move = 0; move < 3; move++) await button(page, "Step forward").click();
  await expectActive(page, ["·"]);
  await expect(store(page, "output")).toHaveText("no␣");
});

test("a machine that pushes for ever leaves the page responsive, and the fair strategy gets past it", async ({
  page,
}) => {
  await openExample(page, "endless");
  await expect(card(page, "Word")).toContainText("Accepted");
  await button(page, "Next solution").click();
  await expect(card(page, "This step")).toContainText("goes on past this recording");
  for (const name of ["Fair", "Next solution"]) await button(page, name).click();
  await expect(card(page, "This step")).toContainText("solution 1");

  await field(page, "Word").fill("b");
  await button(page, "Step forward").click();
  await expect(card(page, "Timeline")).toContainText("Call 1 of");
  await expect(card(page, "Word")).toContainText("Rejected, as its grammar shows. The search alone had no answer");
});

test("the busy beaver halts once it is allowed more steps", async ({ page }) => {
  await goTo(page, "Automata", "Turing machines");
  await openExample(page, "busy-beaver");
  await button(page, "See the search").click();
  await expect(page).toHaveURL(/#\/eilenberg$/);
  await button(page, "Allow ten times as many").click();
  await expect(card(page, "Word")).toContainText(/Accepted after 47,176,870 steps.*4,098 squares with 1/, {
    timeout: 60_000,
  });
});

test("a pushdown automaton is drawn, and its text keeps in step", async ({ page }) => {
  await page.getByRole("combobox", { name: "New machine" }).selectOption("Pushdown, by empty stack");
  await arranged(page);
  await page.getByRole("application").focus();
  for (const key of ["ArrowRight", "e", "Enter"]) await page.keyboard.press(key);
  await field(page, "Label from q0 to q0").fill("a, Z");
  await expect(page.locator(".prompt")).toContainText("what to push");
  await field(page, "Label from q0 to q0").fill("a, Z / eps");
  await page.keyboard.press("Enter");
  await expect(field(page, "Machine text")).toHaveValue(/empty stack[\s\S]*q0 -> q0: a, Z \/ eps/);
  await field(page, "Word").fill("a");
  await expect(card(page, "Word")).toContainText("Accepted after 1 step");
});

test("transducers compose, and a lexicon builds a segmenter", async ({ page }) => {
  await openExample(page, "spellings");
  await button(page, "Compose with B").click();
  await expect(card(page, "Word")).toContainText("KAX");
  await expect(card(page, "Word")).not.toContainText("CC");

  await button(page, "Lexicon").click();
  await field(page, "Lexicon").fill("ka, ks, kaks");
  await button(page, "Build segmenter").click();
  await expect(card(page, "Word")).toContainText("It writes kaks or ka ks.");
});

test("the workbench sends such machines to their own views", async ({ page }) => {
  const text = "turing\nstart: p\np -> p: a / b, R";
  await goTo(page, "Automata", "Finite automata");
  await expect(button(page, "Expression")).toBeVisible();
  await button(page, "Text").click();
  await field(page, "Machine text").fill(text);
  await expect(card(page, "Editors")).toContainText("belongs under Turing machines");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "m.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await expect(page).toHaveURL(/#\/turing$/);
});

for (const view of ["eilenberg", "pushdown", "turing"]) {
  test(`no diagram of #/${view} has anything on top of anything else, and every test passes`, async ({ page }) => {
    await page.goto(`./#/${view}`);
    await expect(page.locator(`.frame.${view}`)).toBeVisible();
    await button(page, "Examples").click();
    await page.locator("[data-example]").first().waitFor();
    for (const id of await page.locator("[data-example]").evaluateAll((all) => all.map((own) => own.dataset.example))) {
      await page.locator(`[data-example="${id}"]`).click();
      await arranged(page);
      if (!["charade", "finite", "two-way"].includes(id)) expect(await diagramFaults(page), id).toEqual([]);
      await expect(page.locator(".tests .link:is(.no, .caution)"), id).toHaveCount(0);
      await button(page, "Examples").click();
    }
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`the view fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await arranged(page);
    for (const name of ["Next solution", "Lexicon"]) {
      await button(page, name).click();
      await expectNoScroll(page, "Height");
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("a solution is found by touch", async ({ page }) => {
    await button(page, "Next solution").tap();
    await expect(button(page, "1: 6 moves")).toBeVisible();
    await expectNoScroll(page, "Width");
  });
});
