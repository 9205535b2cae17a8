import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browsers.js";

// Under a sub-path, so that every test also shows that the site does not need the root.
const [port, base] = [process.env.TEST_PORT ?? "4870", "/courses/logic/"];
const baseURL = `http://127.0.0.1:${port}${base}`;

export default defineConfig({
  testDir: "tests/browser",
  reporter: "list",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    baseURL,
    actionTimeout: 20_000,
    launchOptions,
    serviceWorkers: "block",
    viewport: { width: 1366, height: 768 },
  },
  webServer: { command: `node scripts/serve.js ${port} ${base}`, url: baseURL },
});
