// Serves dist/ on loopback. Usage: node scripts/serve.js [port] [sub-path]. With no port, takes 8080 or any free one.
import { fileURLToPath } from "node:url";
import { host } from "./host.js";

const [port, base = "/"] = process.argv.slice(2);
const server = host(fileURLToPath(new URL("../dist/", import.meta.url)), base);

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
