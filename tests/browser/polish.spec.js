import {
  button,
  card,
  expect,
  expectAccessible,
  expectNoScroll,
  expectValues,
  field,
  openExample,
  phone,
  test,
} from "./site.js";

const expectSignals = (page, lit) => expectValues(page, '[aria-label="Stop box"] .live', "data-lamp", lit);
const firstRow = (page) => page.locator(".truth-table tbody th").first();
const rowNumber = async (page) => Number((await firstRow(page).textContent()).replaceAll(",", ""));

test.beforeEach(({ page }) => page.goto("./#/polish"));

test("the machine is stepped to each of its signals", async ({ page }) => {
  await button(page, "Major cycle").click();
  for (let cycle = 1; cycle <= 4; cycle++) {
    await expectSignals(page, []);
    await button(page, "Step forward").click();
  }
  await expectSignals(page, ["Signal 1"]);
  await expect(page.locator(".filled .value")).toHaveText(["1", "1", "1", "0"]);

  await field(page, "Formula").fill("*ANqqq");
  await button(page, "Minor cycle").click();
  for (let cycle = 1; cycle <= 12; cycle++) await button(page, "Step forward").click();
  await expectSignals(page, ["Signal 2"]);
  await expect(card(page, "This step")).toContainText("It is a tautology");

  await openExample(page, "excess-rank");
  await button(page, "To the end").click();
  await expectSignals(page, ["Excess rank"]);
  for (const name of ["Theory", "Swap arguments: rank 3", "Relay machine", "To the end"])
    await button(page, name).click();
  await expectSignals(page, ["Signal 2"]);
});

test("it stops on true, and goes on", async ({ page }) => {
  await field(page, "Formula").fill("Dpq");
  for (const name of ["Stop on true", "To the end"]) await button(page, name).click();
  await expect(card(page, "This step")).toContainText("major cycle 2");
  await button(page, "Go on through every stop").click();
  await expect(card(page, "This step")).toContainText("after 2 evaluants that gave true");
});

test("an opened flip-flop moves B in the contact phase and A in the open phase", async ({ page }) => {
  const expectRelays = (values) => expectValues(page, "[data-relay]", "data-operated", values);
  await field(page, "Formula").fill("K01");
  await button(page, "Register FF1: 0").press("Enter");
  for (const name of ["Phase", "Step forward"]) await button(page, name).click();
  await expectRelays(["false", "true"]);
  await button(page, "Step forward").click();
  await expectRelays(["true", "true"]);
  await expect(page.locator(".opened .taken")).toHaveText(["11"]);
});

test("the wiper points at the contact that is live", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (let cycle = 1; cycle <= 4; cycle++) await button(page, "Step forward").click();
  const [wiper, stud] = await Promise.all(
    [".wiper", ".contact.live circle"].map((part) => page.locator(part).boundingBox()),
  );
  expect(Math.hypot(wiper.x + wiper.width - stud.x, wiper.y - stud.y)).toBeLessThan(12);
});

test("a formula is converted, reread and compared", async ({ page }) => {
  await field(page, "Formula").fill("CpNq");
  await button(page, "Read it as Polish").click();
  await button(page, "Infix").click();
  await expect(field(page, "Formula")).toHaveValue("p → ¬q");
  await field(page, "Second formula").fill("not p");
  await expect(card(page, "Compare")).toContainText("The second entails the first");
  await expect(card(page, "Compare")).toContainText(/p\s=\s1, q\s=\s0/);
});

test("the notation is detected as it is typed, and a warning mends the text in one press", async ({ page }) => {
  const echo = card(page, "Formula").locator(".echo");
  await field(page, "Formula").fill("AB'C + AC");
  await expect(button(page, "Infix")).toHaveAttribute("aria-pressed", "true");
  await expect(echo).toContainText("((A ∧ ¬B) ∧ C) ∨ (A ∧ C)");
  await expect(card(page, "Result")).toContainText("True in 2 of 8");

  await field(page, "Formula").fill("XY + XZ");
  await expect(card(page, "Formula")).toContainText("are each one variable");
  await button(page, "Read letters as products").click();
  await expect(echo).toContainText("(X ∧ Y) ∨ (X ∧ Z)");

  await field(page, "Formula").fill("Dpq");
  await expect(button(page, "Burks")).toHaveAttribute("aria-pressed", "true");
});

test("reducta are stepped through", async ({ page }) => {
  await openExample(page, "rank");
  await button(page, "p = 0").click();
  await expect(page.locator(".reducta tbody td:first-child")).toHaveText(["AK001", "A01", "1"]);
  await button(page, "Step forward").click();
  await expect(card(page, "This step")).toContainText("A01 reduces to 1");
});

test("33 million rows scroll by the row and to the end, and the race is won", async ({ page }) => {
  await openExample(page, "three-hours");
  const rows = page.locator(".truth-table");
  await rows.evaluate((view) => view.scrollTo(0, 4e6));
  await expect.poll(() => rowNumber(page)).toBeGreaterThan(16e6);
  const middle = await rowNumber(page);
  await rows.evaluate((view) => view.scrollBy(0, 260));
  await expect.poll(() => rowNumber(page)).toBe(middle + 10);
  await rows.evaluate((view) => view.scrollTo(0, view.scrollHeight));
  await expect(rows.getByRole("rowheader", { name: "33,554,432" })).toBeInViewport({ ratio: 0.9 });
  await button(page, "Show the false row").click();
  await expect(rows.locator("[aria-current] .value")).toHaveText("0");
  await button(page, "Start the race").click();
  await expect(page.locator(".lanes li")).toContainText(["9 years", "140 minutes", "done in"]);
});

test("a table is copied", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const name of ["Truth table", "T/F", "True first", "CSV"]) await button(page, name).click();
  await expect(page.locator(".copying")).toContainText("Copied rows 1 to 4");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    '"p","q","¬(q ∧ p)"\nT,T,F\nT,F,T\nF,T,T\nF,F,T\n',
  );
});

test("a DIMACS file opens, and says which method counted it", async ({ page }) => {
  const clauses = Array.from({ length: 59 }, (_, i) => `-${i + 1} ${i + 2} 0\n`).join("");
  await page.goto("./#/piano");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "chain.cnf", mimeType: "text/plain", buffer: Buffer.from(`p cnf 60 59\n${clauses}`) });
  await expect(card(page, "Result")).toContainText(/True in 61 of .* decision diagram/);
});

for (const colorScheme of ["light", "dark"]) {
  test(`each tab fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    for (const name of ["Register FF1: 0", "To the end", "Theory", "Truth table", "Show the true row"]) {
      await button(page, name).click();
      await expectNoScroll(page, "Height");
      await expectAccessible(page);
    }
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("no tab is wider than the screen", async ({ page }) => {
    await openExample(page, "three-hours");
    for (const name of ["Relay machine", "Theory", "Truth table"]) {
      await button(page, name).tap();
      await expectNoScroll(page, "Width");
    }
  });
});
