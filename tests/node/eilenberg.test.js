import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Machine } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();

test("published segmentations", withCases, () => {
  for (const { lexicon, input, solutions, in_order: inOrder } of outsideCases("eilenberg/segmentation.json")) {
    const { verdict, outputs } = Machine.segmenter(lexicon).run(input);
    assert.deepEqual([verdict, outputs.length], ["accept", solutions]);
    assert.deepEqual(outputs, inOrder ?? outputs);
  }
});

test("a segmenter survives its text form, and refuses what is not a lexicon", () => {
  const copy = Machine.load(Machine.segmenter(["ε", "a,", '"', "", "a"]).export("text"));
  assert.deepEqual(copy.run('εa,"a').outputs, ['ε a, " a']);
  assert.equal(copy.run("b").verdict, "reject");
  assert.throws(() => Machine.segmenter("word"), { kind: "invalid" });
});

test("each kind's text form loads and runs", () => {
  const run = (heading, label, word) => Machine.load(`${heading}\nstart: p\naccept: q\np -> q: ${label}`).run(word);
  assert.deepEqual(run("transducer", "a / x; a / y z", "a"), { verdict: "accept", outputs: ["x", "yz"], steps: 2 });
  assert.deepEqual(run("turing\ntapes: 2", "a / b, R | _ / c, L", "aa").outputs, ["ba", "c"]);
  assert.equal(run("pushdown", "a, Z -> eps", "a").verdict, "accept");
  assert.equal(run("pushdown\nacceptance: empty stack", "a, Z / Z", "a").verdict, "reject");
  assert.equal(run("counter", "a, -1", "a").verdict, "reject");
  assert.equal(run("two-way", "<, R", "a").verdict, "accept");
  assert.deepEqual(run("general\nstacks: s", "read a, push s X, pop s X, write b", "a").outputs, ["b"]);
  assert.equal(Machine.load("grammar\nS -> SS | (S) | eps").run("(()())").verdict, "accept");
});

test("a path a million steps deep, with a fork at each", () => {
  const text = "pushdown\nstart: p\naccept: r\np -> p: a, ε / X\np -> q: ε, ε / ε\nq -> r: b, X / ε";
  assert.equal(Machine.load(text).run(`${"a".repeat(1_000_000)}b`).verdict, "accept");
});

test("out of budget or memory is undecided, but a pushdown automaton decides by its grammar", () => {
  assert.deepEqual(Machine.example("endless").run("b", { maxSteps: 500 }), {
    verdict: "undecided",
    outputs: [],
    steps: 500,
  });
  assert.equal(Machine.example("endless").run("b").verdict, "reject");
  const greedy = Machine.load(`pushdown\nstart: p\np -> p: ε, ε / ${"X ".repeat(5_000)}`);
  assert.equal(greedy.run("", { maxSteps: 1e7 }).verdict, "undecided");
  assert.equal(greedy.run("").verdict, "reject");
});

test("the five-state busy beaver", () => {
  const { verdict, outputs, steps } = Machine.example("busy-beaver").run("", { maxSteps: 1e8 });
  assert.deepEqual([verdict, steps, outputs[0].split("1").length - 1], ["accept", 47_176_870, 4_098]);
});
