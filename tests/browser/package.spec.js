// The npm tarball, installed in an empty project.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, createServer, preview } from "vite";
import { button, expect, test } from "./site.js";

test.describe.configure({ mode: "default" });

let root;
const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: "utf8" });

test.beforeAll(() => {
  // Outside the checkout, where it cannot lean on the project's own packages.
  root = mkdtempSync(join(tmpdir(), "logical-piano-user-"));
  const files = {
    "package.json": '{ "type": "module" }',
    "main.ts": `import init, { follows } from "logical-piano";
      await init();
      document.title = String(follows("A is B", "b is a").holds satisfies boolean);
      await document.querySelector("logical-piano")?.step();`,
    "index.html": `<!doctype html><link rel="icon" href="data:,"><script type="module" src="main.ts"></script>
      <logical-piano view="automata" word="ab">expression: (a|b)*b</logical-piano>`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  run(
    "npm",
    "install",
    "--offline",
    "--no-audit",
    resolve(
      "dist",
      readdirSync("dist").find((name) => name.endsWith(".tgz")),
    ),
  );
});
test.afterAll(() => rmSync(root, { recursive: true }));

test("it runs in Node, with its types and notices", () => {
  const program = 'import init, { truth } from "logical-piano"; await init(); console.log(truth("CpCNpq").status)';
  expect(run(process.execPath, "--input-type=module", "-e", program)).toBe("tautology\n");
  expect(
    run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "main.ts"),
  ).toBe("");
  expect(existsSync(join(root, "node_modules/logical-piano/NOTICES.txt"))).toBe(true);
});

test("it has the command, and the site that the command serves", () => {
  writeFileSync(join(root, "a.txt"), "start: p\naccept: q\np -> q: a");
  expect(run(join(root, "node_modules/.bin/logical-piano"), "run", "a.txt", "a")).toBe("a\taccept\n");
  const site = ["index.html", "page.js", "prelude.wasm", "logical-piano.css", "offline.js", "scorm.js"];
  expect(readdirSync(join(root, "node_modules/logical-piano"))).toEqual(expect.arrayContaining(site));
});

const local = { host: "127.0.0.1", port: 0 };
const servers = {
  "built by Vite": async (options) => build(options).then(() => preview({ ...options, preview: local })),
  "in Vite's development server": async (options) => (await createServer({ ...options, server: local })).listen(),
};

for (const [how, start] of Object.entries(servers)) {
  test(`the module and the widget work ${how}`, async ({ page, origins }) => {
    const server = await start({ root, logLevel: "silent" });
    origins.push(server.resolvedUrls.local[0]);
    try {
      await page.goto(origins[1]);
      await expect(page).toHaveTitle("true");
      await expect(page.getByText("Symbol 1 of 2")).toBeVisible();
      await button(page, "Minimise").click();
      await button(page, "Skip to the answer").click();
      await expect(page.getByRole("figure", { name: "Result" }).locator("[data-state]")).toHaveCount(2);
      await page.goto("about:blank");
    } finally {
      await server.close();
    }
  });
}
