/** How soon the preview follows an edit in real Chromium, and how much script the page loads. */
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import type { Form, Item } from "../engine/form/schema.ts";
import { bundleIsland } from "../routes/assets.ts";
import { withDesigner } from "../tests/designer/user.ts";
import { launchBrowser, withPage } from "../tests/support/browser.ts";
import type { Figure } from "./figure.ts";

const MAX_MS = 16;
const MAX_KB = 150;
const WARM_UP = 30;
const EDITS = 200;
/** Between selecting an item and moving it: quicker than a hand, but the selection has been drawn. */
const PAUSE_MS = 50;

export default async function (): Promise<Figure[]> {
  const browser = await launchBrowser();
  const figures: Figure[] = [];
  try {
    await withPage(
      browser,
      withDesigner({ crowded: crowdedForm() }, async (user) => {
        await user.seesOnTerminal("L99");
        figures.push(await editFigure("Designer: edit to repainted preview, 200 items", user.page));
        figures.push(await scriptFigure(user.page));
      }),
    );
  } finally {
    await browser.close();
  }
  return figures;
}

export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1];
}

/** Edits the form that the page shows. */
export async function editFigure(what: string, page: Page): Promise<Figure> {
  const times = await page.evaluate(nudgeRepeatedly, { count: WARM_UP + EDITS, pause: PAUSE_MS });
  const [median, p95] = [0.5, 0.95].map((share) => percentile(times.slice(WARM_UP), share));
  const measured = `${p95.toFixed(1)} ms at p95 (median ${median.toFixed(1)} ms)`;
  return { what, measured, goal: `under ${MAX_MS} ms`, met: p95 < MAX_MS };
}

/** A hundred labels and their fields. */
function crowdedForm(): Form {
  const items = Array.from({ length: 100 }, (_, n): Item[] => {
    const [row, col] = [2 + Math.floor(n / 5), 3 + n % 5 * 15];
    return [
      { kind: "text", row, col, text: `L${n}` },
      { kind: "field", name: `f${n}`, row, col: col + 5, length: 6, video: ["underline"] },
    ];
  });
  return { name: "crowded", items: items.flat() };
}

/** In kilobytes, gzipped: the files that the page loaded, and all that it can. */
async function scriptFigure(page: Page): Promise<Figure> {
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => new URL(name).pathname)
  );
  const files = [...await bundleIsland("designer")];
  const [first, whole] = [files.filter(([name]) => loaded.includes(`/islands/${name}`)), files]
    .map((some) =>
      Math.round(some.reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0) / 1000)
    );
  return {
    what: "Designer: the page's JavaScript",
    measured: `${first} KB gzipped (${whole} KB once every model is loaded)`,
    goal: `under ${MAX_KB} KB`,
    met: first < MAX_KB,
  };
}

/**
 * Runs in the page. Each key is pressed as a frame begins, so that no wait for the display is
 * counted, and the clock stops once a frame that holds the terminal's change has been painted.
 */
async function nudgeRepeatedly(
  { count, pause }: { count: number; pause: number },
): Promise<number[]> {
  const press = (key: string) =>
    document.activeElement!.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const frameBegun = () => new Promise(requestAnimationFrame);
  const frameLaidOut = () =>
    new Promise((resolve) =>
      new ResizeObserver((_, observer) => resolve(observer.disconnect())).observe(document.body)
    );
  const framePainted = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  let hasChanged = false;
  new MutationObserver(() => hasChanged = true).observe(document.querySelector(".screen-lines")!, {
    subtree: true,
    childList: true,
    characterData: true,
  });

  const times: number[] = [];
  for (let edit = 0; edit < count; edit++) {
    // Each edit moves another item, so that no cache has seen the form before.
    press("PageDown");
    await new Promise((resolve) => setTimeout(resolve, pause));
    await frameBegun();
    hasChanged = false;
    const start = performance.now();
    press("ArrowRight");
    await frameLaidOut();
    while (!hasChanged) await frameBegun();
    await framePainted();
    times.push(performance.now() - start);
  }
  return times;
}
