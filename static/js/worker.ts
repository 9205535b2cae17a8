// Does one job at a time for the page, which cancels a job by ending the worker. See src/ui/parts/job.rs.
import { engine, load } from "./load.js";

type Request = [kind: "layout" | "job", body: string];

let lastReport = 0;

function report(count: number, most: number, what: string): void {
  if (performance.now() - lastReport < 80) return;
  lastReport = performance.now();
  postMessage(["progress", what, count, most]);
}

async function answer([kind, body]: Request): Promise<string> {
  if (kind === "layout") return (await import("./graphviz.js")).layOut(body);
  await load();
  lastReport = performance.now();
  return engine().work(body, report);
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  answer(data).then(
    (result) => postMessage(["done", result]),
    (error: unknown) => postMessage(["failed", error instanceof Error ? error.message : String(error)]),
  );
});
