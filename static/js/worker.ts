// The worker that runs the wasm.
import start, { ClassFiles, runFile, work, writePackage } from "engine";
import { causeOf, type Reply, serve } from "./protocol.js";

let lastReport = 0;

function report(count: number, most: number, what: string, isTotal = false): void {
  if (performance.now() - lastReport < 80) return;
  lastReport = performance.now();
  postMessage(["progress", what, count, most, isTotal] satisfies Reply);
}

/** Reading files one at a time would be slow, and all at once could take too much memory. */
const BATCH = 32;

const bytesOf = async (file: File) => new Uint8Array(await file.arrayBuffer());

async function gatherClass(body: string, files: File[]): Promise<string> {
  const { sheet, paths } = JSON.parse(body);
  const gathered = new ClassFiles(new TextEncoder().encode(sheet));
  const read = (file: File) => (ClassFiles.canTake(file.name, file.size) ? bytesOf(file).catch(causeOf) : file.size);
  for (let done = 0, hasRoom = true; hasRoom && done < files.length; done += BATCH) {
    report(done, files.length, "files opened", true);
    const batch = await Promise.all(files.slice(done, done + BATCH).map(read));
    hasRoom = batch.every((content, index) => gathered.add(paths[done + index], content));
  }
  return gathered.gather(report);
}

async function pack(kind: string, sheet: string, files: File[]): Promise<Blob> {
  const paths = files.map((file) => file.name);
  return new Blob([writePackage(kind, sheet, paths, await Promise.all(files.map(bytesOf)))]);
}

serve(async ({ request: [kind, body, files], module }) => {
  await start({ module_or_path: module as WebAssembly.Module });
  lastReport = performance.now();
  if (kind === "job") return [work(body, report)];
  if (kind === "class") return [await gatherClass(body, files)];
  if (kind === "scorm" || kind === "gradescope") return ["", await pack(kind, body, files)];
  const [summary, result] = runFile(body, await bytesOf(files[0]));
  return result ? [summary, new Blob([result])] : [summary];
});
