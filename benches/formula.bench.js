// The report's large case, of 25 variables and 249 characters, beside a plain bit-sliced loop.
import { readFileSync } from "node:fs";
import { product, race } from "./measure.js";

const example = new URL("../static/examples/polish/three-hours.json", import.meta.url);
/** @type {string} */
const text = JSON.parse(readFileSync(example, "utf8")).polish.text.slice(1);
const WORDS = 512;
/** The variables that change within a word, and then within a block. */
const [IN_WORD, IN_BLOCK] = [5, 14];

/** @type {Record<string, (p: Int32Array, q: Int32Array, out: Int32Array) => void>} */
const operators = {
  K: (p, q, out) => {
    for (let i = 0; i < WORDS; i++) out[i] = p[i] & q[i];
  },
  A: (p, q, out) => {
    for (let i = 0; i < WORDS; i++) out[i] = p[i] | q[i];
  },
  C: (p, q, out) => {
    for (let i = 0; i < WORDS; i++) out[i] = ~p[i] | q[i];
  },
  D: (p, q, out) => {
    for (let i = 0; i < WORDS; i++) out[i] = p[i] ^ q[i];
  },
  E: (p, q, out) => {
    for (let i = 0; i < WORDS; i++) out[i] = ~(p[i] ^ q[i]);
  },
};

/** @param {number} word */
function ones(word) {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function models() {
  const block = (/** @type {(index: number) => number} */ word) =>
    Int32Array.from({ length: WORDS }, (_, i) => word(i));
  const patterns = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
  const fast = Array.from({ length: IN_BLOCK }, (_, v) => block((i) => patterns[v] ?? -((i >> (v - IN_WORD)) & 1)));
  const [constants, register] = [[block(() => 0), block(() => -1)], Array.from(text, () => block(() => 0))];
  const symbols = [...text].reverse().map((symbol) => operators[symbol] ?? symbol.charCodeAt(0) - 97);
  let count = 0;
  for (let slow = 0; slow < 2 ** (25 - IN_BLOCK); slow++) {
    /** @type {Int32Array[]} */
    const stack = [];
    let top = 0;
    for (const symbol of symbols) {
      if (typeof symbol === "number") stack[top++] = fast[symbol] ?? constants[(slow >> (symbol - IN_BLOCK)) & 1];
      else {
        top--;
        symbol(stack[top], stack[top - 1], register[top - 1]);
        stack[top - 1] = register[top - 1];
      }
    }
    for (const word of stack[0]) count += ones(word);
  }
  return String(count);
}

race(
  "Models in 2^25 rows",
  () => product.truth(text, { notation: "burks" }).models,
  "plain bit-sliced JavaScript",
  models,
);
