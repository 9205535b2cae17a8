import assert from "node:assert/strict";
import { test } from "node:test";
import init, { exercise, follows, Machine, mark, piano, sequential, truth } from "../../dist/logical-piano.js";

await init();
const reference = Machine.fromRegex("a*");

/** Each takes an object, to which the test adds a key. */
const CALLS = [
  [(more) => piano("A is B", { notation: "letters", ...more }), "term", "terms"],
  [(more) => follows("A is B", "b is a", { terms: "AB", ...more }), "Notation", "notation"],
  [(more) => truth("p", { ...more }), "notaiton", "notation"],
  [(more) => Machine.fromRegex("a+b", { ...more }).toRegex(), "dialekt", "dialect"],
  [(more) => reference.run("a", { maxSteps: 9, ...more }), "max_steps", "maxSteps"],
  [(more) => sequential({ f: 0, table: [[[0, 0]]], ...more }, [0]), "ijdr", "ijrd"],
  [(more) => exercise({ prompt: "Any.", reference, ...more }), "maxState", "maxStates"],
  [(more) => mark(exercise({ prompt: "Any.", reference }), "a*", { ...more }), "numbr", "number"],
];

test("a misspelt option gets one warning with the right name, and changes nothing", (t) => {
  const { mock } = t.mock.method(console, "warn", () => {});
  for (const [call, wrong, right] of CALLS) {
    mock.resetCalls();
    assert.deepEqual(call({ [wrong]: 1 }), call({}));
    assert.equal(mock.callCount(), 1, wrong);
    assert.match(mock.calls[0].arguments[0], new RegExp(`“${wrong}”. Did you mean “${right}”`));
  }
});

test("an option like no other is told those that there are, even by a console that throws", (t) => {
  const { mock } = t.mock.method(console, "warn", () => assert.fail());
  assert.equal(truth("p", { verbose: true }).column, "01");
  assert.match(mock.calls[0].arguments[0], /“verbose”. Here it takes “notation”/);
});
