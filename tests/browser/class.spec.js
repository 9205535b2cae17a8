import { folder, zip } from "../node/zip.js";
import {
  check,
  choose,
  downloaded,
  drop,
  ENDS_IN_AB,
  expectMarks,
  file,
  frozen,
  JFLAP,
  markClass,
  openSheet,
  RIGHT,
  task,
  turn,
  typeMachine,
  WRONG,
} from "./exercises.js";
import { button, card, expect, expectAccessible, expectNoScroll, field, phone, test, watch } from "./site.js";

const cell = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}:`) });

async function set(page, prompt, points, use) {
  await field(page, "Prompt").fill(prompt);
  await field(page, "Points").fill(points);
  await button(page, use).click();
  await expect(task(page)).toContainText(prompt);
}

test("from setting three exercises to a filled Canvas gradebook", async ({ page, browser, origins }) => {
  await page.goto("./#/automata");
  await typeMachine(page, ENDS_IN_AB);
  await button(page, "Set exercise").click();
  await page.getByLabel("Deterministic").check();
  await field(page, "Sample words").fill("aab\nba");
  await field(page, "Title of a new sheet").fill("Week 3");
  await set(page, "Ends in abb", "5", "Start a new sheet");
  // The next two have the same prompt.
  for (const [premises, points] of [
    ["iron is metal.", "3"],
    ["whale is not fish.", "2"],
  ]) {
    await page.goto("./#/piano");
    await field(page, "Premises").fill(premises);
    await button(page, "Set exercise").click();
    await set(page, "Say what the lecture said", points, "Add to “Week 3”");
  }
  await button(page, "Share").click();
  await button(page, "Assessed copy").click();
  const copy = String(await downloaded(page, "Save the assessed copy"));
  expect(copy).not.toMatch(/reference|->|is metal|is not fish/);
  const link = await field(page, "Link").inputValue();
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  const student = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  watch(student, origins, page.faults);
  await student.goto(link);
  await expect(task(student)).toContainText("It is worth 5 points.It should accept aab. It should reject ba.");
  await expect(button(student, "For teachers")).toHaveCount(0);
  expect(String(await downloaded(student, "Save"))).toBe(copy);
  await typeMachine(student, ENDS_IN_AB);
  await check(student, "It must be deterministic");
  await typeMachine(student, "start: p\naccept: p\np -> p: a, b");
  await check(student, "It accepts ba, but should reject it.");
  await typeMachine(student, WRONG);
  await check(student, "No fault so far. It is right on 2 sample words. It meets the conditions.");
  await turn(student, 2);
  await field(student, "Premises").fill("not metal is not iron.");
  await turn(student, 3);
  await field(student, "Premises").fill("fish is not whale.");
  await button(student, "Hand in").click();
  await expect(button(student, "Save all my answers")).toBeDisabled();
  await field(student, "Your name").fill("Student A");
  await expectAccessible(student);
  const all = await downloaded(student, "Save all my answers");
  const third = await downloaded(student, "Save this answer");
  await student.context().close();

  await markClass(page);
  await turn(page, 1);
  await button(page, "Edit exercise").click();
  await field(page, "Prompt").fill("Ends in ab");
  await button(page, "Keep the changes").click();
  const submissions = zip({
    "astudent_101_9001_student-a-answers.json": all,
    "bstudent_LATE_102_9002_q1.txt": WRONG,
    "bstudent_LATE_102_9005_q1-1.txt": RIGHT,
    "bstudent_LATE_102_9003_mine.json": third,
    "cstudent_103_9004_work.zip": zip({ "q1.jff": JFLAP, "iron.txt": "iron is metal.", "__MACOSX/._q1.jff": "x" }),
  });
  await choose(page, "Choose a zip or files", file("submissions.zip", submissions));
  await expectMarks(page, [
    "astudent|101|0 ×|3 ✓|2 ✓|5",
    "bstudent late|102|5 ✓|–|2 ✓|7",
    "cstudent 1 file not marked|103|0 ?|–|–|0",
  ]);
  await expect(card(page, "Commonest counterexamples")).toContainText("aba1 student");
  await expectAccessible(page);
  await expectNoScroll(page, "Height");

  await page.getByLabel("Exercise for iron.txt").selectOption({ index: 2 });
  await cell(page, "astudent, exercise 1").click();
  await expect(field(page, "Word")).toHaveValue("aba");
  await expect(page.locator("[data-state]")).toHaveCount(3);
  await field(page, "Points").fill("2.5");
  await expectAccessible(page);
  await button(page, "Next student").click();
  await expect(card(page, "Submission")).toContainText(
    "Correct. It accepts exactly the right words. It was handed in late.",
  );
  await button(page, "Back to the class").click();
  await expect(cell(page, "bstudent, exercise 1")).toBeFocused();
  const corrected = ["astudent|101|2.5 ✎|3 ✓|2 ✓|7.5", "bstudent late|102|5 ✓|–|2 ✓|7", "cstudent|103|0 ?|3 ✓|–|3"];
  await expectMarks(page, corrected);
  expect(String(await downloaded(page, "Download CSV"))).toContain('"astudent","101",2.5,3,2,7.5,10,');

  // The teacher's decisions outlast a reload.
  await page.reload();
  await markClass(page);
  await choose(page, "Choose a zip or files", file("submissions.zip", submissions));
  await expectMarks(page, corrected);

  const gradebook = (a, b, c) =>
    "Student,ID,SIS User ID,SIS Login ID,Section,Week 2 (6),Week 3 (7),Current Score\r\n" +
    "    Points Possible,,,,,5.00,20.00,(read only)\r\n" +
    `"C, Student",103,101,c,One,4.00,${c},80\r\n"D, Student",104,102,d,One,,,0\r\n` +
    `"A, Student",101,103,a,One,5.00,${a},100\r\n"B, Student",102,104,b,Two,1.00,${b},20\r\n`;
  await choose(page, "Fill a gradebook", file("grades.csv", gradebook("", "", "0.00")));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("This Canvas gradebook has 3 of the 3 students");
  await expect(dialog).toContainText("This replaces 1 grade");
  await expectAccessible(page);
  expect(String(await downloaded(page, "Download the filled gradebook"))).toBe(gradebook("15", "14", "6"));
  await button(page, "As they are").click();
  expect(String(await downloaded(page, "Download the filled gradebook"))).toBe(gradebook("7.5", "7", "3"));
});

test("a dropped folder is marked, and an endless machine in it stops nothing", async ({ page }, info) => {
  await page.goto("./#/exercises");
  await expect(task(page)).toBeVisible();
  const adder = "turing\nstart: r\naccept: h\nr -> r: !_, R\nr -> c: _, L\nc -> c: 1 / 0, L\nc -> h: !1 / 1, L";
  const files = Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`group/${100 + n}-q13.txt`, adder]));
  const endless = { "endless-q13.txt": "turing\nstart: p\np -> p: ~ / 1, R" };
  await drop(page, [folder(info.outputPath("class"), { ...endless, ...files })]);
  await expect(card(page, "Class")).toContainText("121 students, 121 answers.");
  await button(page, "1 to look at").click();
  await expect(page.locator(".marks tbody tr")).toHaveCount(1);
  await cell(page, "endless, exercise 13").click();
  await expect(card(page, "Submission")).toContainText("ran out of its budget");
});

test("a zip and its gradebook are dropped together, and a slow class can be cancelled", async ({ page }, info) => {
  await openSheet(page, frozen("v3-practice.json"), "end in ab");
  const endless = (n) => `pushdown\nstart: p${n}\np${n} -> p${n}: ε, ε / A; ε, ε / B`;
  const many = Array.from({ length: 1000 }, (_, n) => [`S_${n}_assignsubmission_file/q2.txt`, endless(n)]);
  const root = folder(info.outputPath("drop"), {
    "slow.zip": zip(Object.fromEntries(many)),
    "cut.zip": zip({ "q1.txt": RIGHT }).subarray(0, 70),
    "moodle.zip": zip({ "Student A_77_assignsubmission_file/q1.txt": RIGHT }),
    "grades.csv": "Identifier,Grade,Maximum grade\nParticipant 77,,6.50\n",
  });
  await drop(page, [`${root}/slow.zip`]);
  await expect(card(page, "Class")).toContainText(/\d+ of 1,000 answers marked/);
  await button(page, "Cancel").click();
  await expect(card(page, "Class")).toContainText("Cancelled.");
  await expect(button(page, "Download CSV")).toHaveCount(0);
  await drop(page, [`${root}/cut.zip`]);
  await expect(page.getByRole("alert")).toContainText("damaged or cut off");
  await drop(page, [`${root}/moodle.zip`, `${root}/grades.csv`]);
  expect(String(await downloaded(page, "Download the filled gradebook"))).toContain("Participant 77,2,6.50");
});

test("a file is looked at, assigned, and moved to another exercise", async ({ page }) => {
  await openSheet(page, frozen("v3-practice.json"), "end in ab");
  await markClass(page);
  await choose(
    page,
    "Choose a zip or files",
    file("all.zip", zip({ "A/q9.txt": RIGHT, "B/q1.txt": "start: <b>x</b>\np ->" })),
  );
  await button(page, "q9.txt").click();
  await expect(page.locator("[data-state]")).toHaveCount(3);
  await page.getByLabel("The exercise that it answers").selectOption({ index: 1 });
  await expect(card(page, "Submission")).toContainText("Correct.");
  await page.getByLabel("The exercise that it answers").selectOption({ label: "None: set it aside" });
  await expect(card(page, "Submission")).toContainText("No answer was found.");
  await button(page, "Use “q9.txt”").click();
  await button(page, "Next student").click();
  await expect(page.locator(".unread")).toHaveText("start: <b>x</b>\np ->");
  await button(page, "Back to the class").click();
  await expectMarks(page, ["A|2 ✓|–|–|2", "B|0 ?|–|–|0"]);
});

test.describe("on a phone", () => {
  test.use(phone);
  test("the table fits, and a cell opens", async ({ page }) => {
    await openSheet(page, frozen("v3-practice.json"), "end in ab");
    await markClass(page);
    await choose(page, "Choose a zip or files", file("a.json", frozen("v3-answered.json")));
    await expectMarks(page, ["Student A|2 ✓|0 ×|–|2"]);
    await expectNoScroll(page, "Width");
    await cell(page, "Student A, exercise 2").tap();
    await expect(card(page, "Submission")).toContainText("Wrong.");
    await expectNoScroll(page, "Width");
  });
});
