import { readFileSync } from "node:fs";
import { button, card, drop, expect, expectAccessible, field, test } from "./site.js";

const seed = (path) => readFileSync(new URL(`../../fuzz/seeds/${path}`, import.meta.url), "utf8");

test.beforeEach(async ({ page }) => {
  await page.goto("./#/piano");
  await expect(field(page, "Premises")).toBeVisible();
});

for (const [path, sample, verdict] of [
  ["jflap8/turing.jflap", "", /Accepted/],
  ["turingmachine-io/editor.yaml", "abba", /Accepted.*baab/],
  ["turingmachine-io/download.yaml", "011", /It leaves .?111/],
  ["morphett/erase.txt", "ab_a", /Accepted.*xb_a/],
  ["turingmachinesimulator/copy.txt", "", /Accepted after 1 step/],
  ["bbchallenge/two-states.txt", "", /after 6 steps.*1111/],
  ["automatarium/pushdown.ao", "a1bc", /Accepted/],
]) {
  test(`${path} opens by drop, and runs on its sample input`, async ({ page }) => {
    await drop(page, path.split("/")[1], seed(path));
    await expect(card(page, "Word")).toContainText(verdict);
    await expect(field(page, "Word")).toHaveValue(sample);
  });
}

for (const [path, word] of [
  ["jflap8/finite.jflap", ""],
  ["table/markdown.md", "01"],
  ["table/aligned.txt", "bab"],
  ["table/marks.csv", "3a"],
  ["dot/aalpy.dot", "SYN(V,V,0)"],
  ["dot/learnlib.dot", "coin push"],
  ["dot/pyformlang.dot", "0011"],
  ["dot/openfst.dot", "a"],
  ["grammar/bison.txt", ""],
  ["grammar/iso.txt", "[a,b]"],
]) {
  test(`${path} opens by drop, and accepts “${word}”`, async ({ page }) => {
    await drop(page, path.split("/")[1], seed(path));
    await field(page, "Word").fill(word);
    await expect(page.locator("main")).toContainText(/Accepted|Derived|Writes /);
  });
}

test("a declared blank is shown on the tape", async ({ page }) => {
  await drop(page, "beaver.txt", seed("bbchallenge/two-states.txt"));
  await expect(page.locator("[data-tape] .blank").first()).toHaveAttribute("data-sign", "0");
});

test("a list of inputs becomes the tests of the machine on show, until Undo", async ({ page }) => {
  await drop(page, "machine.txt", "start: p\naccept: p\np -> q: a\nq -> p: b");
  await expect(field(page, "Word")).toBeVisible();
  await drop(page, "inputs.txt", seed("input-list/batch.txt"));
  await expect(card(page, "Tests")).toContainText("4 of 4 pass");
  await button(page, "Undo").click();
  await expect(field(page, "Test 1")).toHaveCount(0);
});

test("a Turing machine's tests check its tape too", async ({ page }) => {
  await drop(page, "swap.yaml", seed("turingmachine-io/editor.yaml"));
  await expect(card(page, "Word")).toContainText("Accepted");
  await drop(page, "inputs.txt", "ba ab accept\nba ba accept\nab reject");
  await expect(card(page, "Tests")).toContainText("2 of 3 pass");
  await expectAccessible(page);
});
