// Trunk's last step: turns its wasm and our scripts, styles and fonts into the site.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { notices } from "./notices.js";

const site = process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("Trunk runs this script: use scripts/build or `trunk serve`.");

await build({
  entryPoints: [
    ...["logical-piano", "page", "worker", "graphviz"].map((name) => `static/js/${name}.ts`),
    "static/css/logical-piano.css",
  ],
  entryNames: "[name]",
  assetNames: "fonts/[name]",
  alias: { engine: join(site, "engine.js") },
  loader: { ".woff2": "file" },
  // The worker fetches it on first need.
  external: ["./graphviz.js"],
  outdir: site,
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: process.env.TRUNK_PROFILE === "release",
  logLevel: "warning",
});
rmSync(join(site, "engine.js"));
renameSync(join(site, "engine_bg.wasm"), join(site, "logical-piano.wasm"));

const types = mkdtempSync(join(tmpdir(), "logical-piano-"));
const declare = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", types];
execFileSync("node_modules/.bin/tsc", ["-p", "static/js", ...declare], { stdio: "inherit" });
copyFileSync(join(types, "logical-piano.d.ts"), join(site, "logical-piano.d.ts"));
rmSync(types, { recursive: true });

// Node takes a .js file for a module only if the nearest package.json says so.
writeFileSync(join(site, "package.json"), '{ "type": "module" }\n');
writeFileSync(join(site, "NOTICES.txt"), notices());
