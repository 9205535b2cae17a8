import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { Machine } from "../../dist/logical-piano.js";

await init();
const regex = (pattern) => Machine.fromRegex(pattern);
const text = "states: p, q\nstart: p\naccept: q\np -> p: 0s\np -> q: =>\n";

test("the text form loads from text or bytes, runs, and exports as it was", () => {
  for (const data of [text, new TextEncoder().encode(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const machine = Machine.load(data);
    assert.deepEqual([machine.stateCount, machine.warnings, machine.export("text")], [2, [], text]);
    assert.deepEqual(machine.run("0s 0s=>"), { verdict: "accept", outputs: [], steps: 3 });
    assert.equal(machine.run(["0s"]).verdict, "reject");
    assert.equal(machine.run(["0s", "=>"], { maxSteps: 1 }).verdict, "undecided");
  }
  const saved = readFileSync(new URL("../../static/examples/automata/contains-ab.json", import.meta.url));
  assert.deepEqual(Machine.load(saved).compare(Machine.example("contains-ab")), { equal: true });
});

test("constructions and comparisons", () => {
  assert.equal(Machine.fromRegex("b+aa*b", { dialect: "textbook" }).toRegex(), "a*b");
  assert.deepEqual([regex("ab").determinize().stateCount, regex("a|a").minimize().stateCount], [4, 3]);
  assert.deepEqual(regex("(aa)*").intersect(regex("(aaa)*")).compare(regex("(a{6})*")), { equal: true });
  assert.deepEqual(regex("a").union(regex("b")).compare(regex("a")), { equal: false, witness: ["b"] });
  assert.deepEqual(regex("a+").complement().compare(regex("")), { equal: true });
  assert.match(regex("a+b").warnings[0], /union/);
});

test("toRegex gives what JavaScript's own expressions read the same way", () => {
  const pattern = new RegExp(`^(?:${Machine.example("numbers").toRegex()})$`);
  assert.deepEqual(
    ["+1", "-3.14", "1.", "1x5", ""].map((word) => pattern.test(word)),
    [true, true, false, false, false],
  );
});

test("failures have a kind and a place", () => {
  assert.throws(() => Machine.load("start: p\np -> q a"), { kind: "syntax", line: 2, column: 8 });
  assert.throws(() => regex("(a)\\1"), { kind: "invalid", message: /back-reference/, column: 4 });
  const machine = regex("a");
  const calls = [
    () => Machine.load(7),
    () => Machine.example("none"),
    () => Machine.fromRegex("a", { dialect: "perl" }),
    () => new Machine(),
    () => machine.run(),
    () => machine.run("a", { maxSteps: -1 }),
    () => machine.union("b"),
    () => machine.export("png"),
  ];
  for (const call of calls) assert.throws(call, { kind: "invalid" });
});

test("the limit on states holds on both sides", () => {
  assert.equal(regex("(a|b)*a(a|b){15}").minimize().stateCount, 2 ** 16);
  assert.equal(regex(`a{${2 ** 20}}`).stateCount, 2 ** 21);
  assert.throws(() => regex("(a|b)*a(a|b){21}").determinize(), { kind: "limit", message: /2,097,152 states/ });
});

test("an expression that would be too long is refused", () => {
  assert.throws(() => regex("(a|b)*a(a|b){12}").minimize().toRegex(), { kind: "limit", message: /in an expression/ });
});

test("deep and long expressions fit the small stack of wasm", () => {
  const nested = (depth) => `${"(a".repeat(depth)}${")*".repeat(depth)}`;
  assert.equal(regex(nested(10_000)).run("aaa").verdict, "accept");
  assert.throws(() => regex(nested(10_001)), { kind: "limit" });
  const long = "ab".repeat(50_000);
  assert.equal(regex(long).minimize().toRegex(), long);
});

test("Moore and Mealy machines run, minimise and compare", () => {
  const moore = Machine.example("parity");
  assert.deepEqual(moore.run("1101"), { verdict: "accept", outputs: ["01001"], steps: 4 });
  const twice = Machine.load("start: p\np -> q: a / x y\nq -> p: a / x y");
  assert.deepEqual([twice.minimize().stateCount, twice.run("ab").verdict], [1, "reject"]);
  assert.deepEqual(twice.compare(Machine.load("start: p\np -> q: a / x y\nq -> q: a / x")), {
    equal: false,
    witness: ["a", "a"],
  });
  assert.throws(() => moore.toRegex(), { kind: "invalid" });
});

test("Amblard's machines", () => {
  const [sa, je, se, ce] = ["SA", "JE", "SE", "CE"].map(Machine.example);
  assert.deepEqual(
    [sa, je, se, ce].map((machine) => machine.stateCount),
    [6, 4, 12, 7],
  );
  assert.deepEqual([sa.intersect(je).stateCount, sa.intersect(je).minimize().stateCount], [20, 12]);
  assert.deepEqual(
    [je, ce].map((evaluator) => sa.intersect(evaluator).compare(se).equal),
    [true, true],
  );
  assert.deepEqual(
    [je, ce].map((evaluator) => evaluator.run("0s .").verdict),
    ["accept", "reject"],
  );
});
