import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { exercise, Machine, mark } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();
const reference = Machine.fromRegex("(a|b)*ab");

test("conditions bind the answer, and not the reference", () => {
  const set = exercise({ prompt: "Ends in ab", reference, deterministic: true, maxStates: 3 });
  const right = new TextEncoder().encode(reference.minimize().export("jff"));
  assert.deepEqual(mark(set, right), { correct: true, score: 1, feedback: "It accepts exactly the right words." });
  assert.match(mark(set, reference.export("text")).feedback, /must be deterministic/);
  assert.deepEqual(mark(set, Machine.fromRegex("(a|b)*b").minimize().export("text")).witness, ["b"]);
});

test("a machine with a stack passes words, and is never called equivalent", () => {
  const palindromes = Machine.example("palindromes");
  const set = exercise({ prompt: "Even palindromes", reference: palindromes, length: 3, words: ["abbaabba"] });
  const { feedback, ...marked } = mark(set, palindromes.export("jff"));
  assert.deepEqual(marked, { correct: true, score: 1 });
  assert.match(feedback, /^It passed \d+ words\.$/);
});

test("the outside answers are marked rightly with no option", withCases, () => {
  for (const { reference, right, wrong } of outsideCases("marking.json")) {
    const set = exercise({ prompt: "Match it.", reference: Machine.load(reference) });
    for (const answer of right) assert.equal(mark(set, answer).correct, true, answer);
    for (const answer of wrong) assert.equal(mark(set, answer).correct, false, answer);
  }
});

test("partial credit is given only if asked for, and warnings come with a mark", () => {
  const set = (partialCredit) => exercise({ prompt: "", reference: Machine.load("S -> aSb | ab"), partialCredit });
  assert.deepEqual([mark(set(false), "S -> aSb | ε").score, mark(set(true), "S -> aSb | ε").score], [0, 0.9]);
  assert.match(mark(set(false), "S -> aSb | aT").warnings[0], /“T”/);
});

test("a bad answer is marked, and a bad exercise throws", () => {
  const set = exercise({ prompt: "", reference });
  for (const answer of ["", "p ->", "<structure", new Uint8Array(17 << 20), set])
    assert.equal(mark(set, answer).correct, false);
  const starter = readFileSync(new URL("../../static/examples/exercises/starter.json", import.meta.url), "utf8");
  assert.deepEqual(mark(starter, "p & q", { number: 10 }).witness, ["p=0", "q=1", "r=1"]);
  for (const call of [
    () => exercise({ prompt: "x", reference: "a*" }),
    () => exercise({ reference }),
    () => exercise({ prompt: "x", reference, maxStates: -1 }),
    () => exercise({ prompt: "x", reference, points: -1 }),
    () => exercise({ prompt: "x", reference, points: Number.NaN }),
    () => exercise(),
    () => mark(starter, "a", { number: 16 }),
    () => mark(set, 7),
    () => mark(readFileSync("tests/frozen/v1-piano.json", "utf8"), "a"),
  ]) {
    assert.throws(call, { kind: "invalid" });
  }
});

test("an exercise has its points, and the same id each time that a script makes it", () => {
  const item = (points) => JSON.parse(exercise({ prompt: "Ends in ab", reference, points })).exercises.items[0];
  assert.deepEqual([item().points, item(2.5).points, item(2.5).id], [1, 2.5, item().id]);
});
