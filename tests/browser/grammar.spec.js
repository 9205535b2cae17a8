import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import {
  button,
  card,
  drop,
  expect,
  expectAccessible,
  expectNoScroll,
  field,
  openExample,
  phone,
  settled,
  test,
} from "./site.js";

test.beforeEach(({ page }) => page.goto("./#/grammar"));

const figure = (page, name) => page.getByRole("figure", { name, exact: true });
const conclusion = (page) => page.locator(".conclusion");
const leaves = (scope) => scope.locator(".leaf");
async function press(page, ...names) {
  for (const name of names) await button(page.getByRole("main"), name).click();
}

test("an ambiguous grammar goes to its two trees, to Chomsky form and through CYK", async ({ page }) => {
  await field(page, "Grammar").fill("E -> E+E | n");
  await field(page, "Word").fill("n+n");
  await press(page, "two trees");
  for (const name of ["One tree", "Another tree"]) await expect(leaves(figure(page, name))).toHaveText([..."n+n+n"]);
  const [one, another] = await page.locator(".figures svg.scene").evaluateAll((all) => all.map((svg) => svg.innerHTML));
  expect(one).not.toBe(another);

  await press(page, "Transform", "Chomsky form", "To the start", "Step forward");
  await expect(card(page, "This step")).toContainText("Add T1 → +");
  await expect(figure(page, "After").locator("del")).toHaveText(["E + E"]);
  await press(page, "Keep the result");
  await expect(field(page, "Grammar")).toHaveValue("E -> n | E X1\nT1 -> +\nX1 -> T1 E\n");
  await expect(card(page, "Facts")).toContainText("in Chomsky normal form");

  await press(page, "Parse");
  const table = figure(page, "CYK table");
  await expect(table.locator("td")).toHaveText(["E", "T1", "E", "∅", "X1", "E"]);
  await expect(conclusion(page)).toContainText("So n+n is derived");
  await press(page, "Step back");
  await expect(table.locator(".feeds")).toHaveText(["E", "X1"]);
  await press(page, "Step back");
  await expect(table.locator("td").last()).toBeEmpty();
});

test("a word is derived from either side, tree by tree, or is shown where it fails", async ({ page }) => {
  await openExample(page, "ambiguous-sums");
  const forms = figure(page, "Derivation").locator("td:nth-child(2)");
  await expect(conclusion(page)).toContainText("2 parse trees");
  const first = await forms.nth(1).textContent();
  await press(page, "Next tree");
  await expect(forms.nth(1)).toHaveText(first === "E+E" ? "E*E" : "E+E");
  await field(page, "Word").fill("n*n");
  await press(page, "Rightmost");
  await expect(forms).toHaveText(["E", "E*E", "E*n", "n*n"]);
  await press(page, "To the start", "Step forward");
  await expect(page.locator(".branch")).toHaveCount(4);
  await field(page, "Word").fill("n+)");
  await expect(conclusion(page)).toContainText("After n+ must come ( or n, but ) comes");
  await expect(card(page, "Word")).toContainText("Not derived");

  await openExample(page, "context-sensitive");
  await expect(forms).toHaveText(["S", "aSBc", "aabcBc", "aabBcc", "aabbcc"]);
  await press(page, "Parse");
  await expect(card(page, "Workbench")).toContainText("the left side c B is not one variable");
});

test("by hand, a wrong rule is told and taken back", async ({ page }) => {
  await openExample(page, "balanced");
  await field(page, "Word").fill("()");
  await press(page, "By hand", "S → (S)S", "S → (S)S");
  await expect(conclusion(page)).toContainText("out of reach");
  await press(page, "Step back");
  await page.getByRole("group", { name: "Form" }).getByRole("button").last().click();
  await press(page, "S → ε");
  await expect(figure(page, "Derivation").locator("td:nth-child(2)")).toHaveText(["S", "(S)S", "(S)"]);
  await press(page, "S → ε");
  await expect(conclusion(page)).toContainText("You have derived ()");
});

test("a table names its conflict, and another runs the word", async ({ page }) => {
  await openExample(page, "assignments");
  await press(page, "SLR(1): has conflicts");
  await expect(page.locator("td.conflict")).toHaveText(["s6 / r5"]);
  await expect(page.locator(".remarks")).toContainText(
    "shift for S → L•=R, or reduce by R → L. It arises after the input x",
  );
  await expect(figure(page, "Item automaton").locator("[data-state]")).toHaveCount(10);
  await press(page, "LALR(1)", "Run the word");
  await expect(conclusion(page)).toContainText("*x=x is accepted");
  await expect(leaves(figure(page, "Parse tree"))).toHaveText([..."*x=x"]);
  await press(page, "To the start", "Step forward");
  await expect(figure(page, "Moves").locator("td")).toHaveText(["0", "*x=x$", "shift to state 4", "0 * 4", "x=x$", ""]);
  await expect(figure(page, "LALR(1) table").locator("[aria-current]")).toHaveText("s4");
});

test("grammars are compared, tested, and go to automata and back", async ({ page }) => {
  await openExample(page, "equal-counts");
  await press(page, "Compare");
  await expect(conclusion(page)).toContainText("aabbba is in A and not in B");
  await press(page, "Add a pushdown automaton");
  await expect(conclusion(page)).toContainText("ba is in A and not in C");
  await press(page, "Tests");
  await expect(card(page, "Tests")).toContainText("3 of 3 pass");

  await press(page, "Automata", "Run it");
  await expect(card(page, "Word")).toContainText("Accepted");
  await press(page, "To grammar", "Keep the result");
  await expect(card(page, "Word")).toContainText("Derived");
  await press(page, "Compare");
  await page.getByRole("group", { name: "The other" }).getByRole("button", { name: "A" }).click();
  await expect(conclusion(page)).toContainText("the same words up to length 10");
});

test("trees and tables are exported, and symbols stay text", async ({ page }) => {
  await field(page, "Grammar").fill('S -> "<b>" S | "=" | "%"');
  await field(page, "Word").fill("<b> %");
  const file = async (name, format) => {
    await settled(page);
    const menu = page.getByRole("combobox", { name }).first();
    const [download] = await Promise.all([page.waitForEvent("download"), menu.selectOption(format)]);
    return readFileSync(await download.path(), format === "PNG" ? "latin1" : "utf8");
  };
  await expect(leaves(page)).toHaveText(["<b>", "%"]);
  expect(await file("Export the tree", "SVG")).toContain(">&#60;b&#62;</text>");
  expect(await file("Export the tree", "TikZ")).toContain("{\\%};");
  expect(await file("Export the tree", "PNG")).toMatch(/^.PNG/);
  await press(page, "LL(1): no conflict");
  expect(await file("Export the table", "CSV")).toContain(`"Variable","<b>","'=","%","$"`);
  expect(await file("Export the table", "Markdown")).toContain("| S | S → \\<b\\> S | S → = | S → % |  |");
  expect(await file("Export the table", "LaTeX")).toContain("{S $\\to$ \\%}");
});

test("JFLAP's grammars and released links open here, and a blow-up is refused", async ({ page }) => {
  const old = {
    format: "logical-piano",
    version: 1,
    eilenberg: { machines: [{ word: "ab", grammar: "S -> aS | b" }] },
  };
  await page.goto(`./#/eilenberg?step=0&doc=${deflateSync(JSON.stringify(old)).toString("base64url")}`);
  await expect(leaves(figure(page, "Parse tree"))).toHaveText([..."ab"]);
  await page.getByRole("link", { name: "Piano", exact: true }).click();
  const rule = "<production><left>S</left><right>xy</right></production>";
  await drop(page, "g.jff", `<?xml version="1.0"?><structure><type>grammar</type>${rule}</structure>`);
  await expect(field(page, "Grammar")).toHaveValue("S -> x y\n");
  await field(page, "Word").fill("x".repeat(25));
  await press(page, "Parse");
  await expect(card(page, "Workbench")).toContainText("past the limit of 24 symbols");
});

const TOOLS = [
  ["Derive", "By hand"],
  ["Transform", "Greibach form"],
  ["Parse"],
  ["LR(1)"],
  ["Run the word"],
  ["Compare"],
];

for (const colorScheme of ["light", "dark"]) {
  test(`each tool fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const names of TOOLS) {
      await press(page, ...names);
      await settled(page);
      await expectNoScroll(page, "Height");
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("no tool is wider than the screen", async ({ page }) => {
    for (const names of TOOLS) {
      for (const name of names) await button(page, name).tap();
      await settled(page);
      await expectNoScroll(page, "Width");
    }
  });
});

test("a pushdown automaton that accepts nothing is warned of, and mended, before it becomes a grammar", async ({
  page,
}) => {
  await press(page, "Automata", "From pushdown", "Add a pushdown automaton");
  await field(page, "Pushdown automaton").fill("start: q\nδ(q, i, Z) = {(q, ZZ)}\nδ(q, e, Z) = {(q, ε)}");
  await expect(conclusion(page)).toContainText("The language is empty");
  await press(page, "Accept by empty stack");
  await expect(conclusion(page)).toContainText("derives what the machine accepts");
  await press(page, "Keep the result");
  await field(page, "Word").fill("iee");
  await expect(card(page, "Word")).toContainText("Derived");
});

test("on a projector the current move stays in sight", async ({ page }) => {
  await press(page, "Parse", "SLR(1)", "Run the word");
  await expect(conclusion(page)).toContainText("accepted");
  await button(page, "Present").click();
  await expect(figure(page, "Moves").locator("[aria-current]")).toBeInViewport();
});
