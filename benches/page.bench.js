// The built site in Chromium: loading, the cost of a step or a key in every example, and marking a class.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browsers.js";
import { host } from "../scripts/host.js";
import { zip } from "../tests/node/zip.js";

/** @typedef {import("@playwright/test").Page} Page */

const server = host(fileURLToPath(new URL("../dist/", import.meta.url)));
await once(server.listen(0, "127.0.0.1"), "listening");
const site = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;
const browser = await chromium.launch(launchOptions);
const newPage = () => browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
const median = (/** @type {number[]} */ values) => values.sort((a, b) => a - b)[values.length >> 1];
const press = (/** @type {Page} */ page, /** @type {string} */ name) =>
  page.getByRole("button", { name, exact: true }).click();

async function load() {
  const page = await newPage();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 20,
    downloadThroughput: 1.25e6,
    uploadThroughput: 1.25e6,
  });
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(() => {
    const watch = () =>
      document.querySelector("[data-key]")
        ? setTimeout(() => performance.mark("usable"))
        : requestAnimationFrame(watch);
    watch();
  });
  await page.goto(site, { waitUntil: "commit" });
  await new Promise((resolve) => setTimeout(resolve, 4000));
  const figures = await page.evaluate(() => {
    const files = /** @type {PerformanceResourceTiming[]} */ (
      performance.getEntries().filter((entry) => "encodedBodySize" in entry)
    );
    const needed = files.filter(({ name }) => !name.includes("logical-piano.wasm"));
    return {
      ms: performance.getEntriesByName("usable")[0].startTime,
      bytes: needed.reduce((sum, file) => sum + file.encodedBodySize, 0),
    };
  });
  await page.close();
  return figures;
}

/**
 * In the page: the median time from an event to the end of its frame's painting. It begins with a frame, so none is
 * waited for.
 * @param {string} what "step" or "key"
 */
async function frameCost(what) {
  const field = /** @type {HTMLTextAreaElement | null} */ (document.querySelector(".side [data-editor]"));
  const [text, times] = [field?.value ?? "", /** @type {number[]} */ ([])];
  const key = (/** @type {string} */ key) =>
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
  for (let count = 0; count < 9; count++) {
    await new Promise((resolve) => setTimeout(resolve, 30));
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    if (what === "step") key(count % 4 === 3 ? "ArrowLeft" : "ArrowRight");
    else if (field)
      Object.assign(field, { value: count % 2 ? text : text.trimEnd().slice(0, -1) }).dispatchEvent(
        new InputEvent("input", { bubbles: true }),
      );
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[4];
}

/** @param {Page} page */
async function sweep(page) {
  const costs = [];
  for (const view of [
    "piano",
    "automata",
    "compose",
    "eilenberg",
    "sequential",
    "polish",
    "grammar",
    "pushdown",
    "turing",
    "logic",
    "pumping",
    "automata/expressions",
  ]) {
    await page.goto(`${site}#/${view}`);
    await page.locator(`[aria-current=page][href="#/${view}"]`).waitFor({ state: "attached" });
    await press(page, "Examples");
    for (const id of await page
      .locator("[data-example]")
      .evaluateAll((all) => all.map((button) => button.dataset.example))) {
      await page.locator(`[data-example="${id}"]`).click();
      await page
        .locator('[aria-busy="true"], .progress, .waiting:has-text("Arranging")')
        .first()
        .waitFor({ state: "detached" });
      await page
        .locator('[aria-label="To the start"]')
        .evaluateAll((all) => /** @type {HTMLElement} */ (all[0])?.click());
      costs.push({
        id: `${view}/${id}`,
        step: await page.evaluate(frameCost, "step"),
        key: await page.evaluate(frameCost, "key"),
      });
      await press(page, "Examples");
    }
    await page.keyboard.press("Escape");
  }
  return costs;
}

/** Each example is visited three times, far apart, so that a busy spell on the machine does not decide its figure. */
async function frames() {
  const page = await newPage();
  const sweeps = [await sweep(page), await sweep(page), await sweep(page)];
  await page.close();
  const costs = sweeps[0].map(({ id }, index) => ({
    id,
    step: median(sweeps.map((costs) => costs[index].step)),
    key: median(sweeps.map((costs) => costs[index].key)),
  }));
  for (const what of /** @type {const} */ (["step", "key"])) {
    const slowest = costs
      .sort((a, b) => b[what] - a[what])
      .slice(0, 5)
      .map((cost) => `${cost.id} ${cost[what].toFixed(1)}`);
    const within = costs.filter((cost) => cost[what] <= 16).length;
    const typical = median(costs.map((cost) => cost[what])).toFixed(1);
    console.log(`A ${what} to paint: median ${typical} ms, and within 16 ms in ${within} of ${costs.length} examples`);
    console.log(`  slowest: ${slowest.join(", ")}`);
  }
}

/**
 * A Canvas zip of 300 students' JFLAP files for five exercises of the starter sheet, from the drop to the table. A
 * third of the files are wrong, and no two have the same text, so each is marked for itself.
 */
async function markClass() {
  const dfa = "start: x\naccept: z\nx -> x: b\nx -> y: a\ny -> y: a\ny -> z: b\nz -> y: a\n";
  const mealy = "mealy\nstart: p\np -> p: 0 / 0\np -> q: 1 / 1\nq -> q: 1 / 0\n";
  const pushdown =
    "pushdown\nstart: p\naccept: r\np -> p: a, Z / A Z; a, A / A A\np -> q: b, A / ε\nq -> r: ε, Z / Z\n";
  const turing = "turing\nstart: r\naccept: h\nr -> r: 0 1, R\nr -> c: _, L\nc -> h: 0 / 1, S; _ / 1, S\n";
  /** For each exercise's number: a wrong answer, and the line that makes it right. */
  const answers = {
    1: [dfa, "z -> x: b"],
    6: [mealy, "q -> p: 0 / 1"],
    12: [pushdown, "q -> q: b, A / ε"],
    13: [turing, "c -> c: 1 / 0, L"],
    14: ["grammar\nS -> aSa | bSb | ε\n", "S -> a | b"],
  };
  const sheet = JSON.parse(readFileSync(new URL("../static/examples/exercises/starter.json", import.meta.url), "utf8"));
  sheet.exercises.items = Object.keys(answers).map((number) => sheet.exercises.items[Number(number) - 1]);

  const page = await newPage();
  await page.goto(`${site}#/exercises?step=0&doc=${deflateSync(JSON.stringify(sheet)).toString("base64url")}`);
  const texts = await page.evaluate(async (answers) => {
    const { default: init, Machine } = await import(new URL("logical-piano.js", location.href).href);
    await init();
    return answers.map(([wrong, mend]) => [wrong + mend, wrong].map((text) => Machine.load(text).export("jff")));
  }, Object.values(answers));
  const files = Array.from({ length: 1500 }, (_, index) => {
    const student = Math.floor(index / 5);
    const text = texts[index % 5][Number(index % 3 === 0)];
    return [`student_${student}_${90_000 + index}_q${(index % 5) + 1}.jff`, `${text}<!--${index}-->`];
  });
  await press(page, "For teachers");
  await press(page, "Mark a class");
  const ms = await page.evaluate(
    async (packed) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(atob(packed), (c) => c.charCodeAt(0))], "submissions.zip"));
      const start = performance.now();
      document
        .querySelector(".class")
        ?.dispatchEvent(new DragEvent("drop", { dataTransfer: data, bubbles: true, cancelable: true }));
      while (!document.querySelector(".marks, .class .fault")) await new Promise(requestAnimationFrame);
      return performance.now() - start;
    },
    zip(Object.fromEntries(files)).toString("base64"),
  );
  const means = (await page.locator(".marks tfoot td").allTextContents()).join(", ");
  console.log(`A class: ${await page.locator(".tally").textContent()} Means ${means}. ${ms.toFixed(0)} ms`);
  await page.close();
}

const loads = [];
for (let count = 0; count < 15; count++) loads.push(await load());
const times = loads.map(({ ms }) => Math.round(ms));
const spread = `from ${Math.min(...times)} to ${Math.max(...times)}`;
const kilobytes = Math.round(loads[0].bytes / 1000);
console.log(`The piano: ${kilobytes} KB with its fonts, usable after ${median(times)} ms (${spread})`);
await frames();
await markClass();
await browser.close();
server.close();
