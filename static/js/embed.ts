// The iframe form: one widget. The address's query gives its attributes, and the fragment is that of a share link.
import "./logical-piano.js";
import { engine } from "./load.js";

const widget = document.createElement("logical-piano");
const query = new URLSearchParams(location.search);
for (const name of ["theme", "readonly", "autoplay", "panels", "word"]) {
  if (query.has(name)) widget.setAttribute(name, query.get(name) ?? "");
}

// Progress through exercises is kept. The frame has storage of its own, so the host's is left alone.
const PREFIX = "logical-piano/embed/";
const key = () => PREFIX + location.hash;
const storage = async () => (location.hash.startsWith("#/exercises") ? localStorage : undefined);
// A sandboxed frame has none, and works all the same.
const withStorage = (use: (kept: Storage) => unknown) =>
  storage()
    .then((kept) => kept && use(kept))
    .catch(() => {});
widget.addEventListener("change", (event) =>
  withStorage((kept) => kept.setItem(key(), (event as CustomEvent).detail.document)),
);

/** A corrected sheet has a new address, so its answers may be under another key. */
async function resume(kept: Storage): Promise<void> {
  const others = Object.keys(kept).flatMap((name) => (name.startsWith(PREFIX) ? [kept[name]] : []));
  const fresh = kept[key()] || others.length === 0 ? undefined : await widget.getDocument();
  const resumed = fresh ? engine().withAnswers(fresh, others) : kept[key()];
  if (resumed) await widget.setDocument(resumed);
}

function follow(): void {
  widget.setAttribute("view", location.hash.match(/^#\/(\w+(?:\/[\w-]+)?)/)?.[1] ?? "piano");
  widget.setAttribute("link", location.hash.includes("?") ? location.hash : "");
  withStorage(resume);
}

follow();
document.body.append(widget);
addEventListener("hashchange", follow);
