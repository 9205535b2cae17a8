// Making the product's wasm trap, which no known input does.
import { expect } from "./site.js";

/** In the page: when the wasm makes a text that holds `text`, a real trap unwinds it. */
export function trapOn(text) {
  // (module (func (export "f") unreachable))
  const bytes = Uint8Array.from(atob("AGFzbQEAAAABBAFgAAADAgEABwUBAWYAAAoFAQMAAAs="), (c) => c.charCodeAt(0));
  const trap = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports.f;
  const create = document.createTextNode;
  document.createTextNode = (data) => {
    if (data.includes(text)) trap();
    return create.call(document, data);
  };
}

/** A trap may or may not be reported before the page reloads. Any other fault still fails the test. */
export function excuseTraps(page) {
  expect(page.faults.splice(0).filter((fault) => !fault.includes("unreachable"))).toEqual([]);
}
