// A second origin, whose pages host the widget under the Content-Security-Policy that the docs give.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, listen, stop } from "./site.js";

export const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
export const DOCUMENTED_SITE = "https://example.org/piano/";

export const test = base.extend({
  // `visit(body, files)` shows a page with that body. Unless the body has its own, the script tag is added.
  visit: async ({ page, baseURL, origins }, use) => {
    const policy = manual
      .match(/```csp\n(.*?)```/s)[1]
      .replaceAll("\n", " ")
      .replaceAll(DOCUMENTED_SITE, baseURL);
    let served = {};
    const server = createServer((request, response) => {
      const [path] = request.url.slice(1).split("?");
      const headers = {
        "Content-Security-Policy": `default-src 'none'; style-src 'self'; frame-src ${baseURL}; ${policy}`,
      };
      const type = { html: "text/html; charset=utf-8", css: "text/css" }[path.split(".").pop()] ?? "text/plain";
      response.writeHead(200, { ...headers, "Content-Type": type }).end(served[path] ?? "");
    });
    const origin = await listen(server);
    origins.push(origin);
    await use(async (body, files = {}) => {
      const script = /<script type="module"|<iframe/.test(body)
        ? ""
        : `<script type="module" src="${baseURL}logical-piano.js"></script>`;
      const head =
        '<!doctype html><html lang="en"><title>Notes</title><meta name="viewport" content="width=device-width">';
      served = { ...files, "notes.html": `${head}${script}${body}` };
      await page.goto("about:blank");
      await page.goto(`${origin}notes.html?week=3#intro`);
      if (!body.includes("<iframe"))
        await page.evaluate(() => customElements.whenDefined("logical-piano").then(() => {}));
      return page.locator("logical-piano");
    });
    stop(server);
  },
});
