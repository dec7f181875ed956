import assert from "node:assert/strict";
import { assertAccessible, type Step } from "../../support/browser.ts";
import { ORDER } from "../folder.ts";
import { type User, withDesigner } from "../user.ts";

const PANELS = {
  canvas: ".canvas",
  terminal: ".preview",
  details: ".preview",
  inspector: ".inspector",
  problems: ".problems",
};

export async function accessSteps(step: Step): Promise<void> {
  await step("a form is made with the keyboard alone", withDesigner({}, useKeyboard));
  await step(
    "both themes fit the window, pass axe and load nothing foreign",
    withDesigner({ order: ORDER }, look),
  );
}

async function useKeyboard(user: User): Promise<void> {
  await user.press("Alt+n");
  await user.type("keys\n");
  await user.seesForm("keys");
  await user.type("Code ___\n");
  await user.press("ArrowDown", "Shift+ArrowRight", "Shift+ArrowRight", "Enter", "Enter");
  await user.type("note");
  await user.press("Tab", "Tab", "Tab", "6", "Enter");
  await user.press(
    "Escape",
    "ArrowDown",
    "ArrowDown",
    "Alt+b",
    "Shift+ArrowDown",
    "Shift+ArrowRight",
    "Enter",
  );
  await user.press("Shift+ArrowRight", "PageDown", "Shift+PageDown", "ArrowRight", "Control+k");
  await user.type("go note\n");
  await user.press("Alt+h");
  assert.deepEqual(await user.saveItems(), [
    "text Code 2,4",
    "field code 2,9 x3",
    "field note 6,39 x3",
    "box 6,5 2x3",
  ]);
  await user.press("Delete", "Alt+3");
  await user.page.locator(".terminal:focus-within").waitFor();
  await user.type("ab");
  await user.seesOnTerminal(/Code\s+ab/);
  assert.equal((await user.saveItems()).length, 3);
}

function overflowing({ page }: User, selector: string): Promise<number> {
  return page.locator(selector).evaluateAll((all) =>
    all.filter((one) => one.scrollWidth > one.clientWidth || one.scrollHeight > one.clientHeight)
      .length
  );
}

async function look(user: User): Promise<void> {
  const { page } = user;
  const origins = new Set<string>();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await page.reload();
  await user.seesOnTerminal("Qty");
  assert.equal(await overflowing(user, ".preview-keys"), 0);
  await user.button("Add a key").click();
  await assertAccessible(page);

  await user.button("Switch theme").click();
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).colorScheme), "dark");
  await user.drag([3, 13], [3, 10]);
  await assertAccessible(page);
  assert.equal(await overflowing(user, "html, .top-bar, .canvas-viewport"), 0);

  await user.press("Control+z");
  await useRoom(user);
  const dialogs = {
    "Alt+g": "2 differences",
    "Control+/": "Align left",
    "Alt+n": "Start from",
    "Control+k": "Redo",
    "Control+e": "Copy",
  };
  for (const [chord, text] of Object.entries(dialogs)) {
    await user.press(chord);
    await page.getByRole("dialog").getByText(text, { exact: true }).waitFor();
    await assertAccessible(page);
    await user.press("Escape");
  }
  assert.equal(await page.locator(":focus").getAttribute("aria-label"), "Canvas");

  await page.getByLabel("Model", { exact: true }).selectOption("xterm");
  await user.button("All").click();
  await page.waitForFunction(() => {
    const [first, second, ...rest] = [...document.querySelectorAll(".preview-tile")]
      .map((tile) => tile.getBoundingClientRect());
    return rest.length > 0 && first.top === second.top && rest.at(-1)!.top < innerHeight;
  });

  await page.goto(`${user.folder.url}/docs`);
  await page.getByRole("heading", { level: 1, name: /^Tutorial/ }).waitFor();
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).colorScheme), "dark");
  await user.press("Tab");
  await user.type("designer saving\n");
  await user.link("The designer › Saving").press("Enter");
  await page.waitForURL(/designer.md#saving$/);
  await assertAccessible(page);
  assert.deepEqual([...origins], [user.folder.url]);
}

async function useRoom(user: User): Promise<void> {
  const { page } = user;
  await user.click([5, 15]);
  await user.type("quantity\n");
  await page.locator(".name-tag", { hasText: "quantity" }).waitFor();
  await user.press("Control+z");
  for (const [panel, selector] of Object.entries(PANELS)) {
    await user.button(`Give the ${panel} the whole window`).press("Enter");
    assert.deepEqual(await page.locator(selector).boundingBox(), {
      x: 0,
      y: 0,
      ...page.viewportSize(),
    });
    await user.press("Alt+z");
  }
  await user.press("Alt+c");
}
