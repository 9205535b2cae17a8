// The whole site as one HTML file, which runs from file://.
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { HEAD_START } from "./site.js";
import { filesUnder } from "./workshop.js";

/** @type {import("esbuild").Plugin} */
const packedAssets = {
  name: "packed assets",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\/assets\.js$/ }, () => ({ path: resolve("static/js/single/assets.ts") })),
};

/** @param {import("./workshop.js").Workshop} workshop */
export async function writeSingleFile(workshop) {
  const pack = (/** @type {string} */ name) => {
    const type = name.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    const packed = gzipSync(workshop.read(name)).toString("base64");
    return `<script type="text/plain" id="${name}" data-packed="${type}">${packed}</script>`;
  };
  const assets = filesUnder(workshop.folder).filter((name) =>
    /^(fonts\/.*|logical-piano.wasm|worker.js|graphviz.js)$/.test(name),
  );
  const script = await workshop.bundle("js/page.ts", { constants: { IS_HOSTED: false }, plugins: [packedAssets] });
  const notices = String(workshop.read("NOTICES.txt")).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  /** @type {[RegExp, string][]} */
  const changes = [
    [HEAD_START, ""],
    [/href="icon.svg"/, `href="data:image/svg+xml;base64,${workshop.read("icon.svg").toString("base64")}"`],
    [/<\/body>/, `${assets.map(pack).join("\n")}\n<template id="notices">${notices}</template>\n</body>`],
    [/<link rel="stylesheet"[^>]*>/, `<style>${workshop.read("logical-piano.css")}</style>`],
    [/<script type="module"[^>]*>/, `<script type="module">${script}`],
  ];
  let page = String(workshop.read("index.html"));
  for (const [old, text] of changes) {
    if (!old.test(page)) throw new Error(`index.html no longer has ${old}`);
    page = page.replace(old, () => text);
  }
  workshop.write("logical-piano.html", page);
}
