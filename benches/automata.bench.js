// From (a|b)*a(a|b){n} to its minimal DFA, beside the same two constructions written plainly in JavaScript.
import { product, race } from "./measure.js";

/**
 * The subset construction on the small hand-made NFA, whose state i has read i - 1 symbols after the "a".
 * @param {number} n
 */
function determinize(n) {
  const sets = [[0]];
  const numbers = new Map([["0", 0]]);
  const rows = [];
  for (const set of sets) {
    const onward = set.filter((state) => state > 0 && state <= n).map((state) => state + 1);
    const row = [
      [0, 1, ...onward],
      [0, ...onward],
    ].map((next) => {
      if (!numbers.has(next.join())) numbers.set(next.join(), sets.push(next) - 1);
      return numbers.get(next.join()) ?? 0;
    });
    rows.push(row);
  }
  return { rows, accepting: sets.map((set) => set.includes(n + 1)) };
}

/**
 * Moore's algorithm: how many classes of states there are.
 * @param {{ rows: number[][], accepting: boolean[] }} dfa
 */
function minimalSize({ rows, accepting }) {
  let classes = accepting.map(Number);
  for (let count = 0; ; ) {
    const numbers = new Map();
    classes = rows.map((row, state) => {
      const key = [state, ...row].map((member) => classes[member]).join();
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key);
    });
    if (numbers.size === count) return count;
    count = numbers.size;
  }
}

const pattern = "(a|b)*a(a|b){15}";
race(
  `States in the minimal DFA of ${pattern}`,
  () => product.Machine.fromRegex(pattern).minimize().stateCount,
  "plain JavaScript",
  () => minimalSize(determinize(15)),
);
