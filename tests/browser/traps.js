// Making the product's wasm trap, which no known input does.
import { expect } from "./site.js";

/** In the page: when the wasm writes a text that holds `text`, a real trap unwinds it. */
export function trapOn(text) {
  // (module (func (export "f") unreachable))
  const bytes = Uint8Array.from(atob("AGFzbQEAAAABBAFgAAADAgEABwUBAWYAAAoFAQMAAAs="), (c) => c.charCodeAt(0));
  const trap = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f;
  const watched = (write) =>
    function (data) {
      if (data?.includes(text)) trap();
      return write.call(this, data);
    };
  // Yew makes a node for a new text, and reuses the node of one that changes.
  const value = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue");
  Object.defineProperty(Node.prototype, "nodeValue", { ...value, set: watched(value.set) });
  document.createTextNode = watched(document.createTextNode);
}

/** A trap may or may not be reported before the page reloads. Any other fault still fails the test. */
export function excuseTraps(page) {
  expect(page.faults.splice(0).filter((fault) => !fault.includes("unreachable"))).toEqual([]);
}
