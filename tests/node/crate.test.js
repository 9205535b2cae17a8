// The crate as a dependency, by a git URL. So it is the last commit that is tried, and not the working tree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const project = new URL("../../", import.meta.url);
const skip = !existsSync(new URL(".git", project)) && "this is not a git checkout";

test("a new crate solves a piano problem, with no web dependency", { skip }, (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "logical-piano-user-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, "src"));
  const manifest = `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nlogical-piano = { git = "${project}" }\n`;
  writeFileSync(join(cwd, "Cargo.toml"), `${manifest}[profile.dev]\ndebug = "line-tables-only"\n`);
  writeFileSync(
    join(cwd, "src/main.rs"),
    `use logical_piano::piano::{Options, solve};
    fn main() -> logical_piano::Result<()> {
        Ok(println!("{}", solve("A is B. B is C.", &Options::default().terms("ABC"))?.survivors.join(" ")))
    }`,
  );
  // The project's versions and its build folder, so that the libraries need not all be fetched and compiled again.
  copyFileSync(new URL("Cargo.lock", project), join(cwd, "Cargo.lock"));
  const env = { ...process.env, CARGO_TARGET_DIR: fileURLToPath(new URL("target", project)) };
  const cargo = (...args) => execFileSync("cargo", [...args, "--quiet"], { cwd, env, encoding: "utf8" });

  assert.equal(cargo("run"), "ABC aBC abC abc\n");
  assert.match(cargo("tree"), /serde/);
  assert.doesNotMatch(cargo("tree"), /yew|gloo|wasm-bindgen|web-sys|js-sys/);
});
