import { button, card, drop, expect, expectActive, expectNoScroll, field, goTo, openExample, test } from "./site.js";
import { canvas, draw, state } from "./workbench.js";

const stacks = (page) => page.locator("[data-stack]");

test("from the home page, Sipser's automaton for 0ⁿ1ⁿ is drawn, and 0011 takes exactly its six moves", async ({
  page,
}) => {
  await page.goto("./");
  await goTo(page, "Automata", "Pushdown automata");
  for (const name of ["Clear A", "Start empty"]) await button(page, name).click();
  await draw(page, 4, [
    ["q0", "q1", "ε,ε→$"],
    ["q1", "q1", "0, eps -> 0"],
    ["q1", "q2", "1,0→ε"],
    ["q2", "q2", "1,0→ε"],
    ["q2", "q3", "ε,$→ε"],
  ]);
  for (const name of ["q0", "q3"]) {
    await state(page, name).click();
    await button(page, "Accepting").click();
  }
  await field(page, "Word").fill("0011");
  await expect(card(page, "Word")).toContainText("Accepted in 6 moves");
  await expect(card(page, "This machine")).toContainText("Deterministic");
  await expect(page.locator(".warnings p")).toHaveCount(0);
  for (const [move, [active, stack, told]] of [
    ["q1", "$", "In q0: read nothing, push $, go to q1."],
    ["q1", "0$", "In q1: read 0, push 0, go to q1."],
    ["q1", "00$", "In q1: read 0, push 0, go to q1."],
    ["q2", "0$", "In q1: read 1, pop 0, go to q2."],
    ["q2", "$", "In q2: read 1, pop 0, go to q2."],
    ["q3", "", "All the input is read and q3 is a final state, so the word is accepted."],
  ].entries()) {
    await button(page, "Step forward").click();
    await expect(card(page, "Timeline")).toContainText(`Move ${move + 1} of 6`);
    await expectActive(page, [active]);
    await expect(stacks(page)).toHaveText([stack]);
    await expect(card(page, "This step")).toContainText(told);
  }
  await expect(page.locator("[data-tape] .read")).toHaveText([..."0011"]);
  await expectNoScroll(page, "Height");
});

test("branches stand side by side, one can be followed, and a rejected word is stepped", async ({ page }) => {
  await page.goto("./#/pushdown");
  await field(page, "Word").fill("aab");
  await expect(card(page, "Word")).toContainText("Rejected: no branch accepts.");
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await expect(stacks(page)).toHaveText(["baaZ", "aaZ", "Z"]);
  const [top, under] = await Promise.all(
    [0, 1].map((depth) => stacks(page).first().locator("span").nth(depth).boundingBox()),
  );
  expect([top.x, top.y < under.y]).toEqual([under.x, true]);
  await stacks(page).nth(1).click();
  await expectActive(page, ["match"]);
  await expect(card(page, "Timeline")).toContainText("Move 3 of 3");
  await button(page, "Stop following").click();
  await button(page, "To the end").click();
  await expect(card(page, "This step")).toContainText("No branch is left, so the word is rejected.");
});

test("each clash is pointed at, and the way of accepting is switched or converted", async ({ page }) => {
  await page.goto("./#/pushdown");
  await expect(card(page, "This machine").getByRole("listitem")).toHaveCount(2);
  await button(page, "Show").first().click();
  await expect(canvas(page).locator("path.halo")).toHaveCount(2);

  await openExample(page, "brackets");
  await button(page, "Final state").click();
  await expect(card(page, "Word")).toContainText("Rejected");
  for (const name of ["Empty stack", "Convert to final state"]) await button(page, name).click();
  await expect(button(page, "Final state")).toHaveAttribute("aria-pressed", "true");
  await expect(card(page, "Word")).toContainText("Accepted");
  await expect(card(page, "Tests")).toContainText("2 of 2 pass");
});

test("endless empty moves get a verdict, and the search opens in the engine's view", async ({ page }) => {
  await page.goto("./#/pushdown");
  await openExample(page, "from-grammar");
  await field(page, "Word").fill("a+");
  await expect(card(page, "Word")).toContainText("no branch can accept it");
  await field(page, "Word").fill("(a+a)*(a+a)");
  for (const name of ["Follow that branch", "To the end"]) await button(page, name).click();
  await expect(card(page, "This step")).toContainText("so the word is accepted");
  await button(page, "See the search").click();
  await expect(card(page, "Resumption")).toBeVisible();
  await expect(field(page, "Word")).toHaveValue("(a+a)*(a+a)");
  await button(page, "Step move by move").click();
  await expect(page).toHaveURL(/#\/pushdown$/);
});

test("a JFLAP file opens here, with its note in place", async ({ page }) => {
  await page.goto("./#/turing");
  await page.locator(".frame.turing").waitFor();
  const state = '<state id="0"><x>100</x><y>200</y><initial/><final/></state>';
  const note = "<note><text>&lt;b&gt;above</text><x>80</x><y>20</y></note>";
  await drop(page, "m.jff", `<structure><type>pda</type><automaton>${state}${note}</automaton></structure>`);
  await expect(page).toHaveURL(/#\/pushdown$/);
  await expect(canvas(page).locator(".sticky")).toHaveText("<b>above");
  await expect(canvas(page).locator(".sticky rect")).toHaveAttribute("y", "20");
});
