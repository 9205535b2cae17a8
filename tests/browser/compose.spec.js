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
  idle,
  openExample,
  phone,
  test,
} from "./site.js";
import { arranged } from "./workbench.js";

const figure = (page, name) => page.getByRole("figure", { name });
const expectWave = (page, flow, wave) => expectValues(page, `[data-flow="${flow}"] .wave`, "aria-label", [...wave]);

test.beforeEach(({ page }) => page.goto("./#/compose"));

test("the tour computes each of the paper's results", async ({ page }) => {
  const guide = page.locator(".guide");
  const leave = async () => {
    await arranged(page);
    expect(await diagramFaults(page)).toEqual([]);
    await guide.locator(".primary").click();
  };
  await button(page, "The paper's tour").click();
  await expect(guide).toContainText("it has 6 states");
  await button(page, "To the end").click();
  await expectActive(page, ["N"]);
  await leave();

  await expect(guide).toContainText("20 pairs of states, which merge into 12 states");
  await expect(figure(page, "Figure 6").getByRole("row", { name: /^P3/ }).locator("td")).toHaveText([
    "JS1",
    "KS1",
    "",
    "Mp0",
    "",
    "Nfa",
  ]);
  await expectValues(page, '.node[data-tone="2"] [data-state]', "data-state", ["Kp0", "Ltr", "Mtr"]);
  await leave();

  await expect(guide).toContainText("CE, with 7 states");
  await button(page, "Clear").click();
  for (const symbol of ["1s", "=>", "0a", "."]) await button(page, symbol).click();
  await expect(page.locator("figcaption")).toHaveText([
    "PROD gives 0",
    "SUM gives 0",
    "SUBJ gives 1",
    "ATTR gives 0",
    "EXPR gives 0",
    "CE",
  ]);
  await expectActive(page, ["s0", "s0", "s0", "s1", "s1", "V4"]);
  await leave();

  await expect(guide).toContainText("JE and CE first differ on 0s •");
  await expect(guide).toContainText("SA × JE and SA × CE are equivalent");
  await button(page, "To the end").click();
  await expectActive(page, ["P1", "V4"]);
  await leave();

  await expect(guide).toContainText("subject letters alone, or of predicate letters alone");
  await leave();
  await expect(field(page, "Program")).toBeVisible();
});

test("toggling an input changes the waves and the wires", async ({ page }) => {
  await expectWave(page, "Ex", "111111111110");
  await button(page, "Ua at instant 11").click();
  await expectWave(page, "Ex", "111111111111");
  await expect(button(page, "Za at instant 11")).toHaveAttribute("aria-pressed", "false");
  await expect(page.locator('[data-wire="Ua"]')).toHaveAttribute("data-value", "1");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await expect(card(page, "This step")).toContainText("At instant 11, with Pa true");
});

test("a counterexample goes into the timing diagram, and a mended claim holds", async ({ page }) => {
  await openExample(page, "counter");
  await button(page, "Verify").click();
  await expectWave(page, "ok", "1111110");
  const program = field(page, "Program");
  await program.fill((await program.inputValue()).replace("ok = not", "assert not b2; ok = not"));
  await button(page, "Verify").click();
  await expect(card(page, "Tools")).toContainText("Always true: ok");
});

test("two nodes are compared, and a loop is named and underlined", async ({ page }) => {
  await openExample(page, "edges");
  await button(page, "Equivalent?").click();
  await expectWave(page, "equal", "0");
  await button(page, "Included?").click();
  await expect(card(page, "Tools")).toContainText("Whenever Rise is true, so is Rise2");
  await field(page, "Program").fill("node N(x: bool) returns (y: bool);\nvar z: bool;\nlet y = z; z = x and y; tel");
  await expect(card(page, "Program")).toContainText("Line 3, column 5: A combinational loop: y → z → y");
  await expect(page.locator("mark.fault")).toHaveText("y");
});

test("a compiled node opens in the workbench, and an expression comes back as a node", async ({ page }) => {
  await button(page, "Compile").click();
  await expect(card(page, "Node")).toContainText("Minimal, with 7 states");
  await expectActive(page, ["s1"]);
  await button(page, "Open in the workbench").click();
  await expect(page).toHaveURL(/#\/automata$/);
  await field(page, "Word").fill("1s => 0a .");
  await expect(card(page, "Word")).toContainText("Rejected");

  await button(page, "Expression").click();
  await field(page, "Expression").fill("(xy)*");
  for (const name of ["Build NFA", "More", "To Lustre"]) await button(page, name).click();
  await expect(field(page, "Program")).toHaveValue(/node CE[\s\S]*node [A-Z]\b/);
  await button(page, "Compile").click();
  await expect(card(page, "Node")).toContainText("Minimal, with 3 states");
});

test("a dropped file of Lustre opens on its main node, whose property is verified", async ({ page }) => {
  const program = `-- A latch
node Latch(set: bool) returns (on: bool);
let
  --%MAIN;
  on = false fby on or set;
  --%PROPERTY "at once" set => on;
tel
node Stuck(x: bool) returns (y: bool); let assert true -> false; y = true; tel`;
  await page.goto("./#/piano");
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "latch.lus"));
    return data;
  }, program);
  await expect(field(page, "Premises")).toBeVisible();
  await idle(page);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await button(page, "Verify").click();
  await expect(card(page, "Tools")).toContainText("Not always true: at once");

  await button(page, "Bracket it as V6 does").click();
  await expect(field(page, "Program")).toHaveValue(/\(false fby on\) or set/);
  await button(page, "Verify").click();
  await expect(card(page, "Tools")).toContainText("Always true: at once");

  await page.getByRole("combobox", { name: "Node", exact: true }).selectOption("Stuck");
  await button(page, "Verify").click();
  await expect(card(page, "Tools")).toContainText("The assertions end every run after at most 1 instant");
});

for (const colorScheme of ["light", "dark"]) {
  test(`compose fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expectWave(page, "Ex", "111111111110");
    await expectNoScroll(page, "Height");
    await expectAccessible(page);
    for (const name of ["The paper's tour", "2"]) await button(page, name).click();
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("an input is toggled by touch", async ({ page }) => {
    await button(page, "Us at instant 1").tap();
    await expect(card(page, "This step")).toContainText("with Us true");
    await expectNoScroll(page, "Width");
  });
});
