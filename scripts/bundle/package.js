// The npm tarball: the module, the command, and the site that the command serves.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @param {import("./output.js").Output} output */
export function writePackage({ folder }) {
  const { name, version, description, engines } = JSON.parse(readFileSync("package.json", "utf8"));
  const [types, module] = ["./logical-piano.d.ts", "./logical-piano.js"];
  const exports = { ".": { types, default: module }, "./*": "./*" };
  const bin = { [name]: "cli.js" };
  const manifest = { name, version, description, engines, type: "module", main: module, types, exports, bin };

  const staged = mkdtempSync(join(tmpdir(), "logical-piano-"));
  // The single file would double its size.
  cpSync(folder, staged, { recursive: true, filter: (path) => !path.endsWith("logical-piano.html") });
  cpSync("docs/api.md", join(staged, "README.md"));
  writeFileSync(join(staged, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: staged });
  rmSync(staged, { recursive: true });
}
