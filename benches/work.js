// The work that is timed, as data that each contender is given.

/**
 * A random formula in Polish notation that uses all of 25 variables.
 * @param {number} seed
 * @param {number} length
 */
function formula(seed, length) {
  let state = seed;
  const below = (/** @type {number} */ bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const leaves = Array.from({ length: (length + 1) / 2 }, (_, index) => String.fromCharCode(97 + (index % 25)));
  while (leaves.length > 1) {
    const [first, second] = [0, 1].map(() => leaves.splice(below(leaves.length), 1));
    leaves.push(`${"KACEJ"[below(5)]}${first}${second}`);
  }
  return leaves[0];
}

/** @param {number} length */
export const formulas = (length) =>
  Array.from({ length: 15 }, (_, seed) => ({ kind: "count", text: formula(seed + 1, length) }));

/** @param {number} n The automaton has 2^(n + 1) states. */
export function blowUp(n) {
  const word = (/** @type {number} */ seed) =>
    (seed * 2654435761)
      .toString(2)
      .slice(-n - 3)
      .replaceAll("0", "a")
      .replaceAll("1", "b");
  return [{ kind: "dfa", n, words: Array.from({ length: 64 }, (_, seed) => word(seed + 1)) }];
}

// Both are after benchmarks in Roger Hui's lab. Class 1 is the mark.
export const cut = (/** @type {number} */ size) => [
  {
    kind: "sequential",
    size,
    f: 2,
    mark: " ",
    pairs: [0, 0, 1, 1, 1, 0, 1, 2],
    text: " fourscore and seven years ago, our fathers",
  },
];
export const unquote = (/** @type {number} */ size) => [
  {
    kind: "sequential",
    size,
    f: 1,
    mark: "'",
    pairs: [1, 1, 2, 0, 1, 0, 2, 3, 2, 0, 3, 0, 1, 1, 2, 0],
    text: "'The Power of the Powerless' by Havel and '1984' by Orwell",
  },
];

export const beaver = [{ kind: "beaver" }];
