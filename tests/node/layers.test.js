// Imports run one way: from a higher module to a lower one, and never in a circle of files. It reads the source alone.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

/** From the top down. A module may import only those in later rows, and none beside it. */
const LAYERS = [
  ["api"],
  ["ui"],
  ["exercise"],
  ["machine"],
  ["amblard"],
  ["document"],
  ["formats", "steps"],
  ["grammar"],
  ["piano", "formula", "lustre", "eilenberg", "sequential", "pumping"],
  ["automata"],
  ["model", "boolean"],
  ["diagram"],
  ["scanner", "latex", "decode", "timeline", "markup", "json"],
  ["limits", "spellings", "warning"],
  ["error", "prose", "random"],
];
/** They serve the tests, and may import anything. */
const EXEMPT = /(^|\/)(tests|testing|fuzzing|main)(\/|\.rs$)/;

const root = new URL("../../", import.meta.url);
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name.endsWith(ending));

/** `a::{b, c::{d}}` is `a::b` and `a::c::d`. */
function paths(tree) {
  const prefixes = [""];
  const found = [];
  for (const [, name, sign] of `${tree},`.matchAll(/\s*([^{},]*)([{},])/g)) {
    if (sign === "{") prefixes.push(prefixes.at(-1) + name);
    else if (name.trim()) found.push((prefixes.at(-1) + name.trim()).replace(/::self$/, ""));
    if (sign === "}") prefixes.pop();
  }
  return found;
}

/** Each Rust module by its path, with what it names in `use` lines and elsewhere. */
function rustModules() {
  const modules = new Map();
  for (const file of filesIn("src", ".rs").filter((file) => !EXEMPT.test(file))) {
    const [source] = readFileSync(new URL(`src/${file}`, root), "utf8").split("#[cfg(test)]\nmod tests {");
    const code = source.replace(/\/\/.*/g, "");
    const uses = [...code.matchAll(/\buse ([^;"<]*);/g)].flatMap(([, tree]) => paths(tree));
    const inline = code.replace(/\buse [^;"<]*;/g, "").match(/(?<![\w:])[a-z_]+(::\w+)+/g) ?? [];
    modules.set(file.replace(/(\/mod|^lib)?\.rs$/, "").replaceAll("/", "::"), { uses, inline });
  }
  return modules;
}

/** The module that defines what `from` calls `path`, behind any re-exports. Nothing, if it is another crate's. */
function definer(modules, from, path) {
  const [first, ...rest] = path.split(" as ")[0].split("::");
  const child = from ? `${from}::${first}` : first;
  const imported = modules.get(from).uses.find((own) => own !== path && own.split(/::| as /).at(-1) === first);
  const onward = (module) => (rest.length > 0 ? (definer(modules, module, rest.join("::")) ?? module) : module);
  if (first === "crate") return onward("");
  if (first === "self") return onward(from);
  if (first === "super") return onward(from.split("::").slice(0, -1).join("::"));
  if (modules.has(child)) return onward(child);
  return imported && definer(modules, from, [imported.split(" as ")[0], ...rest].join("::"));
}

function rustImports() {
  const modules = rustModules();
  const imports = ([name, { uses, inline }]) => {
    const found = [...uses, ...inline].map((path) => definer(modules, name, path));
    return [name, new Set(found.filter((other) => other && other !== name))];
  };
  return new Map([...modules].filter(([name]) => name).map(imports));
}

function scriptImports() {
  const imports = (file) => {
    const source = readFileSync(new URL(`static/js/${file}`, root), "utf8");
    const named = [...source.matchAll(/(?:from|import) "(\.[^"]*)"/g)];
    const stem = (name) => name.replace(/\.[jt]s$/, "");
    return [stem(file), new Set(named.map(([, name]) => stem(posix.join(posix.dirname(file), name))))];
  };
  return new Map(filesIn("static/js", ".ts").map(imports));
}

/** One circle through each file that is on any. */
function circles(imports) {
  const found = [];
  const finished = new Set();
  const visit = (name, trail) => {
    if (trail.includes(name)) found.push([...trail.slice(trail.indexOf(name)), name].join(" → "));
    else if (!finished.has(name)) for (const next of imports.get(name) ?? []) visit(next, [...trail, name]);
    finished.add(name);
  };
  for (const name of imports.keys()) visit(name, []);
  return found;
}

test("no module imports one above it or beside it", () => {
  const top = (name) => name.split("::")[0];
  const layer = (name) => LAYERS.findIndex((row) => row.includes(top(name)));
  const imports = rustImports();
  assert.ok(imports.get("formats::read").has("model::automaton"), "imports are followed to their files");
  const wrong = [...imports].flatMap(([name, others]) => {
    if (layer(name) < 0) return [`${name} is in no layer`];
    const above = [...others].filter((other) => top(other) !== top(name) && layer(other) <= layer(name));
    return above.map((other) => `${name} imports ${other}`);
  });
  assert.deepEqual(wrong, []);
});

test("no files import each other in a circle", () => {
  assert.deepEqual([...circles(rustImports()), ...circles(scriptImports())], []);
});
