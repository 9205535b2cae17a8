import assert from "node:assert/strict";
import { test } from "node:test";
import init, { truth } from "../../dist/logical-piano.js";
import { outsideFile, outsideRows, withCases } from "./cases.js";

await init();

test("published formulas", withCases, () => {
  for (const [name, formula, status] of outsideRows("formulas/polish.tsv")) {
    assert.equal(truth(formula, { notation: "polish" }).status, status, name);
  }
  for (const [name, infix, polish, status] of outsideRows("formulas/pelletier.tsv")) {
    assert.deepEqual([truth(infix).status, truth(polish).status], [status, status], name);
  }
  for (const [formula, column, trap] of outsideRows("formulas/infix.tsv")) {
    assert.equal(truth(formula).column, column, trap);
  }
  for (const [file, variables, models] of outsideRows("formulas/cnf/expected.tsv")) {
    const found = truth(outsideFile(`formulas/cnf/${file}`));
    assert.deepEqual([found.variables.length, found.models], [Number(variables), models], file);
  }
});

test("the answer has the documented shape", () => {
  assert.deepEqual(truth("*NpKqp"), {
    variables: ["p", "q"],
    status: "contingent",
    models: "3",
    column: "1110",
    length: 5,
    rank: 2,
  });
  assert.match(truth("p ^ q").warnings[0], /read as and/);
});

test("the SIMD path agrees with whole columns kept as big integers", () => {
  let seed = 1952;
  const random = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  for (let round = 0; round < 80; round++) {
    const count = 1 + (round % 20);
    const rows = 2n ** BigInt(count);
    const all = (1n << rows) - 1n;
    const columns = Array.from({ length: count }, (_, variable) => {
      const run = 2n ** BigInt(count - 1 - variable);
      let column = ((1n << run) - 1n) << run;
      for (let width = 2n * run; width < rows; width *= 2n) column |= column << width;
      return column;
    });
    const operators = Object.entries({
      N: (_, q) => all ^ q,
      K: (p, q) => p & q,
      A: (p, q) => p | q,
      C: (p, q) => (all ^ p) | q,
      D: (p, q) => p ^ q,
      E: (p, q) => all ^ p ^ q,
    });
    const parts = Array.from({ length: 3 * count }, (_, i) => [
      String.fromCharCode(97 + (i % count)),
      columns[i % count],
    ]);
    while (parts.length > 1) {
      const [[p], [q]] = [0, 1].map(() => parts.splice(random(parts.length), 1));
      const [letter, apply] = operators[random(6)];
      parts.push([letter + p[0] + q[0], apply(p[1], q[1])]);
    }
    const [[text, column]] = parts;
    const digits = column.toString(2).padStart(Number(rows), "0");
    const found = truth(text, { notation: "burks" });
    assert.equal(found.models, String(digits.replaceAll("0", "").length), text);
    assert.equal(found.column, count <= 12 ? [...digits].reverse().join("") : undefined, text);
  }
});

test("deep formulas are counted, and deeper ones refused", () => {
  const notation = "polish";
  assert.equal(truth(`${"Kp".repeat(9_999)}q`, { notation }).models, "1");
  assert.equal(truth(`${"K".repeat(9_999)}${"p".repeat(10_000)}`, { notation }).rank, 10_000);
  assert.equal(truth(`${"(".repeat(9_000)}p${")".repeat(9_000)}`).column, "01");
  assert.throws(() => truth(`${"N".repeat(20_000)}p`, { notation }), { kind: "limit" });
});

test("a decision diagram counts past enumeration", () => {
  const chain = Array.from({ length: 2_999 }, (_, i) => `(x${i} -> x${i + 1})`).join(" & ");
  assert.equal(truth(chain).models, "3001");
});

test("faults have a kind and a place", () => {
  assert.throws(() => truth("p and\nor q"), { kind: "syntax", line: 2, column: 1 });
  assert.throws(() => truth("CpNq", { notation: "burks" }), /Łukasiewicz/);
  assert.throws(() => truth(7), { kind: "invalid" });
  assert.throws(() => truth("p", { notation: "prefix" }), { kind: "invalid" });
});
