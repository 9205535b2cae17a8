import {
  button,
  card,
  diagramFaults,
  expect,
  expectAccessible,
  expectNoScroll,
  expectValues,
  field,
  phone,
  settled,
  test,
} from "./site.js";
import { arranged, canvas, centre, drag, expectText, state } from "./workbench.js";

// Odd numbers of a's, with a state too many.
const ODD = "states: q0, q1, q2\nstart: q0\naccept: q1\nq0 -> q1: a\nq1 -> q2: a\nq2 -> q1: a\n";

test.beforeEach(async ({ page }) => {
  await page.goto("./#/automata");
  await settled(page);
});

async function expectVerdicts(page, verdicts) {
  for (const [word, verdict] of Object.entries(verdicts)) {
    await field(page, "Word").fill(word);
    await expect(card(page, "Word").getByRole("status")).toHaveText(verdict);
  }
}

test("a DFA is drawn with the mouse, run, minimised and brought back", async ({ page }) => {
  await button(page, "Clear A").click();
  await canvas(page).dblclick({ position: { x: 200, y: 140 } });
  await button(page, "State").click();
  for (const x of [400, 600]) await canvas(page).click({ position: { x, y: 140 } });
  await state(page, "q1").click();
  await button(page, "Accepting").click();
  await button(page, "Edge").click();
  for (const [from, to] of [
    ["q0", "q1"],
    ["q1", "q2"],
    ["q2", "q1"],
  ]) {
    await drag(page, await centre(state(page, from)), await centre(state(page, to)));
    await field(page, `Label from ${from} to ${to}`).fill("a");
    await button(page, "OK").click();
  }
  await expectText(page, ODD);
  await expect(card(page, "Machine")).toContainText("DFA, 3 states");
  await expectVerdicts(page, { aaa: "Accepted", aa: "Rejected" });

  await button(page, "Minimise").click();
  await button(page, "Replace A").click();
  await expectValues(canvas(page), "[data-state]", "data-state", ["{q0,q2}", "q1"]);
  await button(page, "Undo").click();
  await expectText(page, ODD);
});

test("a DFA is drawn with the keyboard alone, run, minimised and brought back", async ({ page }) => {
  const focused = (locator) => locator.evaluate((element) => element === document.activeElement);
  const tabTo = async (locator) => {
    await locator.waitFor();
    for (let presses = 0; presses < 120 && !(await focused(locator)); presses++) await page.keyboard.press("Tab");
    await expect(locator).toBeFocused();
  };
  const press = async (keys) => {
    for (const key of keys.split(" ")) {
      await page.keyboard.press(key);
      // Nobody presses two keys within one frame.
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    }
  };
  await tabTo(button(page, "Clear A"));
  await press("Enter");
  await tabTo(canvas(page));
  await press(
    "n n a n n Backspace ArrowRight e ArrowRight Enter a Enter e ArrowRight Enter a Enter e ArrowLeft Enter a Enter",
  );
  await expect(card(page, "Machine")).toContainText("DFA, 3 states");
  await tabTo(field(page, "Word"));
  await page.keyboard.type("aaa");
  await expect(card(page, "Word")).toContainText("Accepted");

  for (const name of ["Minimise", "Replace A"]) {
    await tabTo(button(page, name));
    await press("Enter");
  }
  await expect(card(page, "Machine")).toContainText("DFA, 2 states");
  await press("Control+z");
  await expectText(page, ODD);
});

test("cancelling an edit changes nothing", async ({ page }) => {
  await button(page, "Table").click();
  await state(page, "1").dblclick();
  await field(page, "Name").fill("other");
  await page.keyboard.press("Escape");
  await page.keyboard.press("e");
  await state(page, "4").click();
  await field(page, "Label from 1 to 4").fill("a,,");
  await expect(page.getByRole("alert")).toContainText("Expected a symbol");
  await button(page, "Cancel").click();
  await field(page, "From 2 on a").fill("4");
  await page.keyboard.press("Escape");
  await field(page, "From 2 on a").blur();
  await expect(field(page, "From 2 on a")).toHaveValue("3");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("leaving a field keeps what was typed in it", async ({ page }) => {
  await state(page, "1").dblclick();
  await field(page, "Name").fill("first");
  await canvas(page).click({ position: { x: 20, y: 20 } });
  await expect(state(page, "first")).toBeVisible();
});

test("the table, the text and the diagram stay in step, and names stay text", async ({ page }) => {
  await button(page, "Table").click();
  await field(page, "From 4 on a").fill("<b>");
  await page.keyboard.press("Enter");
  await expect(state(page, "<b>")).toHaveText("<b>");
  await expect(field(page, "From 4 on a")).toBeFocused();
  await page.getByRole("checkbox", { name: "<b> accepts" }).click();
  await expect(state(page, "<b>").locator("ellipse")).toHaveCount(2);

  await button(page, "Text").click();
  await field(page, "Machine text").fill('start: 1\n1 -> 2: a-e, ","');
  await expect(canvas(page).locator(".label")).toHaveText(['a-e, ","']);
  await field(page, "Machine text").fill("start: 1\n1 -> 2 a");
  await expect(page.locator("mark.fault")).toHaveText("a");
  await expect(canvas(page).locator("[data-state]")).toHaveCount(2);
  await button(page, "Go back to the last good text").click();
  await button(page, "Table").click();
  await expect(field(page, "From 1 on c")).toHaveValue("2");
});

test("dragging a state re-routes only its edges, and the sheet pans and zooms", async ({ page }) => {
  const routes = () =>
    canvas(page)
      .locator(".edge .line")
      .evaluateAll((lines) => lines.map((line) => line.getAttribute("d")));
  const [before, [x, y]] = [await routes(), await centre(state(page, "4"))];
  await drag(page, [x, y], [x + 30, y + 70]);
  expect((await routes()).map((route, edge) => route === before[edge])).toEqual([true, true, true, false]);

  await drag(page, [x, y - 100], [x - 50, y - 100]);
  expect((await centre(state(page, "4")))[0]).toBeCloseTo(x - 20, -1);
  const { width } = await state(page, "4").boundingBox();
  await button(page, "Zoom in").click();
  expect((await state(page, "4").boundingBox()).width).toBeCloseTo(width * 1.25, -1);
  await button(page, "Tidy").click();
  await arranged(page);
  expect((await centre(state(page, "4")))[1]).toBeCloseTo((await centre(state(page, "3")))[1], -1);
});

test("every example is drawn cleanly, as stored and as Graphviz tidies it", async ({ page }) => {
  await button(page, "Examples").click();
  await page.locator("[data-example]").first().waitFor();
  for (const example of await page.locator("[data-example]").all()) {
    await example.click();
    expect(await diagramFaults(page)).toEqual([]);
    await button(page, "Tidy").click();
    await arranged(page);
    expect(await diagramFaults(page)).toEqual([]);
    await button(page, "Examples").click();
  }
});

test("random machines of up to 15 states are drawn cleanly", async ({ page }) => {
  test.slow();
  let seed = 1870;
  const below = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  await button(page, "Text").click();
  for (let machine = 0; machine < 28; machine++) {
    const states = 2 + (machine % 14);
    const name = (n) => `${["m", "state"][machine % 2]}${machine}_${n}`.slice(machine % 3 ? 1 : 0);
    const edges = Array.from(
      { length: 2 * states },
      (_, n) => `${name(n % states)} -> ${name(below(states))}: ${["a", "b", "ε", "coin, 0-9"][below(4)]}`,
    );
    await field(page, "Machine text").fill([`start: ${name(0)}`, ...edges].join("\n"));
    await expect(canvas(page).locator("[data-state]")).toHaveCount(states);
    await arranged(page);
    expect(await diagramFaults(page), `machine ${machine}`).toEqual([]);
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`the workbench fits a laptop's screen, and axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await state(page, "2").click();
    await expectNoScroll(page, "Height");
    await expectAccessible(page);
    await button(page, "Minimise").click();
    await button(page, "Replace A").waitFor();
    await arranged(page);
    await expectAccessible(page);
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("a machine is drawn by touch", async ({ page }) => {
    for (const name of ["Clear A", "State"]) await button(page, name).tap();
    for (const x of [90, 260]) await canvas(page).tap({ position: { x, y: 140 } });
    for (const name of ["Accepting", "Edge"]) await button(page, name).tap();
    for (const name of ["q0", "q1"]) await state(page, name).tap();
    await expect(field(page, "Label from q0 to q1")).toBeFocused();
    await page.keyboard.type("x");
    await button(page, "OK").tap();
    await expectVerdicts(page, { x: "Accepted" });
    await expectNoScroll(page, "Width");
  });
});
