// If the wasm traps, the page says so and reloads. Autosave writes as the page goes, so the work comes back.
import { onTrap } from "./traps.js";

const KEY = "logical-piano/trap";

/** A message over the page, which does not depend on the wasm. */
export function say(text: string, buttons: Record<string, () => void> = {}): HTMLElement {
  const box = Object.assign(document.createElement("div"), { className: "page-message", textContent: text });
  box.role = Object.keys(buttons).length > 0 ? "alert" : "status";
  for (const [textContent, onclick] of Object.entries(buttons)) {
    box.append(Object.assign(document.createElement("button"), { textContent, onclick }));
  }
  return document.body.appendChild(box);
}

/** Leaves word for the next load, and gives what the last one left. `undefined` means that storage is blocked. */
function swap(word: string): string | null | undefined {
  try {
    const last = sessionStorage.getItem(KEY);
    if (word) sessionStorage.setItem(KEY, word);
    else sessionStorage.removeItem(KEY);
    return last;
  } catch {
    return undefined;
  }
}

function reload(word: string): void {
  swap(word);
  location.reload();
}

/** Gives how the page should start. */
export function recoverFromTraps(): { notice?: string; fresh: boolean } {
  const last = swap("");
  onTrap(() => {
    if (last === undefined) {
      say("Logical Piano has hit a fault. This browser does not let it keep your work, so copy what you need first.", {
        Reload: () => reload(""),
      });
    } else if (last) {
      // The work itself may be the cause, and reloading unasked would then never end.
      say("Logical Piano has hit a fault again. Your work is kept, under Examples.", {
        Reload: () => reload("again"),
        "Start from an example": () => reload("fresh"),
      });
    } else {
      say("Logical Piano has hit a fault, and is reloading with your work.");
      reload("again");
    }
  });
  const notice = "Logical Piano hit a fault, and has reloaded. Your work is as it was before the last change.";
  return { notice: last === "again" ? notice : undefined, fresh: last === "fresh" };
}
