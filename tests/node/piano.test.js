import assert from "node:assert/strict";
import { test } from "node:test";
import init, { follows, piano, premisesFor } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

assert.throws(() => piano(""), /await init/);
await Promise.all([init(), init()]);

test("the paper's syllogism, in letters and in words", () => {
  assert.deepEqual(piano("A is B. B is d.").survivors, "ABCd ABcd aBCd aBcd abCD abCd abcD abcd".split(" "));
  assert.deepEqual(follows("iron is metal. metal is not wood.", "iron is not wood"), { holds: true });
  assert.deepEqual(follows("A is B", "B is A", { terms: "AB" }), { holds: false, counterexample: "aB" });
  assert.deepEqual(piano("A is B. A is b.", { notation: "letters" }).vanished, ["A"]);
  assert.equal(piano("").survivors.length, 16);
  assert.equal(premisesFor(["AB", "ab"]), "A = B.");
});

test("failures are Errors with a kind and a place", () => {
  assert.throws(() => piano("A => B.\nB => + C"), { name: "Error", kind: "syntax", line: 2, column: 6 });
  assert.throws(() => piano("A is C", { terms: "AB" }), { kind: "invalid", line: 1, column: 6 });
  assert.throws(() => piano("", { terms: "ABCDEFGHIJKLMNOPQRSTU" }), { kind: "limit", message: /20 terms/ });
  assert.throws(() => piano(" ".repeat(2 ** 24 + 1)), { kind: "limit" });
});

test("arguments of the wrong type are refused, and the module works on", () => {
  const calls = [
    () => piano(),
    () => piano(7),
    () => piano("", { notation: "runes" }),
    () => piano("", { terms: 4 }),
    () => follows("A is B"),
    () => premisesFor("AB"),
    () => premisesFor([null]),
  ];
  for (const call of calls) assert.throws(call, { kind: "invalid" });
  assert.equal(piano("A is B", null).survivors.length, 12);
});

test("twenty terms leave a million slips", () => {
  const { survivors } = piano("", { terms: "ABCDEFGHIJKLMNOPQRST" });
  assert.deepEqual([survivors.length, survivors.at(-1)], [2 ** 20, "abcdefghijklmnopqrst"]);
});

test("Jevons' problems, and his inverse ones", withCases, () => {
  for (const { as_written, terms, survivors, vanished } of outsideCases("piano/jevons.json")) {
    assert.deepEqual(piano(as_written.join(". "), { terms }), { survivors, vanished });
  }
  for (const { terms, survivors } of outsideCases("piano/inverse.json")) {
    assert.deepEqual(piano(premisesFor(survivors), { terms }).survivors, survivors.toSorted());
  }
});
