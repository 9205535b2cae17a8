import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Machine, truth, verify } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();

/** The reading must be the meant one, unless the case allows a warning in its place. */
function check(as, read) {
  const cases = outsideCases("notations.json").filter((one) => one.as === as);
  assert.notEqual(cases.length, 0);
  for (const { id, input, orWarn, mustWarn, ...expected } of cases) {
    const found = read(input);
    const warns = (text) => text !== undefined && (found.warnings ?? []).some((warning) => warning.includes(text));
    if (mustWarn) assert.ok(warns(mustWarn), id);
    for (const field of ["column", "holds"].filter((name) => name in expected)) {
      if (!warns(orWarn)) assert.equal(found[field], expected[field], id);
    }
  }
}

test("formulas as people write them", withCases, () => check("formula", truth));

test("Lustre as other tools read it", withCases, () => check("lustre", (program) => verify(program, "top")));

test("verify takes the main node by default, and has warnings only when there are some", () => {
  const program = `node A(x: bool) returns (y: bool); let --%MAIN
    y = true; check x; tel
    node B(x: bool) returns (y: bool); let y = true; tel`;
  assert.deepEqual(verify(program), { holds: false, counterexample: [{ x: false }] });
  assert.deepEqual(verify(program, "B"), { holds: true });
  assert.match(verify("node N(x: bool) returns (y: bool); let y = true fby x or y; tel").warnings[0], /Lustre V6/);
  assert.throws(() => Machine.load(program), /Lustre program/);
});
