// Serves dist/ on loopback. Usage: node scripts/serve.js [port] [sub-path]. With no port, takes 8080 or any free one.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../dist/", import.meta.url));
const [port, base = "/"] = process.argv.slice(2);

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** @param {string} url */
function fileAt(url) {
  const path = decodeURIComponent(new URL(url, "http://localhost").pathname);
  const file = normalize(join(root, path.slice(base.length), path.endsWith("/") ? "index.html" : ""));
  if (!path.startsWith(base) || !file.startsWith(root)) throw new Error("outside the site");
  return file;
}

const server = createServer(async (request, response) => {
  try {
    const file = fileAt(request.url ?? "/");
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? "text/plain; charset=utf-8";
    response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(body);
  } catch {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  }
});

server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Logical Piano is at http://127.0.0.1:${address.port}${base}`);
});
server.once("error", (error) => {
  if (!port) return server.listen(0, "127.0.0.1");
  console.error(`Cannot serve on port ${port}: ${error.message}`);
  process.exit(1);
});
server.listen(Number(port ?? 8080), "127.0.0.1");
