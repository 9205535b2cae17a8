import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { folder, zip } from "./zip.js";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url));
const RIGHT = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> y: a\nz -> x: b";
const JFLAP = `<structure><type>fa</type><automaton><state id="0" name="q0"><initial/><final/></state>
  <transition><from>0</from><to>0</to><read>a,b</read></transition></automaton></structure>`;

const cwd = folder(mkdtempSync(join(tmpdir(), "logical-piano-command-")), {
  "sheet.json": frozen("v3-practice.json"),
  "assessed.json": frozen("v3-assessed.json"),
  "right.txt": RIGHT,
  "comma.jff": JFLAP,
  "bad.txt": "start: p\np ->",
  "greek.txt": Buffer.from("S -> aSb | \xe5", "latin1"),
  "mealy.txt": 'mealy\nstart: p\np -> p: a / 1; "-" / 0',
  "class/Student A/all.json": frozen("v3-answered.json"),
  "class/Student B/q1.jff": JFLAP,
  "class/Student B/q3.txt": "p and q",
  "class/Student C/q1.txt": RIGHT,
  "class/Student C/q8.txt": RIGHT,
  "class/.DS_Store": "x",
  "canvas.zip": zip({ "astudent_LATE_48_990_work.zip": zip({ "q1.txt": RIGHT, "__MACOSX/._q1.txt": "x" }) }),
  "cut.zip": zip({ "q1.txt": RIGHT }).subarray(0, 60),
});
after(() => rmSync(cwd, { recursive: true }));

const command = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });
const marked = (...paths) => JSON.parse(command("mark", "sheet.json", ...paths, "--format", "json").stdout);
const totals = (...paths) => marked(...paths).map(({ student, total }) => `${student}: ${total}`);

test("run gives a line for each word, and warnings apart", () => {
  assert.equal(command("run", "right.txt", "aab", "", "ba").stdout, "aab\taccept\n\treject\nba\treject\n");
  assert.equal(command("run", "mealy.txt", "-a").stdout, "-a\taccept\t01\n");
  assert.match(command("run", "comma.jff", "a").stderr, /^warning: comma.jff: .*a,b/);
});

test("a file that is not Unicode gets a warning, unless its encoding is given", () => {
  assert.match(command("run", "greek.txt", "ab").stderr, /Windows-1252/);
  const { stdout, stderr } = command("run", "--encoding", "windows-1253", "greek.txt", "ab");
  assert.deepEqual([stdout, stderr], ["ab\taccept\n", ""]);
  assert.match(command("convert", "--encoding=greek", "greek.txt", "--to", "text").stdout, /ε/);
  assert.equal(command("run", "--encoding", "runes", "greek.txt", "ab").status, 2);
});

test("convert writes a file that runs the same", () => {
  folder(cwd, { "again.jff": command("convert", "right.txt", "--to", "jff").stdout });
  assert.match(readFileSync(join(cwd, "again.jff"), "utf8"), /<structure>/);
  assert.equal(command("run", "again.jff", "aab", "aba").stdout, "aab\taccept\naba\treject\n");
});

test("mark takes a folder, files or a zip", () => {
  assert.deepEqual(totals("class"), ["Student A: 2", "Student B: 1.5", "Student C: 2"]);
  assert.deepEqual(totals("class/Student B/q3.txt", "class/Student C/q1.txt"), ["Student B: 1.5", "Student C: 2"]);
  assert.deepEqual(totals("class/Student C", "class/Student B", "class/Student B/"), [
    "Student B: 1.5",
    "Student C: 2",
  ]);
  const [{ answers, ...student }] = marked("canvas.zip");
  assert.deepEqual(student, { student: "astudent", id: "48", total: 2, max: 6.5 });
  assert.deepEqual(
    answers.map(({ exercise, result, points, warnings }) => [exercise, result, points, warnings]),
    [
      ["ends", "correct", 2, ["It was handed in late."]],
      ["as-many", "missing", 0, []],
      ["both", "missing", 0, []],
    ],
  );
});

test("mark writes CSV by default, and warns of what it left or doubts", () => {
  const { status, stdout, stderr } = command("mark", "sheet.json", "class");
  assert.equal(status, 0);
  assert.match(
    stdout,
    /^\ufeffStudent,ID,Exercise 1,Exercise 2,Exercise 3,Total,Out of,.*\r\n"Student A","",2,0,0,2,6.5,/,
  );
  assert.match(stderr, /warning: Student C\/q8.txt was not marked/);
  assert.match(stderr, /warning: Student B\/q1.jff: .*a,b/);
});

test("a link in a student's folder is not followed", () => {
  symlinkSync(join(cwd, "right.txt"), join(folder(join(cwd, "linked"), { "q3.txt": "p" }), "q1.txt"));
  assert.match(marked("linked")[0].answers[0].feedback, /It is a link/);
});

test("a fault names its file and its cause, and misuse shows the usage", () => {
  for (const [args, status, message] of [
    [["run", "bad.txt", "a"], 1, /bad.txt: Line 2, column/],
    [["run", "none.txt", "a"], 1, /none.txt: There is no such file/],
    [["mark", "right.txt", "class"], 1, /right.txt: .*document/],
    [["mark", "assessed.json", "class"], 1, /assessed.json: This is an assessed copy/],
    [["mark", "sheet.json", "none"], 1, /none: There is no such file/],
    [["mark", "sheet.json", "cut.zip"], 1, /damaged or cut off/],
    [["mark", "sheet.json", "class", "--format", "xml"], 2, /no format “xml”.*Usage/s],
    [["convert", "right.txt"], 2, /--to/],
    [["toString"], 2, /no command/],
  ]) {
    const ended = command(...args);
    assert.deepEqual([ended.status, ended.stdout], [status, ""], args.join(" "));
    assert.match(ended.stderr, message);
  }
});

test("with no arguments it serves the site on loopback", async (t) => {
  const server = spawn(process.execPath, [CLI], { cwd, env: { ...process.env, PORT: "0" } });
  t.after(() => server.kill());
  const [address] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  assert.match(await (await fetch(address)).text(), /<title>Logical Piano/);
  assert.equal((await fetch(`${address}logical-piano.wasm`)).headers.get("Content-Type"), "application/wasm");
});
