// A sheet's packages, each run where it is meant to run, and its progress through a corrected copy.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { host } from "../../scripts/host.js";
import { folder, unzip } from "../node/zip.js";
import { check, downloaded, frozen, JFLAP, openSheet, RIGHT, task, turn, typeMachine, WRONG } from "./exercises.js";
import { button, expect, field, listen, stop, test } from "./site.js";

// A course page. `launch` opens the package in a frame, and `calls` records what it asks of the run-time.
const COURSE = `<!doctype html><link rel="icon" href="data:,"><script src="scorm12.js"></script>
<script>
  function launch(href, suspendData) {
    const runtime = new Scorm12API({ logLevel: 5 });
    if (suspendData) runtime.loadFromJSON({ suspend_data: suspendData, core: { entry: "resume" } });
    const calls = [];
    const API = new Proxy({}, { get: (_, name) => (...args) => {
      const result = runtime[name](...args);
      calls.push({ name, args, error: runtime.LMSGetLastError() });
      return result;
    } });
    Object.assign(window, { API, calls, runtime });
    document.body.append(Object.assign(document.createElement("iframe"), { src: href, width: 1300, height: 720 }));
  }
</script><body>`;

test("the SCORM package reports its score to scorm-again, and resumes", async ({ page, origins }, info) => {
  await openSheet(page, frozen("v3-practice.json"), "end in ab");
  await button(page, "Share").click();
  const files = unzip(await downloaded(page, "Download a SCORM package"));
  const manifest = String(files["imsmanifest.xml"].content);
  const listed = [...manifest.matchAll(/<file href="(.*?)"/g)].map(([, href]) => href);
  expect(["imsmanifest.xml", ...listed]).toEqual(Object.keys(files));
  const href = `package/${manifest.match(/scormtype="sco" href="(.*?)"/)[1]}`;

  const runtime = readFileSync("node_modules/scorm-again/dist/scorm12.js");
  const root = folder(info.outputPath("course"), { "index.html": COURSE, "scorm12.js": runtime });
  folder(join(root, "package"), files);
  const server = host(`${root}/`);
  const course = await listen(server);
  // The package must stand without the site.
  await page.goto("about:blank");
  origins.splice(0, 1, course);
  const frame = page.frameLocator("iframe");
  const launch = async (suspendData) => {
    await page.goto(course);
    await page.evaluate((args) => launch(...args), [href, suspendData]);
  };
  const cmi = () => page.evaluate(() => JSON.parse(JSON.stringify(runtime.cmi)));
  const close = async () => {
    await page.evaluate(() => document.querySelector("iframe").remove());
    const calls = await page.evaluate(() => calls);
    const names = calls.map(({ name }) => name);
    expect([names[0], names.indexOf("LMSFinish")]).toEqual(["LMSInitialize", names.length - 1]);
    expect(calls.filter(({ args, error }) => error !== "0" || args.some((arg) => typeof arg !== "string"))).toEqual([]);
  };

  await launch();
  await typeMachine(frame, RIGHT);
  await check(frame, "Correct.");
  await expect(frame.getByText("Your score of 30.77% has gone to the course.")).toBeVisible();
  await turn(frame, 3);
  await field(frame, "Formula").fill("q and p");
  await expect(button(frame, "Start again")).toBeEnabled();
  await close();
  const { core, suspend_data } = await cmi();
  expect(core).toMatchObject({
    score: { raw: "30.77", min: "0", max: "100" },
    lesson_status: "incomplete",
    exit: "suspend",
  });
  expect(suspend_data.length).toBeLessThanOrEqual(4096);

  await launch(suspend_data);
  await expect(button(frame, "Exercise 1, right")).toBeVisible();
  await expect(field(frame, "Formula")).toHaveValue("q and p");
  await check(frame, "Correct.");
  await turn(frame, 2);
  const { reference } = JSON.parse(frozen("v3-practice.json")).exercises.items[1];
  await typeMachine(frame, reference.eilenberg.machines[0].text);
  await check(frame, "Passed.");
  await close();
  expect((await cmi()).core).toMatchObject({ score: { raw: "100" }, lesson_status: "completed" });

  await page.goto(course + href);
  await expect(page.getByText("your score is not being kept")).toBeVisible();
  await expect(task(page)).toContainText("end in ab");
  await page.goto("about:blank");
  stop(server);
});

test("the autograder runs in a folder laid out as Gradescope's", async ({ page }, info) => {
  await openSheet(page, frozen("v3-practice.json"), "end in ab");
  await button(page, "Share").click();
  await button(page, "Assessed copy").click();
  const root = info.outputPath("autograder");
  folder(join(root, "source"), unzip(await downloaded(page, "Download a Gradescope autograder")));
  copyFileSync(join(root, "source/run_autograder"), join(root, "run_autograder"));
  // This Node.js is recent, so there is nothing to install.
  execFileSync(join(root, "source/setup.sh"));
  const grade = (files) => {
    rmSync(join(root, "submission"), { recursive: true, force: true });
    folder(join(root, "submission"), { ".hidden": "", ...files });
    execFileSync(join(root, "run_autograder"), { stdio: "ignore" });
    return JSON.parse(readFileSync(join(root, "results/results.json")));
  };
  const scores = ({ tests }) => tests.map(({ number, score, max_score, status }) => [number, score, max_score, status]);

  const results = grade({ "answers.json": frozen("v3-answered.json"), "logic/q3.txt": "q & p", "photo.png": "x" });
  expect(scores(results)).toEqual([
    ["1", 2, 2, "passed"],
    ["2", 0, 3, "failed"],
    ["3", 1.5, 1.5, "passed"],
  ]);
  expect(results).toMatchObject({
    score: 3.5,
    output_format: "text",
    test_output_format: "text",
    test_name_format: "text",
  });
  expect(results.output).toContain("photo.png was not marked");
  expect(grade({ "q1.jff": JFLAP }).tests[0].output).toMatch(/should reject it.*a,b/s);
  expect(grade({})).toMatchObject({ score: 0, output: "Nothing could be marked. There are no files to mark." });
  expect(grade({ "work.zip": "PK\x03\x04" }).output).toContain("damaged");
});

for (const address of ["./", "./embed.html"]) {
  test(`progress on a released sheet outlasts a corrected prompt, at ${address}`, async ({ page }) => {
    const reference = (text) => ({ automata: { machines: [{ text }] } });
    const link = (...prompts) => {
      const items = [RIGHT, WRONG].map((text, at) => ({
        prompt: prompts[at],
        kind: "automaton",
        reference: reference(text),
      }));
      const sheet = { format: "logical-piano", version: 2, title: "Week 1", exercises: { items } };
      return `${address}#/exercises?step=0&doc=${deflateSync(JSON.stringify(sheet)).toString("base64url")}`;
    };
    await page.goto(link("Draw itt", "Draw itt"));
    await turn(page, 2);
    await typeMachine(page, WRONG);
    await check(page, "Correct.");
    await page.goto("about:blank");
    await page.goto(link("Draw itt", "Draw that"));
    await expect(button(page, "Exercise 2, right")).toBeVisible();
    await expect(task(page)).toContainText("Draw that");
    await expect(page.locator("[data-state]")).toHaveCount(3);
  });
}
