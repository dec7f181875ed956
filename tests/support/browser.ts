/** Real Chromium for tests, benchmarks and screenshots. */
import assert from "node:assert/strict";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { programPath, testWith } from "./programs.ts";

/**
 * Each new window would load its address bar's popups in a process of their own, which costs more
 * than most tests. This list replaces Playwright's, so it repeats those that use the network.
 */
const UNWANTED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "Translate",
];

/** Keeps Chromium from reaching for the network on its own account. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  `--disable-features=${UNWANTED_FEATURES}`,
];

/** A test's page closes before its optimized code has repaid the compiling. */
const NO_OPTIMIZER = "--js-flags=--no-opt --no-maglev";

/** The smallest window that the pages are made for. */
const VIEWPORT = { width: 1280, height: 720 };
const TIMEOUT_MS = 30_000;

/** Chromium logs each HTTP error status, even one that the page expects and handles. */
const FAILED_REQUEST = /^Failed to load resource/;

export interface PageOptions extends BrowserContextOptions {
  /** The test provokes HTTP errors or stops the server. */
  readonly requestsMayFail?: boolean;
}

export type PageTest = (page: Page) => Promise<void>;
export type Step = (name: string, test: PageTest, options?: PageOptions) => Promise<void>;

export function launchBrowser(moreFlags: readonly string[] = []): Promise<Browser> {
  // The shell is the same engine without the browser's own windows, which are costly to open.
  const executablePath = programPath("chromium-headless-shell") ?? programPath("chromium");
  return chromium.launch({ executablePath, args: [...FLAGS, ...moreFlags] });
}

/** Runs `use` on a page with storage of its own, and fails on any error in its console. */
export async function withPage(
  browser: Browser,
  use: PageTest,
  { requestsMayFail, ...options }: PageOptions = {},
): Promise<void> {
  const context = await browser.newContext({ viewport: VIEWPORT, ...options });
  const errors: string[] = [];
  context.setDefaultTimeout(TIMEOUT_MS);
  context.on("weberror", (error) => errors.push(String(error.error().stack)));
  context.on("console", (message) => {
    const isExpected = requestsMayFail && FAILED_REQUEST.test(message.text());
    if (message.type() === "error" && !isExpected) errors.push(message.text());
  });
  try {
    await use(await context.newPage());
  } catch (cause) {
    throw errors.length ? new Error(`The console has: ${errors.join("\n")}`, { cause }) : cause;
  } finally {
    await context.close();
  }
  assert.deepEqual(errors, [], "errors in the console");
}

/** One test whose steps share a browser, which is slow to start. Each step has a fresh page. */
export function browserTests(name: string, steps: (step: Step) => Promise<void>): void {
  testWith(["chromium"], name, async (context) => {
    const browser = await launchBrowser([NO_OPTIMIZER]);
    try {
      await steps(async (name, test, options) => {
        await context.step(name, () => withPage(browser, test, options));
      });
    } finally {
      await browser.close();
    }
  });
}

/** Fails on any serious or critical finding of axe-core in the page as it stands. */
export async function assertAccessible(page: Page): Promise<void> {
  // Evaluated, since the page's Content-Security-Policy refuses an added script.
  if (!await page.evaluate(`"axe" in globalThis`)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ["violations"], preload: false })`,
  );
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  assert.deepEqual(findings, []);
}
