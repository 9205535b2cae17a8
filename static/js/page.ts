// Starts the site.
import { engine, load } from "./load.js";

const root = document.getElementById("page") as HTMLElement;
try {
  await load();
  engine().mount(root, () => new Worker(new URL("worker.js", import.meta.url), { type: "module" }));
} catch (error) {
  const message = root.appendChild(document.createElement("p"));
  message.className = "loading";
  message.textContent = `Logical Piano could not start. ${error instanceof Error ? error.message : error}`;
  root.replaceChildren(message);
}
