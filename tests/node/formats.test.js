import assert from "node:assert/strict";
import { test } from "node:test";
import init, { Machine } from "../../dist/logical-piano.js";
import { outsideCases, outsideFile, withCases } from "./cases.js";

await init();

test("other tools' files give their tools' answers, directly and as our text", withCases, () => {
  for (const { file, runs } of outsideCases("formats/expected.json")) {
    const direct = Machine.load(outsideFile(`formats/${file}`));
    for (const machine of [direct, Machine.load(direct.export("text"))]) {
      for (const { word, verdict, tape } of runs) {
        const run = machine.run(word);
        const halts = verdict === "halts" && run.verdict !== "undecided";
        assert.equal(halts ? "halts" : run.verdict, verdict, `${file} on ${word}`);
        if (tape !== undefined) assert.equal(run.outputs[0], tape, `${file} on ${word}`);
      }
    }
  }
});
