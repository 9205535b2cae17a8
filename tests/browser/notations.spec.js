import { test } from "./guest.js";
import { button, drop, expect, expectAccessible, expectNoScroll, field, phone } from "./site.js";

const GREEK = Buffer.from("start: p\naccept: q\np -> q: \xe5", "latin1");

async function open(page, text) {
  await page.goto("./#/piano");
  await expect(field(page, "Premises")).toBeVisible();
  await drop(page, "work.txt", text);
}

for (const [text, named, label, mended] of [
  ["pushdown\nbottom: ⊥\nstart: p\np -> p: a,⊥/A⊥; b,A/ε", "A⊥ is one", "Split it in two", /a,⊥\/A ⊥/],
  ["turing\nstart: p\naccept: f\np -> p: 1→R\np -> f: B→R", "B is read", "Make it the blank", /blank: B/],
  ["start: p\naccept: q\nδ(p, a) = p\nδ(p, $) = q", "$ is read", "Make it the empty word", /δ\(p, ε\) = q/],
]) {
  test(`“${label}” mends a machine's text, and Undo takes that back`, async ({ page }) => {
    await open(page, text);
    const warning = page.locator(".warnings", { hasText: named });
    await button(warning, label).click();
    await expect(warning).toHaveCount(0);
    await button(page, "Text").click();
    await expect(field(page, "Machine text")).toHaveValue(mended);
    await button(page, "Undo").click();
    await expect(warning).toBeVisible();
  });
}

test("a grammar shows whether its symbols are letters or words, and switches", async ({ page }) => {
  await page.goto("./#/grammar");
  await field(page, "Grammar").fill("S -> id S | #");
  await expect(button(page, "Words")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Make it the empty word")).toBeInViewport({ ratio: 1 });
  await button(page, "Make it the empty word").click();
  await button(page, "Letters").click();
  await expect(field(page, "Grammar")).toHaveValue("symbols: letters\nS -> id S | ε");
  await expect(page.locator(".properties dd").nth(1)).toHaveText("i and d");
});

test("an expression's doubtful letter is mended", async ({ page }) => {
  await page.goto("./#/automata");
  await button(page, "Expression").click();
  await button(page, "Textbook").click();
  await field(page, "Expression").fill("(a U b)* a");
  await button(page, "Make it a union").click();
  await expect(field(page, "Expression")).toHaveValue("(a ∪ b)* a");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a file that is not Unicode says so, and is read again in the encoding that is chosen", async ({ page }) => {
    await open(page, [...GREEK]);
    await expect(page.getByRole("alert")).toContainText("read as Windows-1252");
    await expect(page.locator(".edge")).toHaveText("å");
    await expectNoScroll(page, "Width");
    await expectAccessible(page);
    await page.getByLabel("Encoding").selectOption("Windows-1253 (Greek)");
    await expect(page.locator(".edge")).toHaveText("ε");
    await expect(page.getByRole("alert").locator("p")).toHaveText("“work.txt” is read as Windows-1253 (Greek).");
  });
});

test("a file that does not open in one encoding may in another", async ({ page }) => {
  await open(page, [...Buffer.from("start: p\np \xa1\xfa q: \xa6\xc5", "latin1")]);
  await expect(page.getByRole("alert")).toContainText("did not open");
  await page.getByLabel("Encoding").selectOption("GBK (Simplified Chinese)");
  await expect(page.locator(".edge")).toHaveText("ε");
});

test("a widget warns of its file too, and offers the other encodings", async ({ visit }) => {
  const widget = await visit('<logical-piano view="automata" src="greek.txt"></logical-piano>', { "greek.txt": GREEK });
  await expect(widget.getByRole("alert")).toContainText("read as Windows-1252");
  await widget.getByLabel("Encoding").selectOption("Windows-1253 (Greek)");
  await expect(widget.locator(".edge")).toHaveText("ε");
});

test("OpenFst's 0 can be read as the empty word", async ({ page }) => {
  await open(page, "digraph FST { 0 [style=bold]; 1 [shape=doublecircle]; 0 -> 1 [label=0] }");
  await button(page, "Read it as meant").click();
  await expect(page.locator(".edge")).toHaveText("ε");
});
