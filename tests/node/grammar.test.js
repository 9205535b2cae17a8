import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { exercise, Grammar, Machine, mark } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();

const FORMS = ["useless", "empty", "unit", "chomsky", "greibach", "left-recursion", "left-factor"];
const counts = (grammar, longest) => Array.from({ length: longest + 1 }, (_, length) => grammar.words(length).length);

test("the outside grammars", withCases, () => {
  for (const expected of outsideCases("grammars.json")) {
    const grammar = Grammar.load(
      expected.rules.map(([left, right]) => `${left} -> ${right.join(" ") || "ε"}`).join("\n"),
    );
    for (const [key, value] of Object.entries(grammar.analyse())) {
      assert.deepEqual(value, expected[key] ?? value, `${expected.name} ${key}`);
    }
    assert.deepEqual(counts(grammar, 7), expected.words, expected.name);
    assert.equal(grammar.ambiguity(8)?.length, expected.ambiguous?.length, expected.name);
    for (const form of FORMS) {
      const back = Grammar.load(grammar.transform(form).export("text"));
      assert.deepEqual(counts(back, 5), expected.words.slice(0, 6), `${expected.name} ${form}`);
    }
    assert.deepEqual(
      counts(Machine.load(grammar.toMachine().export("text")).toGrammar(), 5),
      expected.words.slice(0, 6),
    );
  }
});

test("a grammar lists its rules, and loads from JFLAP's files and from documents", () => {
  const grammar = Grammar.load("S -> aA\nA -> b\nS -> ε");
  assert.deepEqual([grammar.variables, grammar.warnings], [["S", "A"], []]);
  assert.deepEqual(grammar.rules, [
    { left: ["S"], right: ["a", "A"] },
    { left: ["S"], right: [] },
    { left: ["A"], right: ["b"] },
  ]);
  assert.deepEqual(Grammar.load(Buffer.from(grammar.export("jff"))).rules, grammar.rules);
  const saved = readFileSync(new URL("../../static/examples/grammar/sums.json", import.meta.url));
  assert.equal(Grammar.load(saved).analyse().lr0States, 12);
  assert.match(Grammar.load("S -> aS | #").warnings[0], /#/);
  assert.deepEqual(Grammar.load('S -> "$" S "$" | "S"').analyse().follow, { "<S>": ["$", "⊣"] });
});

test("a grammar's machine decides every word, and can be a reference", () => {
  const sums = Grammar.load("E -> E+n | n | (E)").toMachine();
  assert.deepEqual(
    ["n+n", "n+"].map((word) => sums.run(word).verdict),
    ["accept", "reject"],
  );
  assert.match(sums.export("text"), /^pushdown/);
  assert.equal(mark(exercise({ prompt: "Sums", reference: sums, length: 4 }), sums.export("text")).correct, true);
  assert.equal(Grammar.load("S -> aS | b").toMachine().toRegex(), "a*b");
  assert.deepEqual(Machine.fromRegex("ab*").toGrammar().words(3), [["a", "b", "b"]]);
});

test("what cannot be done is refused by its name", () => {
  const grammar = Grammar.load("S -> aSa | bSb | SS | ε");
  for (const [work, kind, message] of [
    [() => Grammar.load("S -> a\nb c"), "syntax", /Line 2/],
    [() => Grammar.load("start: p\np -> p: a"), "invalid", /machine/],
    [() => Grammar.load("S -> aB\naB -> b").transform("unit"), "invalid", /context-free/],
    [() => grammar.transform("cnf"), "invalid", /"chomsky"/],
    [() => grammar.words(-1), "invalid", /whole number/],
    [() => grammar.export("dot"), "invalid", /"jff"/],
    [() => Machine.example("busy-beaver").toGrammar(), "invalid", /Turing/],
    [() => Grammar.load("S -> SS | a | b | c | d | f | g | h | i").words(60), "limit", /listing/],
  ]) {
    assert.throws(work, { kind, message });
  }
});
