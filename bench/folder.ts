/** The designer on a folder of 500 forms, in real Chromium: its overview, a search, and an edit. */
import type { Page } from "playwright-core";
import type { Form, Item } from "../engine/form/schema.ts";
import { type Files, ServedFolder } from "../tests/designer/folder.ts";
import { User } from "../tests/designer/user.ts";
import { launchBrowser, withPage } from "../tests/support/browser.ts";
import { editFigure, percentile } from "./designer.ts";
import type { Figure } from "./figure.ts";

const [FEW, MANY] = [5, 500];
const MAX_LOAD_RATIO = 1.5;
const MAX_SEARCH_MS = 100;
const LOADS = 9;
/** From one that nothing matches to one that nearly every item does. */
const SEARCHES = ["zzz", "acct_498_7", "F3", "header", "Account", "acct", "a"];

export default async function (): Promise<Figure[]> {
  await using few = new ServedFolder(application(FEW));
  await using many = new ServedFolder(application(MANY));
  const browser = await launchBrowser();
  const figures: Figure[] = [];
  try {
    await withPage(browser, async (page) => {
      figures.push(await loadFigure(page, few, many), await searchFigure(page, many));
      const user = new User(page, many);
      await user.open("?form=area0/screen0");
      await user.seesOnTerminal("Account 49");
      figures.push(
        await editFigure(`Designer: edit to repainted preview, among ${MANY} forms`, page),
      );
      await page.close();
    });
  } finally {
    await browser.close();
  }
  return figures;
}

/** Forms of 100 items, as large as the larger maps of a CICS application, that share a header. */
function application(count: number): Files {
  const header: Form = { name: "header", items: [{ kind: "text", row: 1, col: 3, text: "ACME" }] };
  const screens = Array.from({ length: count - 1 }, (_, n): [string, Form] => {
    const items = Array.from({ length: 50 }, (_, at): Item[] => {
      const [row, col] = [4 + Math.floor(at / 3), 3 + at % 3 * 26];
      return [
        { kind: "text", row, col, text: `Account ${at}` },
        {
          kind: "field",
          name: `acct_${n}_${at}`,
          row,
          col: col + 12,
          length: 10,
          video: ["underline"],
        },
      ];
    });
    const include = { kind: "include", form: "../header", row: 1, col: 1 } as const;
    const keys = [{ key: "F1", label: "Save" }, {
      key: "F3",
      label: "Back",
      to: "../area0/screen0",
    }];
    return [`area${n % 10}/screen${n}`, {
      name: `screen${n}`,
      keys,
      items: [...items.flat(), include],
    }];
  });
  return { header, ...Object.fromEntries(screens) };
}

async function loadFigure(page: Page, ...folders: ServedFolder[]): Promise<Figure> {
  const times: number[][] = [[], []];
  for (let load = 0; load < LOADS; load++) {
    for (const [index, { url }] of folders.entries()) {
      await page.goto(`${url}/?view=overview`, { waitUntil: "commit" });
      times[index].push(await page.evaluate(overviewDrawn));
    }
  }
  const [few, many] = times.map((some) => percentile(some, 0.5));
  return {
    what: `Designer: the overview of ${MANY} forms, beside that of ${FEW}`,
    measured: `${(many / few).toFixed(2)} times (${many.toFixed(0)} ms and ${few.toFixed(0)} ms)`,
    goal: `at most ${MAX_LOAD_RATIO} times`,
    met: many / few <= MAX_LOAD_RATIO,
  };
}

/** Runs in the page. The time from the navigation until every tile in the window is painted. */
async function overviewDrawn(): Promise<number> {
  const isDrawn = (tile: Element): boolean =>
    tile.querySelector(".sketch") !== null || tile.getBoundingClientRect().top > innerHeight;
  for (let tiles: Element[] = []; tiles.length === 0 || !tiles.every(isDrawn);) {
    await new Promise(requestAnimationFrame);
    tiles = [...document.querySelectorAll(".tiles li")];
  }
  await new Promise((resolve) => setTimeout(resolve));
  return performance.now();
}

async function searchFigure(page: Page, { url }: ServedFolder): Promise<Figure> {
  await page.goto(`${url}/?view=find`, { waitUntil: "commit" });
  await page.getByText(`${MANY} forms to search`, { exact: true }).waitFor();
  const ready = await page.evaluate(() => performance.now());
  const slowest = Math.max(...await page.evaluate(searchForEach, SEARCHES));
  return {
    what: `Designer: a search in ${MANY} forms`,
    measured: `${slowest.toFixed(0)} ms at worst (reading them first took ${ready.toFixed(0)} ms)`,
    goal: `under ${MAX_SEARCH_MS} ms`,
    met: slowest < MAX_SEARCH_MS,
  };
}

/** Runs in the page. Each time is from the input event until the results are painted. */
async function searchForEach(texts: readonly string[]): Promise<number[]> {
  const input = document.querySelector<HTMLInputElement>('[aria-label="Find"]')!;
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times: number[] = [];
  for (const text of texts) {
    await painted();
    const start = performance.now();
    input.value = text;
    input.dispatchEvent(new Event("input"));
    await painted();
    times.push(performance.now() - start);
  }
  return times;
}
