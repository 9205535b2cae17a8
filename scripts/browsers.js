// Finds the browsers: those that CHROMIUM and FIREFOX name, or those on PATH, or else Playwright's Chromium.
// Run with "chromium" or "firefox", it fails if that one is missing.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

/** @param {string[]} names */
const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)));

export const launchOptions = {
  executablePath:
    process.env.CHROMIUM ??
    [...onPath("chromium", "chromium-browser", "google-chrome"), chromium.executablePath()].find(existsSync),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
};

export const firefox = process.env.FIREFOX ?? onPath("firefox-esr", "firefox").find(existsSync);

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exit((process.argv[2] === "firefox" ? firefox : launchOptions.executablePath) ? 0 : 1);
}
