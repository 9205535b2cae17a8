// The licences of the crates and npm packages that ship in the site.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, folder: string }} Dependency */

// Compiled into @viz-js/viz, which ships no licence text for them.
const GRAPHVIZ = `graphviz.js holds Graphviz and Expat in object form.

Graphviz is under the Eclipse Public License. Its source and licence are at https://graphviz.org.
Expat is under the MIT License. Its source and licence are at https://libexpat.github.io.
`;

/** @param {string[]} command */
function cargo(...command) {
  return execFileSync("cargo", [...command, "--features", "web"], { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** @returns {Dependency[]} */
function crates() {
  const wasm = "wasm32-unknown-unknown";
  const linked = cargo("tree", "--target", wasm, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const names = new Set(linked.split("\n").map((line) => line.split(" ", 2).join(" ")));
  /** @type {{ packages: (Dependency & { manifest_path: string, source: string | null })[] }} */
  const { packages } = JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", wasm));
  return packages
    .filter(({ name, version, source }) => source && names.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** @returns {Dependency[]} */
function npmPackages() {
  /** @param {string} folder */
  const manifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const folders = Object.keys(manifest(".").dependencies).map((name) => join("node_modules", name));
  return folders.map((folder) => ({ ...manifest(folder), folder }));
}

/** Each licence text once, under the names of all that use it. */
export function notices() {
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const { name, version, license, folder } of [...npmPackages(), ...crates()]) {
    const files = existsSync(folder) ? readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file)) : [];
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    for (const text of texts.length > 0 ? texts : [`Licensed under ${license}.`]) {
      users.set(text, [...(users.get(text) ?? []), `${name} ${version} (${license})`]);
    }
  }
  const sections = [...users].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  return ["Logical Piano includes the following.\n", GRAPHVIZ, ...sections].join(`\n${"=".repeat(78)}\n\n`);
}
