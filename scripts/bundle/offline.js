// The service worker, with the list of what it keeps.
import { createHash } from "node:crypto";
import { filesUnder } from "./workshop.js";

/** @param {import("./workshop.js").Workshop} workshop */
export async function writeOffline(workshop) {
  const names = filesUnder(workshop.folder).filter((name) => /\.(html|css|js|wasm|woff2|svg)$/.test(name));
  const hash = (/** @type {string} */ name) =>
    `sha256-${createHash("sha256").update(workshop.read(name)).digest("base64")}`;
  const FILES = Object.fromEntries(names.map((name) => [name, hash(name)]));
  workshop.write(
    "offline.js",
    await workshop.bundle("js/offline/offline.ts", { format: "iife", constants: { FILES } }),
  );
}
