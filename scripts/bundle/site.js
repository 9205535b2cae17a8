// The site itself, and the module that users import.
import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { notices } from "./notices.js";

/**
 * A wasm custom section. Both texts together must be shorter than 127 bytes, so that each length is one byte.
 * @param {string} name
 * @param {string} text
 */
function section(name, text) {
  return Buffer.concat([Buffer.of(0, 1 + name.length + text.length, name.length), Buffer.from(name + text)]);
}

export const HEAD_START = /<script id="head-start".*?<\/script>/s;

/** Trunk leaves it in when it injects no script. */
const TRUNK_LINK = /\s*<link data-trunk[^>]*>/;

function declarations() {
  const folder = mkdtempSync(join(tmpdir(), "logical-piano-"));
  const declare = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", folder];
  execFileSync("node_modules/.bin/tsc", ["-p", "static/js", ...declare], { stdio: "inherit" });
  const text = readFileSync(join(folder, "logical-piano.d.ts"));
  rmSync(folder, { recursive: true });
  return text;
}

/** @param {import("./output.js").Output} output */
export async function writeSite(output) {
  const { release } = output;
  for (const name of ["logical-piano.wasm", ...(output.isRelease ? ["prelude.wasm"] : [])]) {
    output.write(name, Buffer.concat([output.read(name), section("release", release)]));
  }

  // In a shadow root a rem is still the host page's, so the widget has ours in pixels.
  const widget = await output.bundle("css/widget/all.css");
  const constants = { WIDGET_CSS: widget.replace(/(\d*\.?\d+)rem\b/g, (_, size) => `${+(size * 10).toFixed(3)}px`) };
  output.write("logical-piano.css", await output.bundle("css/page/all.css"));
  for (const name of ["logical-piano", "page", "embed", "scorm"]) {
    output.write(`${name}.js`, await output.bundle(`js/${name}.ts`, { constants }));
  }
  // It has no page, and so no widget to style.
  output.write("cli.js", await output.bundle("js/cli/cli.ts", { constants: { WIDGET_CSS: "" } }));
  chmodSync(join(output.folder, "cli.js"), 0o755);
  // Classic scripts, because a page on file:// may not start a module as a worker.
  for (const name of ["worker", "graphviz"]) {
    output.write(`${name}.js`, await output.bundle(`js/${name}.ts`, { format: "iife" }));
  }

  const fonts = readFileSync("static/js/assets.ts", "utf8").matchAll(/"fonts\/((inter|eb-garamond)-.*?)"/g);
  for (const [, file, face] of fonts) {
    output.write(`fonts/${file}`, readFileSync(`node_modules/@fontsource/${face}/files/${file}`));
  }
  for (const name of ["index.html", "embed.html", "lecture.html"]) {
    const page = name === "index.html" ? output.read(name) : readFileSync(join("static", name));
    const hosted = output.isRelease ? String(page) : String(page).replace(HEAD_START, "");
    output.write(name, hosted.replace(TRUNK_LINK, "").replaceAll("?v=RELEASE", `?v=${release}`));
  }
  output.write("logical-piano.d.ts", declarations());
  output.write("NOTICES.txt", notices());
  // Node takes a .js file for a module only if the nearest package.json says so.
  output.write("package.json", '{ "type": "module" }\n');
}
