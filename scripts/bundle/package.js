// The npm tarball: the module with all that it loads.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const FILES = [
  "logical-piano.js",
  "logical-piano.d.ts",
  "logical-piano.wasm",
  "worker.js",
  "graphviz.js",
  "fonts",
  "NOTICES.txt",
];

/** @param {import("./output.js").Output} output */
export function writePackage({ folder }) {
  const { name, version, description, engines } = JSON.parse(readFileSync("package.json", "utf8"));
  const [types, module] = ["./logical-piano.d.ts", "./logical-piano.js"];
  const exports = { ".": { types, default: module }, "./*": "./*" };
  const manifest = { name, version, description, engines, type: "module", main: module, types, exports };

  const staged = mkdtempSync(join(tmpdir(), "logical-piano-"));
  for (const file of FILES) cpSync(join(folder, file), join(staged, file), { recursive: true });
  cpSync("docs/api.md", join(staged, "README.md"));
  writeFileSync(join(staged, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: staged });
  rmSync(staged, { recursive: true });
}
