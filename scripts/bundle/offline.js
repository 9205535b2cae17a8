// The service worker, with the list of what it keeps.
import { createHash } from "node:crypto";
import { filesUnder } from "./output.js";

/** @param {import("./output.js").Output} output */
export async function writeOffline(output) {
  const names = filesUnder(output.folder).filter((name) => /\.(html|css|js|wasm|woff2|svg|txt)$/.test(name));
  const hash = (/** @type {string} */ name) =>
    `sha256-${createHash("sha256").update(output.read(name)).digest("base64")}`;
  const FILES = Object.fromEntries(names.map((name) => [name, hash(name)]));
  output.write("offline.js", await output.bundle("js/offline/offline.ts", { format: "iife", constants: { FILES } }));
}
