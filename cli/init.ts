import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../engine/errors.ts";
import { readInput, writeAtomically } from "../library/files.ts";
import { defineCommand } from "./command.ts";

/** This module is one folder down in the source and in the package alike. */
const STARTER = fileURLToPath(new URL("../starter", import.meta.url));

export default defineCommand({
  usage: "init DIR",
  description: "Makes a small application in DIR, with a form, a test and a README.",
  operands: { min: 1, max: 1 },
  flags: {},
  run(_flags, [folder]): void {
    const names = [...Deno.readDirSync(STARTER)].map(({ name }) => name).sort();
    const taken = names.map((name) => join(folder, name)).find(existsSync);
    if (taken) {
      throw new InputError(`${taken}: it is there already; name a new folder`);
    }
    for (const name of names) {
      writeAtomically(join(folder, name), readInput(join(STARTER, name)));
    }
    console.log(`Made ${names.join(", ")} in ${folder}. In that folder, try:

  blockform serve app.ts --stdio
  blockform test`);
  },
});
