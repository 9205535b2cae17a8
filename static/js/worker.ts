// The worker that runs the wasm.
import start, { markFile, runFile, work } from "engine";
import { type Reply, serve } from "./protocol.js";

let lastReport = 0;

function report(count: number, most: number, what: string, isTotal = false): void {
  if (performance.now() - lastReport < 80) return;
  lastReport = performance.now();
  postMessage(["progress", what, count, most, isTotal] satisfies Reply);
}

/** Just past the limit on a file, so that a larger one is refused without being read whole. */
const MOST_READ = (16 << 20) + 1;
const BATCH = 32;

/** Gives the JSON of a `Result` with a mark for each file. */
async function markClass(exercise: string, files: File[]): Promise<string> {
  // A file that has gone since it was chosen is marked as empty.
  const read = (file: File) =>
    file
      .slice(0, MOST_READ)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
  const marks: string[] = [];
  while (marks.length < files.length) {
    for (const bytes of await Promise.all(files.slice(marks.length, marks.length + BATCH).map(read))) {
      report(marks.length, files.length, "files", true);
      marks.push(markFile(exercise, new Uint8Array(bytes)));
    }
  }
  return `{"Ok":[${marks}]}`;
}

serve(async ({ request: [kind, body, files], module }) => {
  await start({ module_or_path: module as WebAssembly.Module });
  lastReport = performance.now();
  if (kind === "job") return [work(body, report)];
  if (kind === "class") return [await markClass(body, files)];
  const [summary, result] = runFile(body, new Uint8Array(await files[0].arrayBuffer()));
  return result ? [summary, new Blob([result])] : [summary];
});
