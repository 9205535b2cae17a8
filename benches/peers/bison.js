// Times Bison on a grammar, as contender.js times the wasm. The time that it takes on one rule is taken off, so that
// starting a process and running m4 count for as little as they can.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const runs = Number(process.argv[3]);
const cwd = mkdtempSync(join(tmpdir(), "bison-"));

/** With no parser to write, it stops once it has the tables. */
function time(/** @type {string} */ text) {
  writeFileSync(join(cwd, "grammar.y"), text);
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    execFileSync("bison", ["-fsyntax-only", "grammar.y"], { cwd });
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

const results = JSON.parse(readFileSync(0, "utf8")).map((/** @type {{ text: string }} */ { text }) => {
  const ms = -time("%%\ns : 'a' ;\n") + time(text);
  execFileSync("bison", ["--report=state", "grammar.y"], { cwd });
  const report = readFileSync(join(cwd, "grammar.output"), "utf8");
  // Bison has one more state, for shifting the end of the input.
  return {
    ms,
    answer: { states: (report.match(/^State \d+$/gm)?.length ?? 0) - 1, lalr1: !/conflicts:/.test(report) },
  };
});
rmSync(cwd, { recursive: true });
console.log(JSON.stringify({ results }));
