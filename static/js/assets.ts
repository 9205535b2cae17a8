// Where the files beside this module are. Each is spelt out, so that a bundler sees it and takes it along.
// The single file has single/assets.ts in place of this.

const FILES: Record<string, URL> = {
  "logical-piano.wasm": new URL("./logical-piano.wasm", import.meta.url),
  "worker.js": new URL("./worker.js", import.meta.url),
  "graphviz.js": new URL("./graphviz.js", import.meta.url),
  "fonts/inter-latin-400-normal.woff2": new URL("./fonts/inter-latin-400-normal.woff2", import.meta.url),
  "fonts/inter-latin-ext-400-normal.woff2": new URL("./fonts/inter-latin-ext-400-normal.woff2", import.meta.url),
  "fonts/inter-greek-400-normal.woff2": new URL("./fonts/inter-greek-400-normal.woff2", import.meta.url),
  "fonts/inter-latin-600-normal.woff2": new URL("./fonts/inter-latin-600-normal.woff2", import.meta.url),
  "fonts/inter-latin-ext-600-normal.woff2": new URL("./fonts/inter-latin-ext-600-normal.woff2", import.meta.url),
  "fonts/inter-greek-600-normal.woff2": new URL("./fonts/inter-greek-600-normal.woff2", import.meta.url),
  "fonts/eb-garamond-latin-500-normal.woff2": new URL("./fonts/eb-garamond-latin-500-normal.woff2", import.meta.url),
  "fonts/eb-garamond-latin-ext-500-normal.woff2": new URL(
    "./fonts/eb-garamond-latin-ext-500-normal.woff2",
    import.meta.url,
  ),
  "fonts/eb-garamond-latin-500-italic.woff2": new URL("./fonts/eb-garamond-latin-500-italic.woff2", import.meta.url),
};

export const FONTS = Object.keys(FILES).filter((name) => name.startsWith("fonts/"));

/** The address names the release, so that no cache answers with the file of another. */
export function locate(name: string): URL {
  // Only the site asks for any other, so no bundler should take those along.
  const url = new URL(FILES[name] ?? name, import.meta.url);
  if (url.protocol.startsWith("http")) url.searchParams.set("v", RELEASE);
  return url;
}
