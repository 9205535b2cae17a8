// Finds and starts the wasm, in a browser or in Node.
import start, * as exports from "engine";
import { locate } from "./assets.js";
import { STALE } from "./protocol.js";

/** Makes something on first need. After a failure, the next call tries again. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    });
    return made;
  };
}

export async function download(url: URL | string): Promise<Response> {
  const response = await fetch(url).catch(() => {
    throw new Error(`Could not fetch ${url}. Is the network down, or does its host not allow this origin?`);
  });
  if (!response.ok) throw new Error(`Could not fetch ${url}: status ${response.status}.`);
  return response;
}

async function compileFile(url: URL): Promise<WebAssembly.Module> {
  if (url.protocol === "file:") {
    // In a variable, so that a bundler for the browser leaves the import alone.
    const files = "node:fs/promises";
    return WebAssembly.compile(await (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(url));
  }
  const response = await download(url);
  const streams = response.headers.get("Content-Type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

export async function compileFrom(url: URL): Promise<WebAssembly.Module> {
  const module = await compileFile(url);
  const [stamp] = WebAssembly.Module.customSections(module, "release");
  if (new TextDecoder().decode(stamp) !== RELEASE) throw new Error(STALE);
  return module;
}

/** The page, its widgets and its workers share one download. */
export const compile = once(() => compileFrom(locate("logical-piano.wasm")));

let ready = false;

export const load = once(async () => {
  await start({ module_or_path: await compile() });
  ready = true;
});

export function invalid(message: string): Error {
  return Object.assign(new Error(message), { kind: "invalid" });
}

export function engine(): typeof exports {
  if (!ready) throw invalid("Call `await init()` first.");
  return exports;
}
