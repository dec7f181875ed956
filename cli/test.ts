import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineCommand } from "./command.ts";

/** This module is one folder down in the source and in the package alike. */
const own = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const IS_BUNDLED = !import.meta.url.endsWith(".ts");

export default defineCommand({
  usage: "test [FILE…]",
  description: "Runs the Deno tests in these files, or under this folder, without a type check.\n" +
    'They may import "blockform" with no install of their own.',
  flags: {},
  async run(_flags, files): Promise<number> {
    const args = ["test", "-A", "--no-check", ...importFlags(), ...files.length ? files : ["."]];
    return (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
  },
});

/** As for `serve`, a folder with a configuration of its own says itself what "blockform" is. */
function importFlags(): string[] {
  if (["deno.json", "deno.jsonc"].some(existsSync)) return [];
  if (!IS_BUNDLED) return ["--config", own("deno.json")];
  return ["--no-lock", "--node-modules-dir=manual", "--import-map", own("bin/imports.json")];
}
