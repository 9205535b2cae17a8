// One contender in a process of its own, so that its peak memory is its own: the shipped wasm, or a bare loop.
// It reads a list of tasks, and prints for each its answer and median time, and then the memory that a first run took.
import { readFileSync } from "node:fs";

/** The module is made by the build, so it has no types until then. */
const product = await import(new URL("../dist/logical-piano.js", import.meta.url).href);
await product.default();

/** @typedef {[work: () => any, answer: (result: any) => unknown]} Prepared */

function bareBeaver() {
  const table = "1RB 1LC 1RC 1RB 1RD 0LE 1LA 1LD 1RZ 0LA".split(" ");
  const puts = table.map((entry) => Number(entry[0]));
  const moves = table.map((entry) => (entry[1] === "R" ? 1 : -1));
  const nexts = table.map((entry) => entry.charCodeAt(2) - 65);
  const tape = new Uint8Array(1 << 15);
  let steps = 0;
  for (let state = 0, head = 1 << 14; state < 5; steps++) {
    const entry = 2 * state + tape[head];
    tape[head] = puts[entry];
    head += moves[entry];
    state = nexts[entry];
  }
  return [steps, tape.reduce((sum, symbol) => sum + symbol, 0)];
}

/** @type {Record<string, (task: any) => Prepared>} */
const wasm = {
  count: ({ text }) => [() => product.truth(text, { notation: "polish" }), ({ models }) => Number(models)],
  dfa: ({ n, words }) => [
    () => product.Machine.fromRegex(`(a|b)*a(a|b){${n}}`).minimize(),
    (dfa) => ({
      states: dfa.stateCount,
      accepts: words.map((/** @type {string} */ word) => dfa.run(word).verdict === "accept"),
    }),
  ],
  sequential: ({ size, f, mark, pairs, text }) => {
    const table = Array.from({ length: pairs.length / 4 }, (_, row) =>
      [0, 2].map((at) => pairs.slice(4 * row + at, 4 * row + at + 2)),
    );
    const classes = Array.from({ length: 256 }, (_, byte) => Number(byte === mark.charCodeAt(0)));
    const input = Buffer.alloc(size, text);
    const sum = (/** @type {number} */ total, /** @type {number} */ item) => total + item;
    return [() => product.sequential({ f, table, classes }, input), (result) => [result.length, result.reduce(sum, 0)]];
  },
  tables: ({ text }) => {
    const grammar = product.Grammar.load(text);
    // It builds the LALR(1) table and looks for a conflict. With none it is done, and a search this long would throw.
    const work = () => grammar.ambiguity(100);
    return [work, (word) => ({ states: grammar.analyse().lr0States, lalr1: word === null })];
  },
  earley: ({ word }) => {
    const machine = product.Machine.example("sums");
    return [() => machine.run(word), ({ verdict }) => verdict];
  },
  beaver: () => [
    () => product.Machine.example("busy-beaver").run("", { maxSteps: 1e8 }),
    ({ steps, outputs }) => [steps, outputs[0].split("1").length - 1],
  ],
};

const [who, runs] = [process.argv[2], Number(process.argv[3])];
const tasks = JSON.parse(readFileSync(0, "utf8"));
/** @type {Prepared[]} */
const prepared = tasks.map((/** @type {any} */ task) =>
  who === "bare" ? [bareBeaver, structuredClone] : wasm[task.kind](task),
);

const before = process.memoryUsage.rss();
const firsts = prepared.map(([work]) => work());
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;

const results = prepared.map(([work, answer], index) => {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return { answer: answer(firsts[index]), ms: times.sort((a, b) => a - b)[runs >> 1] };
});
console.log(JSON.stringify({ results, megabytes }));
