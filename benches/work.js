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

/** A programming language of about 300 rules, with 15 levels of operators, as a Bison file. It is LALR(1). */
export function language() {
  /** @type {(count: number, make: (index: number) => string) => string[]} */
  const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const shapes = [
    "'(' expr ')' block",
    "expr ';'",
    "NAME '=' expr TO expr block",
    "block UNTIL expr ';'",
    "args ';'",
    "type NAME ';'",
    "'(' expr ')' block ELSE block",
  ];
  const members = ["NAME '(' params ')' block", "NAME ':' type ';'", "NAME '{' decls '}'", "NAME '=' expr ';'"];
  /** @type {Record<string, string[]>} */
  const rules = {
    decls: ["%empty", "decls decl"],
    decl: some(44, (index) => `DECL${index} ${members[index % 4]}`),
    params: ["%empty", "fields"],
    fields: ["NAME ':' type", "fields ',' NAME ':' type"],
    type: ["'^' type", "'[' expr ']' type", "'(' params ')' type", ...some(25, (index) => `TYPE${index}`)],
    block: ["'{' stmts '}'"],
    stmts: ["%empty", "stmts stmt"],
    stmt: ["block", "expr ';'", "postfix '=' expr ';'", ...some(98, (index) => `STMT${index} ${shapes[index % 7]}`)],
    args: ["expr", "args ',' expr"],
    expr: ["level0"],
    level15: ["postfix", ...some(8, (index) => `UNARY${index} level15`)],
    postfix: ["atom", "postfix '(' ')'", "postfix '(' args ')'", "postfix '[' expr ']'", "postfix '.' NAME"],
    atom: ["NAME", "'(' expr ')'", "'[' args ']'", ...some(38, (index) => `CONST${index}`)],
  };
  for (let level = 0; level < 15; level++) {
    const next = `level${level + 1}`;
    rules[`level${level}`] = [next, ...some(3, (index) => `level${level} OP${3 * level + index} ${next}`)];
  }
  const body = Object.entries(rules).map(([name, bodies]) => `${name} : ${bodies.join(" | ")} ;\n`);
  const tokens = new Set(body.join("").match(/[A-Z]+\d*/g));
  return [{ kind: "tables", text: `%token ${[...tokens].join(" ")}\n%%\n${body.join("")}` }];
}

/** @param {number} tokens */
export const expression = (tokens) => [{ kind: "earley", word: `${"n*(n+n)+".repeat(tokens / 8 - 1)}n*(n+n)` }];
