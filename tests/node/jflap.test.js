import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Machine } from "../../dist/logical-piano.js";
import { outsideFile, outsideRows, withCases } from "./cases.js";

await init();

test("JFLAP's answers, directly and after a round trip", withCases, () => {
  for (const folder of ["small", "real"]) {
    for (const [file, input, result, detail] of outsideRows(`jflap/${folder}/expected.tsv`)) {
      const direct = Machine.load(outsideFile(`jflap/${folder}/${file}`));
      for (const machine of [direct, Machine.load(direct.export("jff"))]) {
        const { verdict, outputs } = machine.run(input);
        assert.equal(result.startsWith("output=") ? `output=${outputs}` : verdict, result, `${file} on ${input}`);
        if (detail.startsWith("tape=")) assert.equal(`tape=${outputs.join("|")}`, detail, `${file} on ${input}`);
      }
    }
  }
});

test("deep XML is refused, and a machine that JFLAP lacks is named", () => {
  assert.throws(() => Machine.load(`<structure>${"<a>".repeat(1e5)}`), { kind: "limit" });
  assert.equal(
    Machine.load(`<structure><type>fa</type>${"<a>".repeat(198)}${"</a>".repeat(198)}</structure>`).stateCount,
    0,
  );
  assert.throws(() => Machine.example("counters").export("jff"), /counter machine/);
});
