/** Someone at the designer's page, who speaks in rows and columns. */
import type { Locator, Page } from "playwright-core";
import type { Form } from "../../engine/form/schema.ts";
import { DEFAULT_SIZE } from "../../engine/form/schema.ts";
import type { PageTest } from "../support/browser.ts";
import { type Files, ServedFolder } from "./folder.ts";

type Cell = readonly [row: number, col: number];

export class User {
  constructor(readonly page: Page, readonly folder: ServedFolder) {}

  async open(query = ""): Promise<void> {
    await this.page.goto(`${this.folder.url}/${query}`);
    await this.page.locator("main").waitFor();
  }

  get inspector(): Locator {
    return this.page.getByRole("complementary", { name: "Inspector" });
  }

  get problems(): Locator {
    return this.page.getByRole("region", { name: "Problems" });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  link(name: string): Locator {
    return this.page.getByRole("link", { name, exact: true });
  }

  property(label: string): Locator {
    return this.inspector.getByLabel(label, { exact: true });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text);
  }

  async moveTo([row, col]: Cell): Promise<void> {
    const { x, y, width, height } = (await this.page.locator(".canvas .sheet").boundingBox())!;
    const { rows, cols } = DEFAULT_SIZE;
    await this.page.mouse.move(x + (col - 0.5) * width / cols, y + (row - 0.5) * height / rows);
  }

  async click(cell: Cell): Promise<void> {
    await this.drag(cell);
  }

  async doubleClick(cell: Cell): Promise<void> {
    await this.click(cell);
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
  }

  async drag(from: Cell | Locator, to?: Cell, midway?: () => Promise<void>): Promise<void> {
    await ("hover" in from ? from.hover() : this.moveTo(from));
    await this.page.mouse.down();
    if (to) await this.moveTo(to);
    await midway?.();
    await this.page.mouse.up();
  }

  sees(text: string | RegExp): Promise<void> {
    return this.page.getByText(text).first().waitFor();
  }

  seesOnTerminal(text: string | RegExp): Promise<void> {
    return this.page.locator(".terminal .screen", { hasText: text }).waitFor();
  }

  seesState(state: string): Promise<void> {
    return this.page.getByRole("banner").getByText(state, { exact: true }).waitFor();
  }

  seesForm(name: string): Promise<void> {
    return this.page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
  }

  /** Saves the form on show, and reads its file. */
  async save(): Promise<Form> {
    await this.press("Control+s");
    await this.seesState("Saved");
    return this.folder.form((await this.page.locator("h1").textContent())!);
  }

  /** Saves, and gives each item in a few words: `field qty 5,14 x4`. */
  async saveItems(): Promise<string[]> {
    return (await this.save()).items.map((item) => {
      const place = `${item.row},${item.col}`;
      if (item.kind === "text") return `text ${item.text} ${place}`;
      if (item.kind === "box") return `box ${place} ${item.rows}x${item.cols}`;
      if (item.kind === "include") return `include ${item.form} ${place}`;
      if (item.kind === "table") {
        const columns = item.columns.map(({ name, length }) => `${name} x${length}`);
        return `table ${item.name} ${place} *${item.rows}: ${columns.join(", ")}`;
      }
      return `field ${item.name} ${place} x${item.length}${
        item.repeat ? `*${item.repeat.count}` : ""
      }`;
    });
  }
}

/** A test that starts with the designer open on these files. */
export function withDesigner(files: Files, test: (user: User) => Promise<void>): PageTest {
  return async (page) => {
    await using folder = new ServedFolder(files);
    const user = new User(page, folder);
    try {
      await user.open();
      await test(user);
    } finally {
      // Before the server goes, or the next poll would log a failed request.
      await Promise.all(page.context().pages().map((one) => one.close()));
    }
  };
}
