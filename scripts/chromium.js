// Finds Chromium: the one that CHROMIUM names, one on PATH, or Playwright's. Run alone, prints its path or fails.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);

export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? [...onPath, chromium.executablePath()].find(existsSync),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  if (!launchOptions.executablePath) process.exit(1);
  console.log(launchOptions.executablePath);
}
