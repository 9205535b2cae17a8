import { readFileSync } from "node:fs";
import {
  button,
  card,
  diagramFaults,
  expect,
  expectActive,
  expectNoScroll,
  field,
  goTo,
  openExample,
  test,
} from "./site.js";
import { arranged, canvas, expectText, result } from "./workbench.js";

test.beforeEach(({ page }) => page.goto("./#/automata"));

async function build(page, expression) {
  await button(page, "Expression").click();
  await field(page, "Expression").fill(expression);
  await button(page, "Build NFA").click();
}

test("a word is stepped on all branches, along an accepting path, and by hand", async ({ page }) => {
  await openExample(page, "two-or-three");
  await expectActive(page, ["1", "2", "4"]);
  await expect(page.locator("[data-taken] .label")).toHaveText(["ε", "ε"]);
  await button(page, "Step forward").click();
  await expectActive(page, ["3", "5"]);

  await field(page, "Word").fill("aaa");
  await button(page, "Accepting path").click();
  await expect(page.locator(".chip sub")).toHaveText(["4", "5", "6", "4"]);
  await button(page, "By hand").click();
  for (const move of ["ε → 2", "a → 3", "a → 2", "a → 3"]) await button(page, move).click();
  await expect(card(page, "This step")).toContainText("this branch does not accept");
});

test("the subset construction fills in a transition table, on the projector too", async ({ page }) => {
  await button(page, "Text").click();
  await field(page, "Machine text").fill("start: p\naccept: q\np -> p: a, b\np -> q: a");
  await expect(field(page, "Test 1")).toHaveCount(0);
  await button(page, "Subset construction").click();
  await button(page, "Present").click();
  const pane = page.getByRole("figure", { name: "Result" });
  await button(pane, "As table").click();
  await expect(pane.getByRole("columnheader")).toHaveText(["State", "a", "b", "Notes"]);
  await expect(pane.getByRole("cell")).toHaveText(["", "", "start, current"]);
  await button(page, "To the end").click();
  await expect(pane.getByRole("cell")).toHaveText(["{p,q}", "{p}", "start", "{p,q}", "{p}", "accepting"]);
});

test("tests run on every edit, and the facts point at what is missing", async ({ page }) => {
  await openExample(page, "contains-ab");
  await expect(card(page, "Tests")).toContainText("4 of 4 pass");
  await field(page, "Test 1").fill("ab\nabb");
  await button(page, "Table").click();
  await field(page, "From 2 on b").fill("");
  await page.keyboard.press("Enter");
  await expect(card(page, "Tests")).toContainText("2 of 5 pass");
  await button(page, "Facts").click();
  await expect(card(page, "Facts")).toContainText("Shortest accepted wordnoneShortest rejected wordε");
  await expect(card(page, "Facts")).toContainText("2 has no move on b");
  await button(page, "Show").click();
  await expect(card(page, "Machine")).toContainText("State 2");
});

test("an expression becomes an NFA step by step, and comes back simplified", async ({ page }) => {
  await button(page, "Expression").click();
  await field(page, "Expression").fill("b+aa*b");
  await expect(card(page, "Editors")).toContainText("means one or more in this dialect");
  await button(page, "Textbook").click();
  await button(page, "Build NFA").click();
  await expect(result(page).locator("[data-state]")).toHaveCount(2);
  await button(page, "To the end").click();
  await expect(result(page).locator("[data-state]")).toHaveCount(10);
  for (const name of ["Replace A", "To expression", "Skip to the answer", "Keep the expression"])
    await button(page, name).click();
  await expect(field(page, "Expression")).toHaveValue("a*b");
});

test("every transformation has steps, and ends in a clean picture", async ({ page }) => {
  await openExample(page, "two-answers");
  const names = await card(page, "Transform A").locator(".buttons > [aria-pressed]").allInnerTexts();
  expect(names).toHaveLength(15);
  for (const name of names) {
    await button(page, name).click();
    await button(page, "To the end").click();
    await arranged(page);
    await expect(card(page, "This step").locator("p")).toHaveText(await page.locator(".conclusion").textContent());
    expect(await diagramFaults(page), name).toEqual([]);
    await expectNoScroll(page, "Height");
    await button(page, "Back to the machine").click();
  }
});

test("from the home page, an expression becomes its minimal DFA in three presses", async ({ page }) => {
  await page.goto("./");
  await goTo(page, "Automata", "Regular expressions");
  await field(page, "Expression").fill("(0|1)*0(0|1)");
  await expect(field(page, "Test 1")).toHaveCount(0);
  await field(page, "Word").fill("101");
  await expect(card(page, "Word")).toContainText("Accepted");
  for (const name of ["Build NFA", "Subset construction", "Minimise"]) await button(page, name).click();
  await button(page, "To the end").click();
  await expect(result(page).locator("[data-state]")).toHaveCount(4);
  await expect(page.getByRole("list", { name: "Trail" }).getByRole("button")).toHaveText([
    "Expression",
    "Build NFA",
    "Subset construction",
  ]);

  await button(page, "Back to Subset construction").click();
  await button(page, "To the end").click();
  await expect(result(page).getByRole("list", { name: "Legend" })).toContainText(/A = \{[\d,]+\}B = \{/);
  await button(page, "Keep as new").click();
  await expect(canvas(page).locator(".caption").first()).toHaveText(/^\{\d+,/);
});

test("a counterexample is played on both machines", async ({ page }) => {
  await openExample(page, "two-answers");
  for (const name of ["Equivalent?", "Skip to the answer", "Play abab on both", "To the end"])
    await button(page, name).click();
  await expectActive(page.getByRole("figure", { name: "A" }), ["0", "2"]);
  await expectActive(page.getByRole("figure", { name: "B" }), ["p"]);
});

test("a grammar is written from the machine and built back", async ({ page }) => {
  await openExample(page, "turnstile");
  await page.getByRole("combobox", { name: "To a grammar" }).selectOption("Left-linear");
  await expect(field(page, "Grammar")).toHaveValue('S -> S"push" | A"push" | ε\nA -> S"coin" | A"coin"\n');
  await field(page, "Grammar").fill("S -> aS | b");
  await page.getByRole("group", { name: "Tool" }).getByRole("button", { name: "Automata" }).click();
  for (const name of ["To finite automaton", "Open in Automata"]) await button(page, name).click();
  await expectText(page, "states: S, end\nstart: S\naccept: end\nS -> S: a\nS -> end: b\n");
  await openExample(page, "grammar");
  await button(page, "Open in Grammars").click();
  await expect(field(page, "Grammar")).toHaveValue("S -> abS | bA\nA -> aA | bb\n");
});

test("a large result is a table, and a blow-up shows progress, cancels, and ends at the limit", async ({ page }) => {
  await build(page, "(a|b)*a(a|b){7}");
  for (const name of ["Replace A", "Minimise"]) await button(page, name).click();
  await expect(card(page, "Construction")).toContainText("1 to 100 of 256");
  await button(page, "Replace A").click();
  await expect(card(page, "Machine")).toContainText("the table stands in for the diagram");

  await build(page, "(a|b)*a(a|b){24}");
  for (const name of ["Replace A", "Subset construction"]) await button(page, name).click();
  await expect(card(page, "Construction")).toContainText("of at most 2,097,152 states");
  await button(page, "Cancel").click();
  await expect(canvas(page)).toBeVisible();
  await button(page, "Subset construction").click();
  await expect(page.getByRole("alert")).toContainText("past the limit of 2,097,152 states", { timeout: 60_000 });
});

test("a saved workbench opens in its view with its drawing, and each view keeps its work", async ({ page }) => {
  await openExample(page, "redundant");
  await button(page, "Tidy").click();
  await arranged(page);
  const picture = () =>
    canvas(page)
      .locator(".edge")
      .evaluateAll((edges) => edges.map((edge) => edge.innerHTML));
  const drawn = await picture();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save").click()]);
  await page.getByRole("link", { name: "Piano" }).click();
  await page.goBack();
  await expect.poll(picture).toEqual(drawn);

  await page.goto("./");
  const buffer = readFileSync(await download.path());
  await page.locator("input[type=file]").setInputFiles({ name: "mine.json", mimeType: "application/json", buffer });
  await expect(page).toHaveURL(/#\/automata$/);
  await expect(canvas(page).locator("[data-state]")).toHaveCount(6);
  await expect(canvas(page).locator(".edge .line")).toHaveCount(drawn.length);
});

test("Moore and Mealy machines are edited, run, converted, compared and composed", async ({ page }) => {
  await openExample(page, "parity");
  await expect(card(page, "Word")).toContainText("Writes 01001");
  for (const name of ["Equivalent?", "Skip to the answer"]) await button(page, name).click();
  await expect(card(page, "Construction")).toContainText("write the same on every input");
  await page.getByLabel("Product under an operator").selectOption("A xor B");
  await button(page, "Keep as new").click();
  await expect(card(page, "Word")).toContainText("Writes 0000");

  await openExample(page, "parity");
  await button(page, "Table").click();
  await field(page, "Output of odd").fill("x y");
  await page.keyboard.press("Enter");
  await expect(card(page, "Tests")).toContainText("1 of 2 pass");
  for (const name of ["Convert to Mealy", "Replace A"]) await button(page, name).click();
  await expect(field(page, "From even on 1")).toHaveValue("odd / x y");

  await openExample(page, "code");
  for (const name of ["In series", "Replace A"]) await button(page, name).click();
  await expect(card(page, "Word")).toContainText("Writes abca");
});

test("any automaton says what commutes", async ({ page }) => {
  await openExample(page, "turnstile");
  for (const name of ["More", "What commutes?"]) await button(page, name).click();
  await expect(page.getByRole("group", { name: "Which symbols commute" }).locator("td")).toHaveText([
    "",
    "yes",
    "no",
    "no",
    "yes",
  ]);
});
