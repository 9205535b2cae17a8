import assert from "node:assert/strict";
import { test } from "node:test";
import init, { verify } from "../../dist/logical-piano.js";

await init();
const node = (body) => `node N(b, a: bool) returns (ok: bool);\n${body} tel`;

test("a property holds, or has a shortest counterexample", () => {
  assert.deepEqual(verify(node("let assert #(a, b); ok = not (a and b);"), "N"), { holds: true });
  assert.deepEqual(verify(node("let ok = true -> not (a and pre b);"), "N"), {
    holds: false,
    counterexample: [
      { b: true, a: false },
      { b: false, a: true },
    ],
  });
});

test("faults have a kind and a place", () => {
  assert.throws(() => verify(node("let ok = pre a;"), "N"), { kind: "invalid", line: 2, column: 10 });
  assert.throws(() => verify(node("let ok = ;"), "N"), { kind: "syntax", line: 2, column: 10 });
  assert.throws(() => verify(node("let ok = a;"), "M"), { kind: "invalid", message: /no node/ });
});

test("nesting fits the small stack of wasm up to its limit", () => {
  const nested = (depth) => node(`let ok = ${"(".repeat(depth)}true${")".repeat(depth)};`);
  assert.deepEqual(verify(nested(200), "N"), { holds: true });
  assert.throws(() => verify(nested(201), "N"), { kind: "limit" });
});

test("a counter is followed to its last state, or to the limit on states", () => {
  const counter = (bits) => {
    const all = Array.from({ length: bits }, (_, bit) => `b${bit}`);
    const flip = (name, bit) =>
      `${name} = false -> pre (${name} xor (${["true", ...all.slice(0, bit)].join(" and ")}));`;
    return `node C() returns (ok: bool); var ${all}: bool; let ${all.map(flip).join(" ")} ok = not (${all.join(" and ")}); tel`;
  };
  assert.equal(verify(counter(12), "C").counterexample.length, 2 ** 12);
  assert.throws(() => verify(counter(22), "C"), { kind: "limit", message: /2,097,152 states/ });
});
