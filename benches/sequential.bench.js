// Two benchmarks after the lab's, at 10 MB, beside J itself. J_CONSOLE names its `jconsole`.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { product, time } from "./measure.js";

const SIZE = 1e7;
const benchmarks = [
  {
    title: "Cut on space",
    f: 2,
    mark: " ",
    pairs: "0 0 1 1 1 0 1 2",
    text: " fourscore and seven years ago, our fathers",
  },
  {
    title: "Strip quotes",
    f: 1,
    mark: "'",
    pairs: "1 1 2 0 1 0 2 3 2 0 3 0 1 1 2 0",
    text: "'The Power of the Powerless' by Havel and '1984' by Orwell",
  },
];
const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", "''")}'`;

for (const { title, f, mark, pairs, text } of benchmarks) {
  const numbers = pairs.split(" ").map(Number);
  const table = Array.from({ length: numbers.length / 4 }, (_, row) =>
    [0, 2].map((at) => numbers.slice(4 * row + at, 4 * row + at + 2)),
  );
  const classes = Array.from({ length: 256 }, (_, byte) => Number(byte === mark.charCodeAt(0)));
  const input = new Uint8Array(Buffer.alloc(SIZE, text));
  const ours = time(() => product.sequential({ f, table, classes }, input).length, 15);
  console.log(`${title}: wasm ${ours.ms.toFixed(1)} ms`);

  const jconsole = process.env.J_CONSOLE;
  if (!jconsole) continue;
  const script = [
    `x=: ${f};(${table.length} 2 2$${pairs});${quoted(mark)}=a.`,
    `y=: ${SIZE}$${quoted(text)}`,
    `0 0$(12j2": (#,x;:y),1000*7{/:~6!:2&>15#<'x;:y') 1!:2 (4)`,
  ];
  const [length, ms] = String(execFileSync(jconsole, ["-jprofile"], { input: `${script.join("\n")}\n` }))
    .trim()
    .split(/\s+/)
    .map(Number);
  assert.equal(length, ours.answer);
  console.log(`  J ${ms.toFixed(1)} ms: ${(ms / ours.ms).toFixed(1)}×`);
}
