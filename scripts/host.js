// A static host, set up as docs/building.md advises.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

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

/**
 * @param {string} root The folder to serve, with a final slash.
 * @param {string} base The path to serve it under.
 */
export function host(root, base = "/") {
  /** @type {Map<string, { body: Buffer, packed: Promise<Buffer> }>} */
  const compressed = new Map();
  const compress = (/** @type {string} */ file, /** @type {Buffer} */ body) => {
    const known = compressed.get(file);
    const entry = known?.body.equals(body) ? known : { body, packed: promisify(gzip)(body, { level: 9 }) };
    compressed.set(file, entry);
    return entry.packed;
  };

  return createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      const file = normalize(join(root, path.slice(base.length), path.endsWith("/") ? "index.html" : ""));
      if (!path.startsWith(base) || !file.startsWith(root)) throw new Error("outside the site");
      const [body, type] = [await readFile(file), TYPES[extname(file)]];
      const packs =
        type !== undefined && type !== "font/woff2" && /\bgzip\b/.test(`${request.headers["accept-encoding"]}`);
      const content = packs ? await compress(file, body) : body;
      response.writeHead(200, {
        "Content-Type": type ?? "text/plain; charset=utf-8",
        "Cache-Control": "no-cache",
        "Access-Control-Allow-Origin": "*",
        ...(packs && { "Content-Encoding": "gzip" }),
      });
      response.end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain", "Access-Control-Allow-Origin": "*" }).end("Not found\n");
    }
  });
}

/**
 * Serves on loopback, and prints the address. With no port, it takes 8080 or any free one.
 * @param {string} root
 * @param {string | undefined} port
 */
export function serve(root, port, base = "/") {
  const server = host(root, base);
  server.on("listening", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Logical Piano is at http://127.0.0.1:${address.port}${base}`);
  });
  server.once("error", (error) => {
    if (!port) return server.listen(0, "127.0.0.1");
    console.error(`Cannot serve on port ${port}: ${error.message}`);
    process.exit(1);
  });
  server.listen(Number(port || 8080), "127.0.0.1");
}
