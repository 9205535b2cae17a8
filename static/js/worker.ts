// Does one job at a time for the page, which cancels a job by ending the worker. See src/ui/parts/job.rs.
import { engine, load } from "./load.js";

type Request = [kind: "layout" | "job" | "file", body: string];

let lastReport = 0;

function report(count: number, most: number, what: string): void {
  if (performance.now() - lastReport < 80) return;
  lastReport = performance.now();
  postMessage(["progress", what, count, most]);
}

/** The body is a file's object URL, and on the next line a sequential machine. */
async function runFile(body: string): Promise<[string, Blob?]> {
  const [address, machine] = body.split("\n");
  const [survey, result] = engine().runFile(machine, new Uint8Array(await (await fetch(address)).arrayBuffer()));
  return result ? [survey, new Blob([result])] : [survey];
}

async function answer([kind, body]: Request): Promise<[text: string, download?: Blob]> {
  if (kind === "layout") return [await (await import("./graphviz.js")).layOut(body)];
  await load();
  lastReport = performance.now();
  return kind === "file" ? runFile(body) : [engine().work(body, report)];
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  answer(data).then(
    (result) => postMessage(["done", ...result]),
    (error: unknown) => postMessage(["failed", error instanceof Error ? error.message : String(error)]),
  );
});
