// Starts the site: on the prelude if the piano is wanted, and otherwise on the whole. See src/ui/shell/takeover.rs.
import startPrelude, { Page as Prelude } from "prelude";
import { addFonts } from "./fonts.js";
import { compileFrom, engine, load } from "./load.js";
import { causeOf } from "./protocol.js";
import { recoverFromTraps, say } from "./recovery.js";
import { startJob } from "./workers.js";

const place = document.getElementById("page") as HTMLElement;
const { notice, fresh } = recoverFromTraps();

/** Each start has a root of its own, because Yew goes on listening to an old one. */
function newRoot(): HTMLElement {
  const root = document.createElement("div");
  place.replaceChildren(root);
  return root;
}

async function openPrelude(): Promise<void> {
  await startPrelude({ module_or_path: await compileFrom(new URL(`prelude.wasm?v=${RELEASE}`, import.meta.url)) });
  let takeover = "";
  let isWaiting = false;
  let isOver = false;
  const handOver = async () => {
    await load();
    isOver = true;
    const focused = document.activeElement?.getAttribute("href");
    prelude.destroy();
    // Its last work is saved as it goes.
    await new Promise((resolve) => setTimeout(resolve));
    new (engine().Page)(newRoot(), startJob, () => {}, takeover, undefined, fresh);
    setTimeout(() => place.querySelector<HTMLElement>(`nav a[href="${focused}"]`)?.focus());
  };
  const onTakeover = (latest: string) => {
    takeover = latest;
    if (isWaiting || isOver) return;
    isWaiting = true;
    const waiting = say("Loading the other machines…");
    handOver().then(
      () => waiting.remove(),
      (error: unknown) => {
        waiting.remove();
        say(`The other machines did not load. ${causeOf(error)}`, { Reload: () => location.reload() });
      },
    );
  };
  const prelude = new Prelude(newRoot(), startJob, onTakeover, undefined, notice, fresh);
}

/**
 * The rest is fetched once the page is usable, so that it takes no bandwidth from that. A failure is told on first
 * need.
 */
async function fetchTheRest(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 100));
  await document.fonts.ready;
  await load();
  // A page that is not served securely has no service workers, and a sandboxed one throws.
  await navigator.serviceWorker.register("offline.js");
}

try {
  addFonts();
  if (IS_HOSTED && /^(#\/?(piano\b.*)?)?$/.test(location.hash)) await openPrelude();
  else await load().then(() => new (engine().Page)(newRoot(), startJob, () => {}, undefined, notice, fresh));
  if (IS_HOSTED) fetchTheRest().catch(() => {});
} catch (error) {
  Object.assign(newRoot(), { className: "loading", textContent: `Logical Piano could not start. ${causeOf(error)}` });
}
