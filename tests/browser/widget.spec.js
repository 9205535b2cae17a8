import { readFileSync } from "node:fs";
import { DOCUMENTED_SITE, manual, test } from "./guest.js";
import {
  button,
  card,
  expect,
  expectAccessible,
  expectActive,
  expectNoScroll,
  field,
  idle,
  settled,
  VIEWS,
} from "./site.js";
import { excuseTraps, trapOn } from "./traps.js";

const IRON = '<logical-piano view="piano">iron is metal. metal is not wood.</logical-piano>';
const NFA = "start: p\naccept: q\np -> p: a\np -> q: b";
const automaton = (attributes = "") => `<logical-piano view="automata" word="aab" ${attributes}>${NFA}</logical-piano>`;
const set = (widget, name, value) =>
  widget.evaluate(
    (element, [name, value]) => (value === null ? element.removeAttribute(name) : element.setAttribute(name, value)),
    [name, value],
  );
const saved = async (widget) => JSON.parse(await widget.evaluate((element) => element.getDocument()));

test("the sample lecture runs its seven views from another origin, with their workers, layout and fonts", async ({
  page,
  visit,
}) => {
  const lecture = readFileSync("dist/lecture.html", "utf8").match(/<main>.*<\/main>/s)[0];
  const widgets = await visit(lecture);
  expect(await widgets.evaluateAll((all) => all.map((element) => element.getAttribute("view")))).toEqual([
    "piano",
    "automata",
    "compose",
    "pushdown",
    "sequential",
    "logic",
    "grammar",
  ]);
  for (const widget of await widgets.all()) await settled(widget);
  await expect(widgets.nth(0).locator('[data-position="1"]')).toHaveCount(8);
  await expect(widgets.nth(1).locator("[data-state]")).toHaveCount(3);
  await expect(widgets.nth(3)).toContainText("Accepted in 5 moves");
  await expect(widgets.nth(4).locator(".boxes li")).toHaveText(["to", "be", "or", "not", "to", "be"]);
  await expect(widgets.nth(5)).toContainText("Tautology.");
  await expect(widgets.nth(6).locator(".leaf")).toHaveText([..."aabb"]);
  const loaded = () => [
    ...new Set([...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family)),
  ];
  await expect.poll(() => page.evaluate(loaded)).toEqual(["LogicalPianoSans", "LogicalPianoSerif"]);
  await expectAccessible(page);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    widgets.nth(1).getByLabel("Export the diagram").selectOption("PNG"),
  ]);
  expect(readFileSync(await download.path()).toString("latin1", 1, 4)).toBe("PNG");
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoScroll(page, "Width");
});

for (const { 1: snippet, index } of (readFileSync("README.md", "utf8") + manual).matchAll(/```html\n(.*?)```/gs)) {
  test(`the docs' snippet at ${index} runs: ${snippet.match(/<(logical-piano|iframe)[^>]*>/)[0]}`, async ({
    page,
    baseURL,
    visit,
  }) => {
    const files = { "week3/parity.jff": readFileSync("static/examples/automata/parity.json") };
    await visit(snippet.replaceAll(DOCUMENTED_SITE, baseURL), files);
    const scope = snippet.includes("<iframe") ? page.frameLocator("iframe") : page;
    await settled(scope);
    await expect(scope.getByRole("alert")).toHaveCount(0);
  });
}

test("after a trap every widget says so", async ({ page, visit }) => {
  const widgets = await visit(IRON + automaton());
  for (const widget of await widgets.all()) await settled(widget);
  await page.evaluate(trapOn, "dodo");
  await field(widgets.first(), "Premises").fill("dodo is bird.");
  for (const widget of await widgets.all()) await expect(widget).toContainText("Its engine has stopped.");
  excuseTraps(page);
});

test("content comes from a file of any format, and follows the attributes and the text", async ({ visit }) => {
  const files = { "a.csv": "state,a\n->p,q\n*q,q", "b.cnf": "p cnf 2 1\n1 -2 0" };
  const widget = await visit('<logical-piano src="a.csv"></logical-piano>', files);
  await expect(widget.locator("[data-state]")).toHaveCount(2);
  await set(widget, "src", "b.cnf");
  await expect(widget).toContainText("True in 3 of 4 rows");
  await set(widget, "src", null);
  await set(widget, "view", "compose");
  await expect(field(widget, "Program")).toHaveValue(/node CE/);
  await widget.evaluate((element) => {
    element.textContent = "node Same(x: bool) returns (y: bool); let y = x; tel";
  });
  await expect(field(widget, "Program")).toHaveValue(/node Same/);
});

test("Share's two snippets show the work at its step", async ({ page, visit }) => {
  await page.goto("./#/automata");
  await field(page, "Word").fill("bab");
  await button(page, "Step back").click();
  await button(page, "Share").click();
  const snippets = [];
  for (const form of ["Widget", "Iframe"]) {
    await button(page, form).click();
    if (form === "Iframe") await button(page, "Read-only").click();
    snippets.push(await field(page, "Snippet").inputValue());
  }
  await expect(await visit(snippets[0])).toContainText("Symbol 2 of 3");
  await visit(snippets[1]);
  await expect(card(page.frameLocator("iframe"), "Timeline")).toContainText("Symbol 2 of 3");
  await expect(button(page.frameLocator("iframe"), "Undo")).toHaveCount(0);
});

test("theme, readonly, panels and autoplay each take effect when changed, and keep the work", async ({ visit }) => {
  const widget = await visit(automaton());
  await field(widget, "Word").fill("ab");
  const paper = widget.locator(".widget");
  await set(widget, "theme", "dark");
  await expect(paper).toHaveCSS("background-color", "rgb(25, 22, 19)");
  await set(widget, "theme", "light");
  await expect(paper).toHaveCSS("background-color", "rgb(246, 241, 231)");

  await set(widget, "readonly", "");
  await expect(button(widget, "Tidy")).toHaveCount(0);
  await set(widget, "readonly", null);
  await expect(button(widget, "Tidy")).toBeVisible();

  await set(widget, "panels", "timeline");
  await expect(widget.getByRole("region")).toHaveCount(2);
  await set(widget, "panels", "timeline nonsense");
  await expect(widget.getByRole("alert")).toContainText("There is no panel “nonsense”");
  await set(widget, "panels", null);
  await expect(widget.getByRole("alert")).toHaveCount(0);

  await set(widget, "autoplay", "");
  await expect(card(widget, "Timeline")).toContainText("Symbol 1 of 2");
  await expectActive(widget, ["q"]);
});

for (const view of VIEWS) {
  test(`no control of a read-only ${view} changes the machine`, async ({ page, visit }) => {
    const widget = await visit(`<logical-piano view="${view}" readonly></logical-piano>`);
    await settled(widget);
    const machine = async () => {
      const document = await saved(widget);
      const work = document[view] ?? document.eilenberg ?? document.polish;
      return JSON.stringify(
        work.text ?? work.language ?? work.states ?? work.machines.map(({ text, grammar }) => [text, grammar]),
      );
    };
    const before = await machine();
    const controls = widget
      .locator("button:not([data-slip], [data-cell], [inert] *), textarea, input:not([type])")
      .filter({ visible: true });
    // From the last, so that a control which changes the stage does not hide those that are still to come.
    for (let index = await controls.count(); index-- > 0; ) {
      await controls.evaluateAll((all, index) => all[index]?.focus() ?? all[index]?.click(), index);
      await page.keyboard.type("6");
    }
    expect(await machine()).toBe(before);
  });
}

test("methods get, set, step and reset, and events tell the host", async ({ page, visit }) => {
  const widget = await visit(automaton());
  const told = await widget.evaluate(async (element) => {
    window.heard = [];
    for (const name of ["step", "change"]) document.addEventListener(name, ({ detail }) => window.heard.push(detail));
    element.step();
    element.step(2);
    await element.step(-1);
    return window.heard.splice(0);
  });
  expect(told).toEqual([1, 3, 2].map((step) => ({ step, steps: 3 })));

  await field(widget, "Word").fill("b");
  const changed = () =>
    window.heard.flatMap(({ document }) => (document ? JSON.parse(document).automata.machines[0].word : []));
  await expect.poll(() => page.evaluate(changed)).toEqual(["b"]);
  await widget.evaluate((element) => element.reset());
  await expect(card(widget, "Timeline")).toContainText("Symbol 0 of 3");

  const refusal = await widget.evaluate((element) =>
    element.setDocument("p ->").catch(({ kind, line }) => ({ kind, line })),
  );
  expect(refusal).toEqual({ kind: "syntax", line: 1 });
  expect((await saved(widget)).automata.machines[0].text).toBe(NFA);
  await widget.evaluate(
    (element, file) => element.setDocument(file),
    readFileSync("tests/frozen/v1-piano.json", "utf8"),
  );
  expect(await saved(widget)).toEqual(JSON.parse(readFileSync("tests/frozen/v1-piano.json")));
});

test("styles leak neither way, and it fits its container", async ({ page, visit }) => {
  const look = (widget) =>
    widget
      .locator(".frame, .frame :is(button, h2, text, .line, .paper)")
      .evaluateAll((all) =>
        all.map((element) =>
          ["font", "color", "letterSpacing", "textTransform", "direction", "stroke", "width"].map(
            (name) => getComputedStyle(element)[name],
          ),
        ),
      );
  const body = `<link rel="stylesheet" href="host.css"><div id="box">${IRON}</div><button class="card primary">Host</button>`;
  const box = "#box { width: 700px } logical-piano { height: 400px }";
  const widget = await visit(body, { "host.css": box });
  await settled(widget);
  await page.evaluate(() => document.fonts.ready);
  const plain = await look(widget);
  await expect(button(page, "Host")).toHaveCSS("font-family", "Arial");
  await expect(page.locator("html")).toHaveCSS("font-size", "16px");
  expect(await widget.locator(".widget").boundingBox()).toMatchObject({ width: 700, height: 400 });
  expect(await widget.locator(".widget").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);

  const loud = `* { font: italic 31px monospace !important; color: red; letter-spacing: 4px;
    text-transform: uppercase; direction: rtl; --ink: red; --stroke: red }`;
  await settled(await visit(body, { "host.css": `${box} ${loud}` }));
  await expect.poll(() => look(widget)).toEqual(plain);
});

test("it leaves the host's address, storage, scrolling and keys alone until it has the focus", async ({
  page,
  visit,
}) => {
  const widgets = await visit(`${IRON}${automaton()}<p>${"Notes. ".repeat(3000)}</p>`);
  await settled(widgets.nth(1));
  await page.evaluate(() => {
    window.keys = [];
    addEventListener("keydown", (event) => window.keys.push(event.defaultPrevented ? "taken" : event.key));
  });
  for (const key of ["6", "ArrowLeft", "f"]) await page.keyboard.press(key);
  await expect(card(widgets.nth(0), "Timeline")).toContainText("Key 8 of 8");

  await card(widgets.nth(0), "This step").click();
  for (const key of ["6", "ArrowLeft", "x"]) {
    await idle(page);
    await page.keyboard.press(key);
  }
  await expect(card(widgets.nth(0), "Timeline")).toContainText("Key 8 of 9");
  await expect(card(widgets.nth(1), "Timeline")).toContainText("Symbol 0 of 3");

  await page.evaluate(() => scrollTo(0, 2500));
  await widgets.nth(1).evaluate((element) => element.step(2).then(() => element.reset()));
  const host = () => [
    window.keys,
    location.search + location.hash,
    localStorage.length + sessionStorage.length,
    scrollY,
  ];
  expect(await page.evaluate(host)).toEqual([["6", "ArrowLeft", "f", "x"], "?week=3#intro", 0, 2500]);
});

test("ten widgets share one download, and one with bad content stops no other", async ({ page, visit }) => {
  const fetched = [];
  page.on("request", (request) => request.url().startsWith("http") && fetched.push(new URL(request.url()).pathname));
  const bad = '<logical-piano view="automata">start: p\np -&gt; &lt;b&gt;</logical-piano>';
  const widgets = await visit(bad + automaton().repeat(9));
  await expect(widgets.first().getByRole("alert")).toContainText("Line 2, column");
  await expect(page.locator("[data-state]")).toHaveCount(18);
  for (const widget of (await widgets.all()).slice(1)) await settled(widget);
  expect(fetched).toEqual([...new Set(fetched)]);
});

test("removing a widget frees it and its workers, and putting it back keeps its work", async ({ page, visit }) => {
  const widget = await visit('<logical-piano view="polish">p or q</logical-piano>');
  await field(widget, "Formula").fill("p or not p");
  await expect(widget).toContainText("Tautology.");
  const element = await widget.elementHandle();
  await element.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((element) => document.body.append(element));
  await expect(field(widget, "Formula")).toHaveValue("p or not p");

  await page.evaluate(async () => {
    const other = Object.assign(document.createElement("logical-piano"), { textContent: "A is B" });
    await document.body.appendChild(other).step(-1);
    other.remove();
    window.gone = new WeakRef(other);
  });
  const isAlive = () => page.requestGC().then(() => page.evaluate(() => window.gone.deref() !== undefined));
  await expect.poll(isAlive).toBe(false);
});
