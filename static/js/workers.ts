// The page's workers. Each does one request at a time, and a request is cancelled by ending its worker.
import { locate } from "./assets.js";
import { compile, download, once } from "./load.js";
import { filesForPackage } from "./packages.js";
import { causeOf, type Message, type Reply, type Request } from "./protocol.js";

/** Each keeps the memory of its largest job. */
const MOST_IDLE = 2;

function pool(file: string) {
  // A worker must be of the page's origin, and a blob is, wherever the script came from.
  const script = once(async () => {
    const text = await (await download(locate(file))).text();
    return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
  });
  return { script, idle: [] as Worker[] };
}

const engine = pool("worker.js");
const graphviz = pool("graphviz.js");

/** Starts on `request`, and gives a function that cancels it. */
export function startJob(request: Request, onReply: (reply: Reply) => void): () => void {
  const { script, idle } = request[0] === "layout" ? graphviz : engine;
  let worker: Worker | undefined;
  let wanted = true;
  const end = (canServeAgain: boolean) => {
    if (worker) [worker.onmessage, worker.onerror] = [null, null];
    if (worker && canServeAgain && idle.length < MOST_IDLE) idle.push(worker);
    else worker?.terminate();
    worker = undefined;
    wanted = false;
  };
  const pass = (reply: Reply) => {
    if (!wanted) return;
    if (reply[0] !== "progress") end(reply[0] === "done" && request[2].length === 0);
    onReply(reply);
  };
  const begin = async () => {
    const [url, module] = await Promise.all([script(), request[0] === "layout" ? undefined : compile()]);
    request[2].push(...(await filesForPackage(request[0])));
    // Starting a worker is slow, so the key that asked for it is painted first. The next key may cancel it unstarted.
    if (idle.length === 0) await new Promise((resolve) => setTimeout(resolve, 25));
    if (!wanted) return;
    worker = idle.pop() ?? new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => pass(data);
    worker.onerror = () => pass(["failed", "Its worker did not start. The page must allow “worker-src blob:”."]);
    worker.postMessage({ request, release: RELEASE, module } satisfies Message);
  };
  begin().catch((error: unknown) => pass(["failed", causeOf(error)]));
  return () => end(false);
}

export function endIdleWorkers(): void {
  for (const worker of [...engine.idle.splice(0), ...graphviz.idle.splice(0)]) worker.terminate();
}
