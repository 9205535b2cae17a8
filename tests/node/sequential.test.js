import assert from "node:assert/strict";
import { test } from "node:test";
import init, { sequential } from "../../dist/logical-piano.js";
import { outsideCases, withCases } from "./cases.js";

await init();
const table = [
  [
    [0, 0],
    [1, 1],
  ],
  [
    [0, 3],
    [1, 0],
  ],
];
const bytes = (text) => new TextEncoder().encode(text);

test("what J prints, for text and for bytes", withCases, () => {
  for (const { name, input, expect, ...machine } of outsideCases("sequential/cases.json")) {
    if (expect.error) {
      for (const items of [input, bytes(input)])
        assert.throws(() => sequential(machine, items), { kind: expect.error }, name);
      continue;
    }
    assert.deepEqual(sequential(machine, input), expect, name);
    if (machine.f === 0) continue;
    assert.deepEqual(
      sequential(machine, bytes(input)),
      machine.f === 1 ? bytes(expect) : Int32Array.from(expect.flat()),
      name,
    );
  }
});

test("text is read by character, and bytes by byte", () => {
  const machine = { f: 0, table, classes: [" 😀"] };
  assert.deepEqual(sequential(machine, "é😀日本 x"), ["é", "日本", "x"]);
  assert.deepEqual(sequential({ ...machine, f: 2 }, "é x"), [
    [0, 1],
    [2, 1],
  ]);
  assert.deepEqual(sequential(machine, bytes("é x")), Int32Array.of(0, 2, 3, 1));
});

test("the other two kinds of mapping", () => {
  const classes = Array.from({ length: 256 }, (_, byte) => Number(byte !== 32));
  assert.equal(sequential({ f: 1, table, classes }, "a b"), "ab");
  assert.deepEqual(sequential({ f: 0, table }, [1, 1, 0, 1]), [[1, 1], [1]]);
});

test("faults have J's names, and point at the cell", () => {
  const fails = (change, input, expected) =>
    assert.throws(() => sequential({ f: 0, table, classes: [" "], ...change }, input), expected);
  fails(
    {
      table: [
        [
          [0, 0],
          [0, 0.5],
        ],
      ],
    },
    "a",
    { kind: "domain", message: /state 0 and class 1/ },
  );
  fails(
    {
      table: [
        [
          [0, 0],
          [-1, 0],
        ],
      ],
    },
    "a",
    { kind: "index", message: /state 0 and class 1/ },
  );
  fails({ table: [[[0, 0], [0]]] }, "a", { kind: "length" });
  fails({ classes: [0, 1] }, "a", { kind: "length" });
  fails({ classes: null }, [0, 2], { kind: "index" });
  fails({ f: Number.NaN }, "a", { kind: "domain" });
  fails(
    {
      table: [
        [
          [0, 7],
          [0, 7],
        ],
      ],
    },
    "a",
    { kind: "limit" },
  );
});
