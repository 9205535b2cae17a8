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
  openExample,
  phone,
  test,
} from "./site.js";

const key = (page, name) => page.locator(`[data-key="${name}"]`);
const expectInView = (page, slips) => expectValues(page, '[data-slip][data-position="1"]', "data-slip", slips);

async function play(page, keys, action = "click") {
  for (const name of keys.split(" ")) await key(page, name)[action]();
}

test.beforeEach(({ page }) => page.goto("./"));

test("the syllogism leaves ABCd and ABcd in view", async ({ page }) => {
  await play(page, "As => Ba . Bs => da . As");
  await expectInView(page, ["ABCd", "ABcd"]);

  await play(page, "finis As => Ba . Bs => da . As");
  await expect(field(page, "Premises")).toHaveValue("A => B.\nB => d.\nA");
  await button(page, "As built").click();
  await expect(page.locator("[data-slip] .paper:visible")).toHaveText(["ABCd", "ABcd"]);

  await play(page, ".");
  await button(page, "Syntax (SA)").click();
  await expectActive(page, ["N"]);
  await expect(card(page, "This step")).toContainText("ends the question");
});

test("the keys are Jevons' twenty-one, and the computer's keyboard plays them", async ({ page }) => {
  const order = "finis +s ds Ds cs Cs bs Bs as As => Aa aa Ba ba Ca ca Da da +a .";
  await expectValues(page, "button[data-key]", "data-key", order.split(" "));
  for (const name of "finis as +s Bs => ca .".split(" ")) {
    await page.keyboard.press((await key(page, name).locator("kbd").innerText()).replace("Del", "Delete"));
  }
  await expect(field(page, "Premises")).toHaveValue("a + B => c.");
  await page.keyboard.press("Backspace");
  await button(page, "Computer keys").click();
  await page.keyboard.press("6");
  await key(page, "Da").press("Enter");
  await expect(field(page, "Premises")).toHaveValue("a + B => cD");
});

test("keys held together are one step", async ({ page }) => {
  await play(page, "finis");
  for (const action of ["down", "up"]) for (const name of ["6", "5"]) await page.keyboard[action](name);
  await key(page, "cs").click({ modifiers: ["Shift"] });
  await expect(card(page, "Timeline")).toContainText("Key 1 of 1");
  await expectInView(page, ["ABcD", "ABcd"]);
  await play(page, "Ds");
  await expect(card(page, "Timeline")).toContainText("Key 2 of 2");
});

test("a key that breaks the grammar moves the rods, and one press undoes it", async ({ page }) => {
  await play(page, "finis Aa");
  await expect(page.locator('[data-position="3"]')).toHaveCount(8);
  await expect(card(page, "This step")).toContainText("breaks the grammar, which expected a subject letter");
  await button(card(page, "This step"), "Undo").click();
  await expect(page.locator('[data-position="1"]')).toHaveCount(16);
});

test("the timeline steps, scrubs and plays, and the diagrams follow the picked slip", async ({ page }) => {
  await page.locator('[data-slip="ABcD"]').click();
  await expect(card(page, "Slip ABcD")).toContainText("premise 2 struck it out");
  await button(page, "Step back").click();
  await expectActive(page, ["P3"]);
  await expect(page.locator(".caption")).toHaveText(
    ["in view", "set aside", "in doubt", "struck out"].map((s) => `4 slips ${s}`),
  );
  await expect(page.locator("mark.lit")).toHaveText("not wood");
  await button(page, "Both (SE)").click();
  await expectActive(page, ["Mp0"]);
  await page.getByRole("slider").fill("1");
  await expectActive(page, ["Kp1"]);
  await page.getByLabel("Speed").selectOption("16×");
  await button(page, "Play").click();
  await expectActive(page, ["Nfa"]);
  await expect(button(page, "Play")).toBeVisible();
});

test("typing plays the keys; a fault is underlined and the last result stays", async ({ page }) => {
  await field(page, "Premises").fill('"<b>owl</b>" is Bird. bird is feathered');
  await expect(card(page, "What follows")).toContainText("<b>owl</b> is Bird and feathered");
  await field(page, "Ask a conclusion").fill("feathered is bird?");
  await expect(card(page, "What follows")).toContainText("No. abCD remains");

  await field(page, "Premises").fill("A => B.\nB => + C");
  await expect(page.locator("mark.fault")).toHaveText("+");
  await expect(card(page, "Premises")).toContainText("Line 2, column 6");
  await expect(page.locator('[data-position="1"]')).toHaveCount(8);
});

test("the notation is shown and can be switched", async ({ page }) => {
  await field(page, "Premises").fill("cab is bad");
  await expect(card(page, "Premises")).toContainText("Read as letters");
  await button(page, "Try words").click();
  await expect(card(page, "What follows")).toContainText("not bad is not cab");
});

test("a vanished letter and an empty face are told apart", async ({ page }) => {
  await openExample(page, "contradiction");
  await expect(card(page, "What follows")).toContainText("A has vanished");
  await field(page, "Premises").fill("A = a");
  await expect(card(page, "What follows")).toContainText("No slip survives");
});

test("marking slips writes the premises", async ({ page }) => {
  await play(page, "finis");
  for (const name of ["Fewer terms", "Fewer terms", "Inverse problem"]) await button(page, name).click();
  for (const slip of ["Ab", "aB"]) await page.locator(`[data-slip="${slip}"]`).click();
  await expect(field(page, "Premises")).toHaveValue("A = B.");
  await expectInView(page, ["AB", "ab"]);
});

test("the instrument grows to six terms, and then lists the survivors in pages", async ({ page }) => {
  await openExample(page, "kittens");
  await expect(page.locator("[data-slip]")).toHaveCount(64);
  await expect(page.locator("[data-key]")).toHaveCount(29);
  await field(page, "Premises").fill("ABCDEFGHIJ => KLMNOPQRST");
  await expect(card(page, "The piano")).toContainText("1,047,553 of 1,048,576 slips left");
  await button(page, "Last page").click();
  await expect(page.locator("[data-slip]").last()).toHaveAttribute("data-slip", "abcdefghijklmnopqrst");
});

test("the view fits a laptop's screen, with clean diagrams", async ({ page }) => {
  await expectActive(page, ["P4"]);
  await expectNoScroll(page, "Height");
  for (const name of ["Jevons (JE)", "Syntax (SA)", "Both (SE)"]) {
    await button(page, name).click();
    expect(await diagramFaults(page)).toEqual([]);
  }
  await button(page, "As table").click();
  await expect(page.getByRole("row", { name: /^Ntr/ })).toContainText("accepting");
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await button(page, "Step back").click();
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("the syllogism is played by touch", async ({ page }) => {
    await play(page, "finis As => Ba . Bs => da . As", "tap");
    await expectInView(page, ["ABCd", "ABcd"]);
    await expectNoScroll(page, "Width");
  });
});
