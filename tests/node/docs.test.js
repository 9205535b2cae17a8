// Runs each JavaScript snippet of the docs. A comment after a statement is the value that it must have.
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const root = new URL("../../", import.meta.url);
const pages = [
  "README.md",
  ...readdirSync(new URL("docs", root))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

for (const page of pages) {
  for (const [, snippet] of readFileSync(new URL(page, root), "utf8").matchAll(/```js\n(.*?)```/gs)) {
    test(`${page}: ${snippet.split("\n")[0]}`, async () => {
      const checked = snippet.replace('"./', `"${root}`).replace(/^(.+); \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
      await import(
        `data:text/javascript,${encodeURIComponent(`import assert from "node:assert/strict";\n${checked}`)}`
      );
    });
  }
}
