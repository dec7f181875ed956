/** Holds the layers that docs/architecture.md draws. */
import assert from "node:assert/strict";
import { globSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { FAMILIES } from "../engine/terminals/registry.ts";
import { ROOT } from "./support/command.ts";

/** From the top. A part may use those on the rows below it, and no other on its own row. */
const LAYERS = [
  ["main.ts", "mod.ts"],
  ["cli/"],
  ["library/"],
  ["routes/"],
  ["islands/"],
  ["lines/"],
  ["engine/export/", "engine/import/"],
  ["engine/bms/", "engine/cobol/", "engine/dialogs/"],
  ["engine/session/"],
  ["engine/keyboard/"],
  ["engine/terminals/"],
  ["engine/form/", "engine/screen/"],
  ["engine/text/"],
  ["engine/errors.ts", "engine/look.ts", "engine/memoized.ts"],
];

const FILES = globSync(["{main,mod}.ts", "{cli,library,routes,islands,lines,engine}/**/*.ts{,x}"], {
  cwd: ROOT,
});
const sourceOf = (file) => Deno.readTextFileSync(join(ROOT, file));

/** Each import of one of the project's modules by another, as `[from, to]`. */
const IMPORTS = FILES.flatMap((file) =>
  [...sourceOf(file).matchAll(/(?:^(?:import|export|\})[^"`\n]*|\bimport\()"(\.[^"]+\.tsx?)"/gm)]
    .map(([, path]) => [file, join(dirname(file), path)])
).filter(([, to]) => FILES.includes(to) || /^(tests|tools|bench|forms)\//.test(to));

const partOf = (file) => LAYERS.flat().find((part) => file.startsWith(part));
const depthOf = (file) => LAYERS.findIndex((row) => row.includes(partOf(file)));

function assertNone(isWrong) {
  const wrong = IMPORTS.filter(([from, to]) => isWrong(from, to));
  assert.deepEqual(wrong.map((pair) => pair.join(" imports ")), []);
}

Deno.test("every file stands in a layer", () => {
  assert.ok(IMPORTS.length > FILES.length);
  assert.deepEqual(FILES.filter((file) => !partOf(file)), []);
});

Deno.test("a layer uses only those below it", () => {
  assertNone((from, to) => partOf(from) !== partOf(to) && depthOf(to) <= depthOf(from));
});

Deno.test("the library's entry loads nothing of the command line", () => {
  assertNone((from, to) => from === "mod.ts" && to.startsWith("cli/"));
});

Deno.test("only the registry reaches into a terminal family's folder", () => {
  const familyOf = (file) => FAMILIES.find(({ id }) => file.startsWith(`engine/terminals/${id}/`));
  assertNone((from, to) =>
    familyOf(to) && familyOf(to) !== familyOf(from) && from !== "engine/terminals/registry.ts"
  );
});

Deno.test("an emulator knows nothing of forms or drivers, and a driver nothing of emulators", () => {
  assertNone((from, to) =>
    from.includes("/emulator/") && /\/driver\b|^engine\/terminals\/view/.test(to) ||
    from.includes("/driver/") && to.includes("/emulator/")
  );
  // It may borrow the words for sizes and places, and the quoting of a name in a message.
  const borrowed = FILES.filter((file) => file.includes("/emulator/"))
    .flatMap((file) => [...sourceOf(file).matchAll(/\{([^}]*)\} from "[./]+\/form\//g)])
    .flatMap(([, names]) => names.match(/\w+/g));
  assert.deepEqual(borrowed.filter((name) => !/size|side|place|^type$|^quote$/i.test(name)), []);
});

Deno.test("the engine uses no API of Deno, Node or the DOM", () => {
  const uses = /\bDeno\.\w|from "node:|\b(document|window|navigator)\.(create|query|add|get|body)/;
  const wrong = FILES.filter((file) => file.startsWith("engine/") && uses.test(sourceOf(file)));
  assert.deepEqual(wrong, []);
});

Deno.test("no two classes share a name", () => {
  const names = FILES.flatMap((file) =>
    sourceOf(file).match(/(?<=^(export )?(abstract )?class )\w+/gm) ?? []
  );
  assert.deepEqual(names.filter((name, i) => names.indexOf(name) !== i), []);
});
