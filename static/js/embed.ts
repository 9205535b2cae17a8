// The iframe form: one widget. The address's query gives its attributes, and the fragment is that of a share link.
import "./logical-piano.js";

const widget = document.createElement("logical-piano");
const query = new URLSearchParams(location.search);
for (const name of ["theme", "readonly", "autoplay", "panels", "word"]) {
  if (query.has(name)) widget.setAttribute(name, query.get(name) ?? "");
}

function follow(): void {
  widget.setAttribute("view", location.hash.match(/^#\/(\w+)/)?.[1] ?? "piano");
  widget.setAttribute("link", location.hash.includes("?") ? location.hash : "");
}

follow();
addEventListener("hashchange", follow);
document.body.append(widget);
