// The worker that runs the wasm.
import start, { runFile, work } from "engine";
import { type Reply, serve } from "./protocol.js";

let lastReport = 0;

function report(count: number, most: number, what: string): void {
  if (performance.now() - lastReport < 80) return;
  lastReport = performance.now();
  postMessage(["progress", what, count, most] satisfies Reply);
}

serve(async ({ request: [kind, body, files], module }) => {
  await start({ module_or_path: module as WebAssembly.Module });
  lastReport = performance.now();
  if (kind === "job") return [work(body, report)];
  const [survey, result] = runFile(body, new Uint8Array(await files[0].arrayBuffer()));
  return result ? [survey, new Blob([result])] : [survey];
});
