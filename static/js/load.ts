// Finds and starts the wasm, in a browser or in Node.
import start, * as exports from "engine";

let loading: Promise<void> | undefined;
let ready = false;

async function read(url: URL): Promise<Uint8Array | Response> {
  if (url.protocol === "file:") {
    // In a variable, so that a bundler for the browser leaves the import alone.
    const files = "node:fs/promises";
    return (await import(/* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not fetch ${url}: status ${response.status}.`);
  return response;
}

/** Loads the wasm once. After a failure, the next call tries again. */
export function load(): Promise<void> {
  loading ??= read(new URL("logical-piano.wasm", import.meta.url))
    .then((source) => start({ module_or_path: source }))
    .then(
      () => {
        ready = true;
      },
      (error: unknown) => {
        loading = undefined;
        throw error;
      },
    );
  return loading;
}

export function invalid(message: string): Error {
  return Object.assign(new Error(message), { kind: "invalid" });
}

export function engine(): typeof exports {
  if (!ready) throw invalid("Call `await init()` first.");
  return exports;
}
