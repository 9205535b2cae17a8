// The prelude: the crate built again with just the piano. Trunk would build it for development too, where it is of no
// use.
import { execFileSync } from "node:child_process";
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";

/** @param {string} folder */
export function buildPrelude(folder) {
  const run = (/** @type {string[]} */ ...[command, ...args]) =>
    execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
  const target = "wasm32-unknown-unknown";
  run("cargo", "build", "--release", "--locked", "--target", target, "--features", "prelude", "--bin", "engine");
  const { target_directory: built } = JSON.parse(run("cargo", "metadata", "--no-deps", "--format-version", "1"));
  const names = ["--out-dir", folder, "--out-name", "prelude"];
  run("wasm-bindgen", "--target", "web", "--no-typescript", ...names, join(built, target, "release/engine.wasm"));

  const wasm = join(folder, "prelude.wasm");
  renameSync(join(folder, "prelude_bg.wasm"), wasm);
  const features = readFileSync("index.html", "utf8").match(/--enable-[\w-]+/g) ?? [];
  run("wasm-opt", "-Os", ...features, wasm, "-o", wasm);
}
