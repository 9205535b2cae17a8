// The folder that is being built, and the bundler that fills it.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { build } from "esbuild";

/** @param {string} folder */
export function filesUnder(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

/** @type {import("esbuild").Plugin} */
const viewStyles = {
  name: "view styles",
  setup: (bundler) => {
    bundler.onResolve({ filter: /^each-view$/ }, ({ path }) => ({ path, namespace: "view-styles" }));
    bundler.onLoad({ filter: /./, namespace: "view-styles" }, () => {
      const sheets = filesUnder("static/css").filter((name) => /^(?!page\/|widget\/).+\/.+\.css$/.test(name));
      const contents = sheets.map((name) => `@import "./${name}";`).join("\n");
      return { contents, loader: "css", resolveDir: "static/css" };
    });
  },
};

export class Output {
  /**
   * @param {string} folder
   * @param {boolean} isRelease
   */
  constructor(folder, isRelease) {
    this.folder = folder;
    this.isRelease = isRelease;
    // What wasm-bindgen wrote is bundled, and not shipped. It names a default address, which a user's bundler would
    // seek in vain.
    const take = (/** @type {string} */ name) => {
      const glue = String(this.read(name)).replace(/new URL\('\w+_bg.wasm', import.meta.url\)/, "undefined");
      rmSync(join(folder, name));
      return glue;
    };
    /** @type {Record<string, string>} */
    this.glue = { engine: take("engine.js") };
    this.glue.prelude = isRelease ? take("prelude.js") : 'export { default, Page } from "engine";';
    const sources = ["static", "scripts/bundle"].flatMap((top) => filesUnder(top).map((name) => join(top, name)));
    const hash = createHash("sha256").update(this.read("logical-piano.wasm"));
    for (const file of [...sources, "index.html", "package-lock.json"]) hash.update(readFileSync(file));
    this.release = hash.digest("hex").slice(0, 12);
  }

  /** @param {string} name */
  read(name) {
    return readFileSync(join(this.folder, name));
  }

  /**
   * @param {string} name
   * @param {string | Uint8Array} content
   */
  write(name, content) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  /**
   * One file of static/, with all that it imports.
   * @param {string} entry
   * @param {{ format?: "esm" | "iife", constants?: Record<string, unknown>, plugins?: import("esbuild").Plugin[] }} options
   */
  async bundle(entry, { format = "esm", constants = {}, plugins = [] } = {}) {
    const all = Object.entries({ RELEASE: this.release, IS_HOSTED: this.isRelease, ...constants });
    /** @type {import("esbuild").Plugin} */
    const engine = {
      name: "engine",
      setup: (bundler) => {
        bundler.onResolve({ filter: /^(engine|prelude)$/ }, ({ path }) => ({ path, namespace: "engine" }));
        bundler.onLoad({ filter: /./, namespace: "engine" }, ({ path }) => ({ contents: this.glue[path] }));
      },
    };
    const { outputFiles } = await build({
      entryPoints: [join("static", entry)],
      define: Object.fromEntries(all.map(([name, value]) => [name, JSON.stringify(value)])),
      plugins: [engine, viewStyles, ...plugins],
      bundle: true,
      external: ["node:*"],
      write: false,
      format,
      target: "es2022",
      minify: this.isRelease,
      logLevel: "warning",
      // Graphviz looks for its own address, and does without.
      logOverride: { "empty-import-meta": "silent" },
    });
    return outputFiles[0].text;
  }
}
