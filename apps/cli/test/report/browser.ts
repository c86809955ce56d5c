import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, describe, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome"];

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

let browser: Promise<Browser> | undefined;

/** Tests that need Chromium. Without one on PATH they are skipped, and say so. */
export function inBrowser(name: string, tests: () => void) {
  if (!executablePath) process.stderr.write(`Skipped the browser tests of ${name}: there is no chromium on PATH.\n`);
  describe.skipIf(!executablePath)(name, tests);
  afterAll(async () => (await browser)?.close());
}

export const PHONE = { viewport: { width: 375, height: 740 }, hasTouch: true };

/** Opens a local file. `faults` gathers console errors and warnings, exceptions and requests for anything else. */
export async function open(file: string, options: BrowserContextOptions = {}) {
  browser ??= chromium.launch({ executablePath, args: OFFLINE });
  const context = await (await browser).newContext({
    viewport: { width: 1200, height: 900 },
    offline: true,
    ...options,
  });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const url = pathToFileURL(file).href;
  const faults: string[] = [];
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() !== url && faults.push(`Requested ${request.url()}`));
  await page.goto(url);
  return { page, faults };
}

/** The text of each cell of a table's body, with plain spaces. */
export function cellsOf(page: Page, table: string) {
  return page.locator(`${table} tbody tr:visible`).evaluateAll((rows) =>
    // biome-ignore lint/performance/useDomNodeTextContent: the tests need the line breaks that a reader sees
    rows.map((row) => [...row.children].map((cell) => (cell as HTMLElement).innerText.replaceAll("\u00a0", " "))),
  );
}

/** Labels that, as the browser sets them, touch each other or leave their chart or their box. */
export function labelFaults(page: Page, font?: string) {
  return page.evaluate((family) => {
    const faults: string[] = [];
    for (const svg of document.querySelectorAll("svg")) {
      if (family) svg.setAttribute("font-family", family);
      const frame = svg.getBoundingClientRect();
      const labels = [...svg.querySelectorAll<SVGTextElement>("text:not(.cursor *)")].flatMap((text) => {
        const { left, right, width } = text.getBoundingClientRect();
        const matrix = text.getScreenCTM();
        if (!matrix || width === 0) return [];
        // A fallback font's line box is far taller than its letters, so the height is taken from the size.
        const size = Number.parseFloat(getComputedStyle(text).fontSize) * matrix.d;
        const baseline = Number(text.getAttribute("y")) * matrix.d + matrix.f;
        return [{ text, left, right, top: baseline - 0.8 * size, bottom: baseline + 0.2 * size }];
      });
      for (const [index, { text, left, right, top, bottom }] of labels.entries()) {
        const card = text.parentElement?.querySelector(":scope > title + rect[rx]:not([rx='2'])");
        const room = card?.getBoundingClientRect() ?? frame;
        if (left < room.left - 1 || right > room.right + 1 || top < room.top - 1 || bottom > room.bottom + 1)
          faults.push(`"${text.textContent}" overflows`);
        for (const other of labels.slice(0, index))
          if (left < other.right && other.left < right && top < other.bottom && other.top < bottom)
            faults.push(`"${text.textContent}" touches "${other.text.textContent}"`);
      }
    }
    return faults;
  }, font);
}

export function scrollsSideways(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
}
