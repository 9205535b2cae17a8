// Serves dist/ on loopback. Usage: node scripts/serve.js [port] [sub-path]. With no port, takes 8080 or any free one.
import { fileURLToPath } from "node:url";
import { serve } from "./host.js";

const [port, base] = process.argv.slice(2);
serve(fileURLToPath(new URL("../dist/", import.meta.url)), port, base);
