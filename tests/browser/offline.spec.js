import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { host } from "../../scripts/host.js";
import { test as base, button, card, expect, field, goTo, idle, listen, settled, stop, VIEWS } from "./site.js";

const test = base.extend({
  serviceWorkers: "allow",
  // A copy of the site on a server of its own, which the test may change or stop.
  copy: async ({ origins }, use, info) => {
    const folder = `${info.outputPath("site")}/`;
    cpSync("dist", folder, { recursive: true });
    const server = host(folder);
    const url = await listen(server);
    origins.push(url);
    await use({ folder, url, unplug: () => stop(server) });
    stop(server);
  },
});

const releaseOf = (page) => page.locator("script[src]").evaluate((script) => new URL(script.src).searchParams.get("v"));
const cached = (page) => page.evaluate(async () => (await caches.keys()).map((name) => name.split(" ").pop()));
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

/** Makes the copy another release, as a build would. */
function publish(folder, [old, next]) {
  const hash = (bytes) => createHash("sha256").update(bytes).digest("base64");
  const renamed = (name) => Buffer.from(readFileSync(folder + name, "latin1").replaceAll(old, next), "latin1");
  let worker = String(renamed("offline.js"));
  for (const name of readdirSync(folder).filter((name) => /\.(js|html|wasm)$/.test(name))) {
    worker = worker.replace(hash(readFileSync(folder + name)), hash(renamed(name)));
    writeFileSync(folder + name, renamed(name));
  }
  writeFileSync(`${folder}offline.js`, worker);
}

/** Needs the wasm's worker and Graphviz's. */
async function construct(page) {
  await goTo(page, "Automata", "Finite automata");
  await button(page, "Subset construction").click();
  await button(page, "Skip to the answer").click();
  await expect(page.getByRole("figure", { name: "Result" }).locator("[data-state]")).toHaveCount(8);
}

test("after one visit to the piano, every view works with the server gone", async ({ page, copy }) => {
  await page.goto(copy.url);
  await controlled(page);
  copy.unplug();
  await page.reload();
  await construct(page);
  for (const view of VIEWS) {
    await page.goto(`${copy.url}#/${view}`);
    await settled(page);
  }
  await page.goto(`${copy.url}lecture.html`);
  await expect(page.getByText("Tautology.")).toBeVisible();
});

test("a new release is picked up whole, while an open page keeps its own", async ({ page, context, copy }) => {
  await page.goto(copy.url);
  await controlled(page);
  const releases = [await releaseOf(page), "0123456789ab"];
  publish(copy.folder, releases);

  const later = await context.newPage();
  await later.goto(copy.url);
  expect(await releaseOf(later)).toBe(releases[1]);
  await expect.poll(() => cached(later)).toEqual(releases);
  const isInstalling = async () =>
    Boolean(await navigator.serviceWorker.ready.then((own) => own.installing ?? own.waiting));
  await expect.poll(() => later.evaluate(isInstalling)).toBe(false);
  await later.close();
  // Workers refuse a page of another release, so this shows that it was given the old ones.
  await construct(page);

  copy.unplug();
  await page.reload();
  expect(await releaseOf(page)).toBe(releases[1]);
  await construct(page);
  await expect.poll(() => cached(page)).toEqual([releases[1]]);
});

test("a release that is half uploaded is not kept", async ({ page, copy }) => {
  await page.goto(copy.url);
  await controlled(page);
  const old = await releaseOf(page);
  publish(copy.folder, [old, "0123456789ab"]);
  cpSync("dist/worker.js", `${copy.folder}worker.js`);
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    return installing.state;
  });
  expect([outcome, await cached(page)]).toEqual(["redundant", [old]]);
});

test("the single file runs from file://, with its workers, fonts, files and autosave", async ({
  page,
  context,
  origins,
}, info) => {
  const alone = info.outputPath("alone.html");
  cpSync("dist/logical-piano.html", alone);
  origins.splice(0, 1, pathToFileURL(resolve(alone)).href);
  await context.setOffline(true);
  await page.goto(origins[0]);
  await field(page, "Premises").fill("owl is bird");
  await idle(page);
  await page.reload();
  await expect(field(page, "Premises")).toHaveValue("owl is bird");
  expect(await page.evaluate(async () => (await document.fonts.load("500 1em LogicalPianoSerif")).length)).toBe(1);
  await construct(page);

  await goTo(page, "Automata", "Tokenizers");
  await button(page, "File").click();
  await card(page, "Tools")
    .locator("[type=file]")
    .setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(" to be or") });
  await expect(card(page, "Tools")).toContainText("3 words");
});
