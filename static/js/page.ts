// Starts the site.
import { engine, load } from "./load.js";

const root = document.getElementById("page") as HTMLElement;
try {
  await load();
  engine().mount(root);
} catch (error) {
  const message = root.appendChild(document.createElement("p"));
  message.className = "loading";
  message.textContent = `Logical Piano could not start. ${error instanceof Error ? error.message : error}`;
  root.replaceChildren(message);
}
