// Starts the site.
import { addFonts } from "./fonts.js";
import { engine, load } from "./load.js";
import { causeOf } from "./protocol.js";
import { hire } from "./workers.js";

/** The cache fills once the page is usable, so that it takes no bandwidth from that. */
function keepForOffline(): void {
  // A page that is not served securely has no service workers, and a sandboxed one throws.
  const register = async () => navigator.serviceWorker.register("offline.js");
  setTimeout(() => register().catch(() => {}), 1000);
}

const root = document.getElementById("page") as HTMLElement;
try {
  addFonts();
  await load();
  engine().mount(root, hire);
  if (IS_RELEASED) keepForOffline();
} catch (error) {
  const message = document.createElement("p");
  message.className = "loading";
  message.textContent = `Logical Piano could not start. ${causeOf(error)}`;
  root.replaceChildren(message);
}
