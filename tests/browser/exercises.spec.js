import { folder } from "../node/zip.js";
import {
  check,
  downloaded,
  ENDS_IN_AB,
  expectMarks,
  JFLAP,
  markClass,
  RIGHT,
  task,
  turn,
  typeMachine,
  WRONG,
} from "./exercises.js";
import { test } from "./guest.js";
import {
  button,
  card,
  expect,
  expectAccessible,
  expectActive,
  expectNoScroll,
  field,
  goTo,
  openExample,
  phone,
  settled,
  watch,
} from "./site.js";

test("a teacher sets an exercise, a student solves it, and the class is marked", async ({
  page,
  browser,
  origins,
}, info) => {
  await page.goto("./#/automata");
  await typeMachine(page, ENDS_IN_AB);
  await button(page, "Set exercise").click();
  await expect(page.getByRole("dialog")).toContainText("The reference answer is not secret");
  await field(page, "Prompt").fill("Words that end in <b>ab</b>");
  await page.getByLabel("Deterministic").check();
  await page.getByLabel("Most states").fill("2");
  await expect(page.getByRole("dialog")).toContainText("the least DFA for this has 3 states");
  await page.getByLabel("Most states").fill("3");
  await expectAccessible(page);
  await button(page, "Start a new sheet").click();
  await typeMachine(page, "start: teacher");
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");

  const student = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  watch(student, origins, page.faults);
  await student.goto(link);
  await expect(task(student)).toContainText("Words that end in <b>ab</b>");
  await expect(student.locator("[data-state]")).toHaveCount(0);
  await typeMachine(student, WRONG);
  await check(student, "Wrong. It accepts aba, but should reject it.");
  await button(student, "Play it").click();
  await expect(field(student, "Word")).toHaveValue("aba");
  await expect(card(student, "Timeline")).toContainText("Symbol 3 of 3");
  await expectActive(student, ["z"]);
  await typeMachine(student, RIGHT);
  await check(student, "Correct.");
  const sheet = await downloaded(student, "Save");
  await button(student, "Hand in").click();
  await field(student, "Your name").fill("Student 7");
  const answer = await downloaded(student, "Save this answer");
  expect(JSON.parse(answer).title).toBe("Student 7 answer 1");
  await student.goto("about:blank");
  await student.goto(link);
  await expect(student.locator("[data-state]")).toHaveCount(3);
  await student.context().close();

  const files = {
    "a/answer.json": answer,
    "b.json": sheet,
    "c.jff": JFLAP,
    "d.txt": WRONG,
    "e.pdf": Buffer.from([37, 80, 0, 255]),
    "f.txt": ENDS_IN_AB,
    ".DS_Store": "x",
  };
  await markClass(page);
  await page.locator("[webkitdirectory]").setInputFiles(folder(info.outputPath("class"), files));
  await expectMarks(page, ["a|1 ✓|1", "b|1 ✓|1", "c|0 ?|0", "d|0 ×|0", "e|0 ?|0", "f|0 ×|0"]);
  await expectAccessible(page);
  const marks = String(await downloaded(page, "Download CSV"));
  expect(marks).toContain('"d","",0,0,1,,"","Wrong. It accepts “aba”, but should reject it.');
  expect(marks).toMatch(/^"c",.*a,b/m);

  await button(page, "d, exercise 1: 0, wrong").click();
  await expect(field(page, "Word")).toHaveValue("aba");
  await expect(page.locator("[data-state]")).toHaveCount(3);
  await button(page, "Back to the class").click();
  await button(page, "Mark a class").click();
  await expect(page.locator('[data-state="teacher"]')).toBeVisible();
});

test("each kind of counterexample shows in the student's own editor", async ({ page }) => {
  await page.goto("./#/exercises");
  await settled(page);
  await expectNoScroll(page, "Height");
  await turn(page, 4);
  await field(page, "Expression").fill("(a|ba)*");
  await check(page, "It rejects b,");
  await button(page, "Play it").click();
  await expect(card(page, "Word")).toContainText("Rejected");

  await turn(page, 8);
  await field(page, "Premises").fill("fish is not mammal.");
  await check(page, "They keep the slip whale, not mammal, fish");
  await button(page, "Follow the slip").click();
  await expect(page.locator(".verdicts")).toContainText("in viewnot mammal, fish");

  await turn(page, 10);
  await field(page, "Formula").fill("p and (q or r)");
  await check(page, "It is false when p = 0, q = 1, r = 1");
  await button(page, "Show the row").click();
  await expect(page.locator("tr[aria-current] td")).toHaveText(["0", "1", "1", "0"]);

  await turn(page, 14);
  await field(page, "Grammar").fill("S -> aSa | bSb | a | b | eps");
  await check(page, /Passed\. It passed \d+ words/);
  await page.reload();
  await expect(button(page, "Exercise 14, right")).toBeVisible();
  await expect(button(page, "Exercise 10, not right yet")).toBeVisible();
  await page.emulateMedia({ colorScheme: "dark" });
  await expectAccessible(page);
});

test("exercises from several views make one sheet, which can be revised", async ({ page }) => {
  await page.goto("./#/piano");
  await button(page, "Set exercise").click();
  await field(page, "Prompt").fill("Iron");
  await field(page, "Title of a new sheet").fill("Week 3");
  await button(page, "Start a new sheet").click();
  await goTo(page, "Automata", "Finite automata");
  await button(page, "Subset construction").click();
  await button(page, "Keep as new").click();
  await button(page, "Set exercise").click();
  await field(page, "Prompt").fill("Make it deterministic");
  await page.getByLabel("Deterministic").check();
  await button(page, "Give students A to start from").click();
  await button(page, "Add to “Week 3”").click();

  await expect(page.locator("[data-state]")).toHaveCount(4);
  await check(page, "The tab Answer is still empty");
  await button(page, "Subset construction").click();
  await button(page, "Keep as new").click();
  await check(page, "Correct.");
  await button(page, "For teachers").click();
  await button(page, "Edit exercise").click();
  await button(page, "Move earlier").click();
  await expect(button(page, "Exercise 1, right")).toBeVisible();
  await page
    .locator(".masthead [type=file]")
    .setInputFiles({ name: "mine.jff", mimeType: "text/xml", buffer: Buffer.from(JFLAP) });
  await check(page, "It accepts the empty word");

  await goTo(page, "Automata", "Turing machines");
  await openExample(page, "busy-beaver");
  await button(page, "Set exercise").click();
  await expect(page.getByRole("dialog")).toContainText("does not finish on the empty word");
});

test("a widget holds an exercise that a script made, and tells its host the result", async ({
  page,
  baseURL,
  visit,
}) => {
  const widget = await visit("<logical-piano></logical-piano>");
  await widget.evaluate(async (element, url) => {
    const { default: init, exercise, Machine } = await import(url);
    await init();
    window.results = [];
    document.addEventListener("result", ({ detail }) => window.results.push(detail));
    await element.setDocument(exercise({ prompt: "Ends in ab", reference: Machine.fromRegex("(a|b)*ab") }));
  }, `${baseURL}logical-piano.js`);
  await typeMachine(page, WRONG);
  await check(page, "Wrong.");
  const feedback = "It accepts “aba”, but should reject it.";
  expect(await page.evaluate(() => window.results)).toEqual([
    { number: 1, correct: false, score: 0, feedback, witness: ["a", "b", "a"] },
  ]);
});

test("an iframe keeps a student's progress", async ({ page }) => {
  await page.goto("./embed.html#/exercises");
  await typeMachine(page, RIGHT);
  await check(page, "Correct.");
  await page.reload();
  await expect(button(page, "Exercise 1, right")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);
  test("an exercise is answered by touch", async ({ page }) => {
    await page.goto("./#/exercises");
    await button(page, "Exercise 9").tap();
    await expect(button(page, "Inverse problem")).toHaveCount(0);
    for (const key of ["As", "=>", "Ba", ".", "Bs", "=>", "Ca", "."]) await page.locator(`[data-key="${key}"]`).tap();
    await button(page, "Check").tap();
    await expect(task(page).getByText("Correct")).toBeInViewport();
    await expectNoScroll(page, "Width");
  });
});
