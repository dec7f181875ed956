/** Writes `docs/designer.png`: the designer on an example form, in real Chromium. */
import { fileURLToPath } from "node:url";
import { withDesigner } from "../tests/designer/user.ts";
import { launchBrowser, withPage } from "../tests/support/browser.ts";

const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

const examples = Object.fromEntries(
  ["item-entry", "personnel", "example-order"]
    .map((name) => [name, Deno.readFileSync(pathOf(`forms/${name}.form.json`))]),
);

const SAMPLES = {
  account: "104422",
  supplier: "Northside Rope Works",
  street: "12 Quay Street",
  part: "RP1200\nSH0875\nBL0040",
  description: "Manila rope, 12 mm\nBow shackle, galvanized\nSnatch block",
  quantity: "220\n48\n6",
  unit: "M\nEA\nEA",
  price: "1.85\n4.20\n61.00",
};

const browser = await launchBrowser();
try {
  await withPage(
    browser,
    withDesigner(examples, async (user) => {
      await user.open("?form=example-order");
      for (const [name, text] of Object.entries(SAMPLES)) await user.property(name).fill(text);
      await user.press("Control+k");
      await user.type("field price\n");
      await user.page.getByRole("tab", { name: "Wire" }).click();
      await user.page.locator(".wire-row", { hasText: "1.85" }).waitFor();
      await user.page.screenshot({ path: pathOf("docs/designer.png"), animations: "disabled" });
    }),
    { viewport: { width: 1440, height: 900 }, deviceScaleFactor: 1.5, colorScheme: "dark" },
  );
} finally {
  await browser.close();
}
