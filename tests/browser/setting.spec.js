// What a teacher is shown before saving an exercise.
import { check, RIGHT, typeMachine } from "./exercises.js";
import { button, drop, expect, expectAccessible, field, openExample, settled, test } from "./site.js";

const dialog = (page) => page.getByRole("dialog");

async function save(page, prompt) {
  await field(page, "Prompt").fill(prompt);
  await button(page, "Start a new sheet").click();
}

test("a Turing machine's input symbols are told from its markers, and can be corrected", async ({ page }) => {
  await page.goto("./#/eilenberg");
  await openExample(page, "abc");
  await button(page, "Set exercise").click();
  await expect(page.getByLabel("Input symbols")).toHaveValue("a, b, c");
  await expect(dialog(page).locator("dl")).toContainText(/Accepts.*aabbcc.*Rejects.*Markersxyz/);
  await expect(dialog(page)).toContainText("the test words catch", { timeout: 60_000 });
  await expectAccessible(page);
  await page.getByLabel("Input symbols").fill("a, b, c, y");
  await expect(dialog(page)).toContainText("seems to use y only as its own mark");
});

test("a mutant that would pass is shown, and one press adds a word that catches it", async ({ page }) => {
  await page.goto("./#/grammar");
  await settled(page);
  await drop(page, "g.txt", "S -> aSb | ab");
  await expect(field(page, "Grammar")).toHaveValue(/aSb/);
  await button(page, "Set exercise").click();
  await expect(dialog(page)).toContainText("catch every one");
  await field(page, "Sample words").fill("ab");
  await page.getByLabel("Try all words up to length").fill("0");
  const item = dialog(page).getByRole("listitem").filter({ hasText: "Without the rule S -> a S b" });
  await expect(dialog(page)).toContainText("would pass");
  await button(dialog(page), "Add the word aabb").first().click();
  await expect(field(page, "Sample words")).toHaveValue("ab\naabb");
  await expect(dialog(page)).toContainText("the test words catch");
  await expect(item).toHaveCount(0);
});

test("the part on screen is the reference, and one that rejects nothing is warned of", async ({ page }) => {
  await page.goto("./#/automata");
  await button(page, "Expression").click();
  await field(page, "Expression").fill("(a|b)*");
  await button(page, "Set exercise").click();
  await expect(dialog(page)).toContainText("Give a regular expression");
  await expect(dialog(page)).toContainText("rejects none of the test words");
});

test("a teacher can allow partial credit and a hint", async ({ page }) => {
  await page.goto("./#/automata");
  await typeMachine(page, RIGHT);
  await button(page, "Set exercise").click();
  await page.getByLabel("Partial credit").check();
  await page.getByLabel("Hint if a DFA is one edit from right").check();
  await save(page, "Words that end in ab");
  await typeMachine(page, RIGHT.replace("z -> y: a", "z -> x: a"));
  await check(page, /one change at the state z would put it right\. It earns \d+% of the points/);
});

test("a prompt that asks for a DFA requires one, and one that asks for more is warned of", async ({ page }) => {
  await page.goto("./#/automata");
  await typeMachine(page, RIGHT);
  await button(page, "Set exercise").click();
  await expect(page.getByLabel("Deterministic")).not.toBeChecked();
  await field(page, "Prompt").fill("Give a minimal DFA for the words that end in ab.");
  await expect(page.getByLabel("Deterministic")).toBeChecked();
  await expect(dialog(page)).toContainText("An answer of any size will pass");
  await button(page, "Start a new sheet").click();
  await typeMachine(page, "start: p\naccept: r\np -> p: a, b\np -> q: a\nq -> r: b");
  await check(page, /It must be deterministic/);
});
