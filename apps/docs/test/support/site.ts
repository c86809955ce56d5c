import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { DOCS } from "./pages";

export const SITE = join(DOCS, ".vitepress/dist");

if (!existsSync(SITE)) throw new Error("Build the site first: pnpm --filter @ogive/docs build");

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome", "chrome"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const LOOPBACK_ONLY = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

let server: PreviewServer;
let browser: Browser;

/** Tests of the built site, served on loopback. Without Chromium on PATH they are skipped, and say so. */
export function onSite(name: string, tests: () => void) {
  if (!executablePath) process.stderr.write(`Skipped the browser tests of ${name}: there is no chromium on PATH.\n`);
  describe.skipIf(!executablePath)(name, () => {
    beforeAll(async () => {
      const address = { host: "127.0.0.1", port: 0 };
      server = await preview({ configFile: false, appType: "mpa", build: { outDir: SITE }, preview: address });
      browser = await chromium.launch({ executablePath, args: LOOPBACK_ONLY });
    });
    afterAll(async () => {
      await browser?.close();
      await server?.close();
    });
    tests();
  });
}

/** `faults` gathers console errors, exceptions, and any request but a read from the site. */
export async function open(path: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const origin = server.resolvedUrls?.local[0] as string;
  const faults: string[] = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  context.on("request", (request) => {
    if (!request.url().startsWith(origin) || request.method() !== "GET") faults.push(`Requested ${request.url()}`);
  });
  await page.goto(origin + path);
  return { page, faults };
}
