// The whole site as one HTML file, which runs from file://.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { filesUnder } from "./output.js";
import { HEAD_START } from "./site.js";

/** @type {import("esbuild").Plugin} */
const packedAssets = {
  name: "packed assets",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/assets\.js$/ }, () => ({ path: resolve("static/js/single/assets.ts") })),
};

/** @param {import("./output.js").Output} output */
export async function writeSingleFile(output) {
  const pack = (/** @type {string} */ name) => {
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    const packed = gzipSync(output.read(name)).toString("base64");
    return `<script type="text/plain" id="${name}" data-packed="${type}">${packed}</script>`;
  };
  const assets = filesUnder(output.folder).filter((name) =>
    /^(fonts\/.*|logical-piano.wasm|(worker|graphviz|scorm|cli).js|NOTICES.txt)$/.test(name),
  );
  const script = await output.bundle("js/page.ts", { constants: { IS_HOSTED: false }, plugins: [packedAssets] });
  const notices = String(output.read("NOTICES.txt")).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  /** @type {[RegExp, string][]} */
  const changes = [
    [HEAD_START, ""],
    [/href="icon.svg"/, `href="data:image/svg+xml;base64,${output.read("icon.svg").toString("base64")}"`],
    [/<\/body>/, `${assets.map(pack).join("\n")}\n<template id="notices">${notices}</template>\n</body>`],
    [/<link rel="stylesheet"[^>]*>/, `<style>${output.read("logical-piano.css")}</style>`],
    [/<script type="module"[^>]*>/, `<script type="module">${script}`],
  ];
  let page = String(output.read("index.html"));
  for (const [old, text] of changes) {
    if (!old.test(page)) throw new Error(`index.html no longer has ${old}`);
    page = page.replace(old, () => text);
  }
  output.write("logical-piano.html", page);
}
