import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { compile } from "../../engine/session/compile.ts";
import { modelNamed, MODELS } from "../../engine/terminals/registry.ts";
import { bytesOf, lengthOf } from "../../engine/terminals/pieces.ts";
import { fromBytes } from "../../engine/text/bytes.ts";
import { assertAccessible, browserTests, type Step } from "../support/browser.ts";
import { ITEM, signOn } from "./form.ts";
import { button, change, type Harness, rowsOf, saved, serveHarness, shows } from "./pages.ts";

const TANDEM = "tandem-6530";

browserTests("the preview", async (step) => {
  await using harness = await serveHarness();
  for (const steps of [terminalSteps, keyboardSteps, wireSteps]) await steps(step, harness);
});

function answer(page: Page, number: number): Locator {
  return page.getByRole("table", { name: `Answer ${number},` });
}

function openTab(page: Page, name: string): Promise<void> {
  return page.getByRole("tab", { name }).click();
}

async function type(page: Page, text: string): Promise<void> {
  await page.locator(".terminal-glass").click();
  await page.keyboard.type(text);
}

async function terminalSteps(step: Step, { open }: Harness): Promise<void> {
  await step(
    "every model is live side by side, and gives the host the same values",
    async (page) => {
      await open(page, TANDEM);
      await button(page, "All").click();
      for (const { id, title } of MODELS) {
        const terminal = page.getByRole("group", { name: `${title} screen` });
        await terminal.click();
        await page.keyboard.type("42\thunter2\thello");
        await page.keyboard.press("F1");
        await page.locator(`#app[data-model="${id}"]`).waitFor();
        await answer(page, 1).waitFor();
        const values = await answer(page, 1).getByRole("cell").filter({ hasText: /./ })
          .allTextContents();
        assert.deepEqual(values, ['"42"', "••••••", '"hello"'], id);
      }
      assert.doesNotMatch(await page.content(), /hunter2/);
      await assertAccessible(page);
    },
  );

  await step("a terminal has its own size, lines, blink, cursor, bell and font", async (page) => {
    await open(page, "att-610");
    assert.equal(await page.locator(".screen-lines .screen-row").count(), 24);
    await shows(page.locator(".screen-footer"), "Quit");
    await shows(page, "┌──");
    const blink = page.locator(".screen .blink", { hasText: "Note" });
    assert.equal(await blink.evaluate((span) => span.getAnimations().length), 1);

    await type(page, "7x");
    await page.locator(".terminal-bell").waitFor({ state: "attached" });
    assert.match((await rowsOf(page))[3], /Account +7 /);
    await page.evaluate(() => document.fonts.ready);
    assert.ok(await page.evaluate(() => [...document.fonts].some((f) => f.status === "loaded")));
    const screen = (await page.locator(".screen-lines").boundingBox())!;
    const cursor = (await page.locator(".screen-cursor").boundingBox())!;
    assert.equal(Math.round((cursor.x - screen.x) / screen.width * 80) + 1, 18);

    await page.setViewportSize({ width: 520, height: 560 });
    const small = (await page.locator(".terminal-glass").boundingBox())!;
    assert.ok(small.x >= 0 && small.x + small.width <= 520 && small.width > 300);
    await assertAccessible(page);
  }, { colorScheme: "dark" });

  await step("an edit repaints, with sample values and without the faulty items", async (page) => {
    await open(page, TANDEM);
    const stray = { kind: "text", row: 30, col: 1, text: "Lost" } as const;
    const added = { kind: "text", row: 14, col: 6, text: "<b>New</b>" } as const;
    const form = { ...signOn, items: [stray, ...signOn.items, added] };
    await change(page, { form, values: { note: "sample", gone: "x" } });
    await shows(page, "<b>New</b>");
    await shows(page, "sample");
    await page.getByText(/^Left out: text "Lost"/).waitFor();

    await openTab(page, "Wire");
    await change(page, { selected: [ITEM.account + 1] });
    await page.locator(".wire-row.linked", { hasText: "account" }).first().waitFor();

    await change(page, { form: { ...signOn, size: { rows: 200, cols: 200 } } });
    await page.getByText("cannot run this form").waitFor();
  });

  await step("the screen saves as SVG and text, and the form as its bytes", async (page) => {
    await open(page, TANDEM);
    await type(page, "42\thunter2");
    const svg = fromBytes((await saved(button(page, "Save SVG"))).bytes);
    const text = await saved(button(page, "Save Text"));
    assert.match(svg, /^<svg .*>Account</s);
    assert.equal(text.name, "sign-on.tandem-6530.txt");
    assert.match(fromBytes(text.bytes), /Account +42/);
    assert.doesNotMatch(svg + fromBytes(text.bytes), /hunter2/);
    const { bytes } = await saved(button(page, "Save Bytes"));
    assert.equal(fromBytes(bytes), fromBytes(bytesOf(compile(signOn, modelNamed(TANDEM)))));
  });
}

async function keyboardSteps(step: Step, { open }: Harness): Promise<void> {
  await step(
    "a key's to leads to another form, whose table comes back as records",
    async (page) => {
      const columns = [{ name: "part", title: "Part", length: 6 }];
      const next = {
        name: "next",
        items: [{ kind: "table", name: "lines", row: 3, col: 5, rows: 2, columns }],
      };
      await open(page, TANDEM);
      await page.evaluate(
        `change({ path: "sales/start", loadForm: async () => (${JSON.stringify(next)}) })`,
      );
      await change(page, { form: { ...signOn, keys: [{ key: "F4", cancel: true, to: "next" }] } });
      await button(page, "F4").click();
      await page.getByText("A key led to sales/next").waitFor();
      await type(page, "A7");
      await page.keyboard.press("F1");
      await page.getByRole("table", { name: "Answer 2 of sales/next" }).getByText('{part: "A7"}')
        .waitFor();
      await button(page, "Restart the terminal").click();
      await shows(page, "Account");
    },
  );

  await step("keys reach the terminal from buttons, stand-ins and a changed map", async (page) => {
    await open(page, TANDEM);
    await button(page, "F4 Quit").click();
    await answer(page, 1).getByText("F4").waitFor();
    await page.keyboard.press("Alt+5");
    await answer(page, 2).getByText("F5").waitFor();

    await openTab(page, "Keyboard");
    await button(page, "Key map…").click();
    await button(page, "Add a PC key for F5").click();
    await page.keyboard.press("Control+L");
    await button(page, "Remove Ctrl+L from F5").waitFor();
    await assertAccessible(page);

    await open(page, TANDEM);
    await type(page, "1");
    await page.keyboard.press("Control+L");
    await answer(page, 1).getByText("F5").waitFor();

    await openTab(page, "Keyboard");
    await button(page, "Shift+").click();
    await button(page, "F16").click();
    await openTab(page, "Wire");
    await page.getByRole("option", { name: "Shift+F16 key" }).waitFor();
  });

  await step(
    "a paste is typed, and says what it replaced; Escape then Tab leaves",
    async (page) => {
      await open(page, "xl-ambassador");
      await type(page, "");
      await page.evaluate(() => navigator.clipboard.writeText("12\t\tit’s\n"));
      await page.keyboard.press("Control+V");
      await shows(page, "it's");
      await page.getByText("lacks some of the pasted characters").waitFor();

      await page.keyboard.press("Escape");
      await page.keyboard.press("Tab");
      assert.match(await page.locator(":focus").innerText(), /^F1/);
      await page.keyboard.press("Shift+Tab");
      await page.keyboard.type("!");
      await shows(page, "it's!");
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  );
}

async function wireSteps(step: Step, { open }: Harness): Promise<void> {
  await step("the wire shows both directions, links to items and masks secrets", async (page) => {
    for (const model of [TANDEM, "xterm"]) {
      await open(page, model);
      await type(page, "42\tzqzqzq");
      await page.keyboard.press("F1");
      await openTab(page, "Wire");
      await page.getByRole("option", { name: /from the terminal.*F1/ }).waitFor();
      await page.getByRole("option", { name: /from the terminal.*••••••/ }).first().waitFor();
      assert.doesNotMatch(await page.content(), /zqzq|"[zq]"|7A 71/);
    }
    await change(page, { selected: [ITEM.password] });
    const linked = page.locator(".wire-row.linked").first();
    await linked.click();
    await page.locator(".wire-detail", { hasText: 'field "password" at 6,17' }).waitFor();
    await page.getByRole("listbox").press("Home");
    await page.getByRole("option", { name: "Account" }).first().click();
    assert.equal(await page.locator("#app").getAttribute("data-selected"), "1");
    await assertAccessible(page);
  });

  await step("the paint can be stepped through, and played at a line's speed", async (page) => {
    await page.clock.install();
    await open(page, TANDEM);
    await openTab(page, "Wire");
    await page.getByRole("listbox").press("Home");
    await page.getByRole("option", { name: /"Account/ }).click();
    await shows(page, "Account");
    assert.doesNotMatch((await rowsOf(page)).join(), /Password/);
    await button(page, "Step back").click();
    assert.doesNotMatch((await rowsOf(page)).join(), /Account/);
    await button(page, "Step forward").click();
    await shows(page, "Account");

    await button(page, "Go live").click();
    await page.getByLabel("Line speed").selectOption("1200");
    await page.clock.pauseAt(Date.now() + 60_000);
    await button(page, "Play").click();
    await page.clock.runFor(1000);
    const sent = Number(await page.getByLabel("Bytes sent so far").inputValue());
    assert.ok(sent > 100 && sent <= 120, `${sent} bytes in a second at 1200 baud`);
    await page.clock.fastForward(60_000);
    await button(page, "Play").waitFor();
    await shows(page, "Password");
  });

  await step("each model's bytes and paint time are listed", async (page) => {
    await open(page, TANDEM);
    await openTab(page, "Paint time");
    for (const model of MODELS) {
      const row = page.getByRole("row").filter({ has: button(page, model.title) });
      await row.waitFor();
      const [bytes, time] = await row.locator("td").allTextContents();
      assert.equal(Number(bytes), lengthOf(compile(signOn, model)));
      assert.ok(parseFloat(time) >= Number(bytes) / 960 - 0.01, time);
    }
    await assertAccessible(page);
    await button(page, "xterm").click();
    await page.getByRole("group", { name: "xterm screen" }).waitFor();
  });
}
