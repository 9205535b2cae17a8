// The design's limits, from each side, in wasm, whose stack is small. Those on states are in machine.test.js and
// lustre.test.js, and those that only the page has are in tests/browser/limits.spec.js.
import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Machine, piano, sequential, truth } from "../../dist/logical-piano.js";

await init();

/** `work(most)` gives `expected`, and `work(most + 1)` is refused with the limit named. */
function limit(name, most, work, expected) {
  test(`${name}: ${most}`, () => {
    assert.deepEqual(work(most), expected);
    assert.throws(() => work(most + 1), { kind: "limit", message: new RegExp(most.toLocaleString("en")) });
  });
}
const nest = (depth, open, core, close = "") => open.repeat(depth) + core + close.repeat(depth);

limit("bytes of a machine", 16 << 20, (size) => Machine.load("start: p".padEnd(size)).stateCount, 1);
limit("bytes of a formula", 16 << 20, (size) => truth(Buffer.from("p".padEnd(size))).models, "1");
limit("bytes of premises", 16 << 20, (size) => piano("A is B".padEnd(size)).survivors.length, 12);
limit(
  "bytes of sequential input",
  256 << 20,
  (size) => sequential({ f: 2, table: [[[0, 0]]], classes: Array(256).fill(0) }, new Uint8Array(size)).length,
  0,
);
limit(
  "piano terms",
  20,
  (terms) => piano("A is B", { terms: "ABCDEFGHIJKLMNOPQRSTU".slice(0, terms) }).survivors.length,
  3 << 18,
);

limit("brackets in a formula", 10_000, (depth) => truth(nest(depth, "(", "p", ")"), { notation: "infix" }).length, 1);
limit("negations in a formula", 10_000, (depth) => truth(nest(depth, "N", "p"), { notation: "polish" }).column, "01");
limit(
  "left arguments in a formula",
  10_000,
  (depth) => truth(nest(depth, "K", "p", "q"), { notation: "polish" }).rank,
  10_001,
);
limit(
  "groups in an expression, which is then printed",
  10_000,
  (depth) =>
    Machine.fromRegex(nest(depth, "(", "a", ")*"))
      .minimize()
      .toRegex(),
  "a*",
);
const state = '<type>fa</type><automaton><state id="0"/></automaton>';
limit(
  "elements in XML",
  200,
  (depth) => Machine.load(`<structure>${state}${nest(depth - 1, "<a>", "", "</a>")}</structure>`).stateCount,
  1,
);
limit("subgraphs in DOT", 200, (depth) => Machine.load(`digraph { ${nest(depth, "{", "p", "}")} }`).stateCount, 1);

test("a deep machine is printed as an expression that reads back, and a long tape is dropped", () => {
  const depth = 3000;
  const edges = Array.from({ length: depth }, (_, n) => `${n} -> ${n + 1}: a\n${n + 1} -> ${n}: b`);
  const brackets = Machine.fromRegex(Machine.load(`start: 0\naccept: 0\n${edges.join("\n")}`).toRegex());
  const verdicts = [depth, depth + 1].map((n) => brackets.run(nest(n, "a", "", "b")).verdict);
  assert.deepEqual(verdicts, ["accept", "reject"]);
  assert.equal(Machine.load("turing\nstart: p\np -> p: _ / 1, R").run("", { maxSteps: 2e7 }).steps, 2e7);
});

test("a document nested a million deep is read or refused, and does not overflow", () => {
  const document = (rest) => `{"format": "logical-piano", "version": 2, ${rest}}`;
  assert.equal(Machine.load(document(`"automata": {}, "x": ${nest(1e6, "[", "", "]")}`)).stateCount, 0);
  assert.throws(() => Machine.load(document(nest(1e5, '"exercises": {"items": [{"reference": {', "", "}}]}"))), {
    kind: "syntax",
  });
});

test("36 variables are enumerated, and past that a decision diagram counts until its budget", () => {
  // Each x is paired with a y that comes long after it, which is the worst order for a diagram.
  const twisted = (n) => {
    const all = (write, sign) => Array.from({ length: n }, (_, i) => write(i)).join(sign);
    return `(${all((i) => `x${i}`, " | ")}) & (${all((i) => `(x${i} <-> y${i})`, " & ")})`;
  };
  assert.equal(truth(twisted(18)).models, String(2 ** 18 - 1));
  assert.equal(truth(Array.from({ length: 37 }, (_, i) => `x${i}`).join(" xor ")).models, String(2 ** 36));
  assert.throws(() => truth(twisted(24)), { kind: "limit", message: /2,097,152 nodes/ });
});

test("a run is decided within its budget, and undecided one step short of it", () => {
  for (const machine of [Machine.example("abc"), Machine.fromRegex("a*b*c*")]) {
    const { steps } = machine.run("aabbcc");
    assert.deepEqual(
      [steps, steps - 1].map((maxSteps) => machine.run("aabbcc", { maxSteps }).verdict),
      ["accept", "undecided"],
    );
  }
});
