// The shipped wasm beside its peers. scripts/bench installs those, and says where in PEERS.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { beaver, blowUp, cut, expression, formulas, language, unquote } from "./work.js";

const ROUNDS = 3;
const python = [`${process.env.PEERS}/bin/python`, "benches/peers/contender.py"];
/** @type {Record<string, string[]>} */
const COMMANDS = {
  wasm: [process.execPath, "benches/contender.js"],
  bare: [process.execPath, "benches/contender.js"],
  Bison: [process.execPath, "benches/peers/bison.js"],
  "regex-automata": [`${process.env.PEERS}/release/regex-contender`],
};

/**
 * The answers, the median over the tasks of each one's median time, and the peak memory.
 * @param {string} who
 * @param {object[]} tasks
 * @param {number} runs
 */
function contend(who, tasks, runs) {
  const [command, ...args] = COMMANDS[who] ?? python;
  /** @type {{ results: { answer: any, ms: number }[], megabytes: number }} */
  const { results, megabytes } = JSON.parse(
    String(execFileSync(command, [...args, who, `${runs}`], { input: JSON.stringify(tasks) })),
  );
  const ms = results.map((result) => result.ms).sort((a, b) => a - b)[results.length >> 1];
  return { answers: results.map((result) => result.answer), ms, megabytes };
}

/**
 * @param {string} title
 * @param {object[]} tasks
 * @param {Record<string, number>} runs How often each contender does each task.
 */
function race(title, tasks, runs) {
  console.log(title);
  /** @type {Record<string, ReturnType<typeof contend>>} */
  const best = {};
  // The contenders take turns, so that a busy spell on the machine does not fall on one alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const who of Object.keys(runs)) {
      const figures = contend(who, tasks, runs[who]);
      if (round === 0 || figures.ms < best[who].ms) best[who] = figures;
    }
  }
  const ours = best.wasm;
  for (const [who, { answers, ms, megabytes }] of Object.entries(best)) {
    // regex-automata does not minimise, so its number of states is not compared.
    const comparable = who === "regex-automata" ? ours.answers.map(({ accepts }) => ({ accepts })) : ours.answers;
    assert.deepEqual(answers, comparable);
    const [time, memory, ratio] = [ms, megabytes ?? Number.NaN, ms / ours.ms].map((n) => n.toFixed(1).padStart(9));
    const verdict = who === "wasm" ? "" : `${ratio}× the wasm's time, with the same answers`;
    console.log(`  ${who.padEnd(15)}${time} ms${memory} MB${verdict}`);
  }
  return ours;
}

/** @typedef {ReturnType<typeof race>} Figures */
function growth(/** @type {number} */ size, /** @type {Figures} */ small, /** @type {Figures} */ large) {
  const [time, memory] = [large.ms / small.ms, large.megabytes / small.megabytes].map((ratio) => ratio.toFixed(1));
  console.log(`  At ${size}× the size, the wasm takes ${time}× the time and ${memory}× the memory.\n`);
}

growth(
  10,
  race("Models of random formulas: 25 variables, 249 symbols", formulas(249), { wasm: 7, NumPy: 3, CUDD: 1 }),
  race("The same, 2,489 symbols", formulas(2489), { wasm: 3, NumPy: 1 }),
);
growth(
  16,
  race("(a|b)*a(a|b){15} to its minimal DFA", blowUp(15), { wasm: 15, "automata-lib": 1, "regex-automata": 7 }),
  race("(a|b)*a(a|b){19}", blowUp(19), { wasm: 5, "regex-automata": 1 }),
);
for (const [title, work] of Object.entries({ "Cut on spaces": cut, "Strip quotations": unquote })) {
  growth(
    10,
    race(`${title}, 10 MB`, work(1e7), { wasm: 15, J: 15 }),
    race(`${title}, 100 MB`, work(1e8), { wasm: 5, J: 5 }),
  );
}
race("The five-state busy beaver", beaver, { wasm: 5, bare: 5 });
race("The LALR(1) table of a grammar of 300 rules", language(), { wasm: 7, Bison: 15 });
growth(
  10,
  race("Earley's parser on an expression of 10,000 tokens", expression(1e4), { wasm: 15 }),
  race("The same, 100,000 tokens", expression(1e5), { wasm: 7 }),
);
