// Playwright cannot drive a stock Firefox, so this one test uses Puppeteer.
import puppeteer from "puppeteer-core";
import { firefox } from "../../scripts/browsers.js";
import { expect, test } from "./site.js";

test("the piano is played in Firefox, on the page and as a widget", async ({ baseURL }, info) => {
  test.skip(!firefox, "Firefox is not installed");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefox,
    defaultViewport: { width: 1366, height: 768 },
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const standing = () =>
      page.$$eval('[data-position="1"]', (slips) => slips.map((slip) => slip.dataset.slip).join(" "));
    await page.goto(baseURL);
    await page.waitForSelector("[data-key]");
    for (const key of ["finis", "As", "=>", "Ba", "."]) await page.click(`[data-key="${key}"]`);
    // The second premise, that B is C, by the computer's keys.
    await page.keyboard.type("5h9.");
    await expect.poll(standing).toBe("ABCD ABCd aBCD aBCd abCD abCd abcD abcd");
    await page.screenshot({ path: info.outputPath("firefox.png") });

    await page.goto(`${baseURL}lecture.html`);
    const text = () =>
      page.$$eval("logical-piano", (all) => all.map((widget) => widget.shadowRoot?.textContent).join());
    await expect.poll(text).toMatch(/leaving 8.*Accepted in.*Tautology/s);
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});
