import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { exercise, Machine, mark, truth, verify } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();

const machineOf = (as, input) => (as === "machine" ? Machine.load(input) : Machine.fromRegex(input, { dialect: as }));

/** What the module makes of `input`, in the fields of a case. */
function reading({ as, input, accept = [], reject = [], output }) {
  if (as === "formula") return truth(input);
  if (as === "lustre") return verify(input);
  const machine = machineOf(as, input);
  const having = (verdict, words) => words.filter((word) => machine.run(word).verdict === verdict);
  return {
    accept: having("accept", accept),
    reject: having("reject", reject),
    output: output && [output[0], machine.run(output[0]).outputs[0]],
    states: machine.stateCount,
    warnings: machine.warnings,
  };
}

/** The reading must be the meant one, unless the case allows a warning in its place. No other case may get one. */
function check(sample) {
  const { warnings = [], ...found } = reading(sample);
  const warned = sample.mustWarn ?? sample.orWarn;
  if (warned !== undefined && warnings.some((warning) => warning.includes(warned))) return;
  assert.equal(sample.mustWarn, undefined, `no warning of it among: ${warnings}`);
  assert.deepEqual(warnings, []);
  const fields = ["accept", "reject", "output", "states", "column", "holds"].filter((name) => name in sample);
  assert.notEqual(fields.length, 0);
  for (const field of fields) assert.deepEqual(found[field], sample[field], field);
}

test("notations from bug reports and course notes", withCases, async (t) => {
  for (const sample of outsideCases("notations.json")) await t.test(sample.id, () => check(sample));
});

const manual = readFileSync(new URL("../../docs/notations.md", import.meta.url), "utf8");

test("each example in the manual does what the sentence under it says", async (t) => {
  const examples = [...manual.matchAll(/^```(\w+)\n(.*?)\n```\n\n(.*?)$/gms)];
  assert.equal(2 * examples.length, manual.match(/^```/gm).length);
  for (const [, language, input, sentence] of examples) {
    const after = (verb) => {
      const clause = sentence.match(new RegExp(`${verb}((?: (?:and |into )?\`[^\`]*\`)+)`))?.[1];
      return clause?.split("`").filter((_, index) => index % 2 === 1);
    };
    const claims = Object.entries({
      accept: after("Accepts"),
      reject: after("Rejects"),
      output: after("Turns"),
      column: after("Has the column")?.[0],
      mustWarn: after("Warns of")?.[0],
      holds: sentence === "Its properties hold." || undefined,
    }).filter(([, claim]) => claim !== undefined);
    const as = language === "text" ? "machine" : language;
    await t.test(input.split("\n")[0], () => check({ as, input, ...Object.fromEntries(claims) }));
  }
});

test("each label in the manual means the same as our form beside it", () => {
  const rows = [...manual.matchAll(/^\| `(turing|pushdown)` +\| `(.+?)` +\|.+\| `(.+?)` +\|$/gm)];
  assert.notEqual(rows.length, 0);
  for (const [, kind, ...labels] of rows) {
    const [theirs, ours] = labels.map((label) => Machine.load(`${kind}\nstart: p\np -> q: ${label}`).export("jff"));
    assert.equal(theirs, ours, labels[0]);
  }
});

test("bytes that are not Unicode get a warning", () => {
  const greek = Buffer.from("S -> aSb | \xe5", "latin1");
  assert.match(Machine.load(greek).warnings[0], /Windows-1252.*“å” would be “ε” in Windows-1253/);
  assert.match(truth(Buffer.from("\xacp", "latin1")).warnings[0], /Windows-1252/);
  assert.throws(() => Machine.load(Buffer.from("p \xae q: a", "latin1")), /Line 1.*Windows-1252/);
  const meant = Machine.load(new TextDecoder("windows-1253").decode(greek));
  assert.deepEqual([meant.run("ab").verdict, meant.warnings], ["accept", []]);
  assert.match(mark(exercise({ prompt: "aⁿbⁿ", reference: meant }), greek).warnings[0], /Windows-1252/);
});

test("verify takes the main node by default, and has warnings only when there are some", () => {
  const program = `node A(x: bool) returns (y: bool); let --%MAIN
    y = true; check x; tel
    node B(x: bool) returns (y: bool); let y = true; tel`;
  assert.deepEqual(verify(program), { holds: false, counterexample: [{ x: false }] });
  assert.deepEqual(verify(program, "B"), { holds: true });
  assert.match(verify("node N(x: bool) returns (y: bool); let y = true fby x or y; tel").warnings[0], /Lustre V6/);
  assert.throws(() => Machine.load(program), /Lustre program/);
});
