/** Builds `dist/` for the npm package. Deno runs no TypeScript from under `node_modules`. */
import * as esbuild from "esbuild";
import { existsSync, globSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomically } from "../library/files.ts";
import manifest from "../package.json" with { type: "json" };
import { bundleIsland } from "../routes/assets.ts";

const NOT_BUNDLED =
  /^(@types|@xterm|axe|deno|esbuild|fast-check|playwright|postgres|ssh2|typescript)/;

Deno.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await bundleProgram();
for (const entry of globSync("islands/*/main.tsx")) {
  const name = dirname(entry).slice("islands/".length);
  for (const [file, bytes] of await bundleIsland(name)) {
    writeAtomically(`dist/islands/${file}`, bytes);
  }
}
await declareTypes();
writeAtomically("dist/LICENSES.txt", bundledLicenses());

/** The command line and the library share chunks, so an application and `serve` meet in one copy. */
async function bundleProgram(): Promise<void> {
  await esbuild.build({
    entryPoints: ["main.ts", "mod.ts"],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "esnext",
    jsx: "automatic",
    jsxImportSource: "preact",
    // All else is bundled, zod too: loading it module by module would double the start-up time.
    external: ["esbuild", "ssh2"],
    logLevel: "warning",
  });
}

async function declareTypes(): Promise<void> {
  const tsc = "run -A npm:typescript/tsc mod.ts --ignoreConfig --strict --noCheck";
  const flags = "--declaration --emitDeclarationOnly --module nodenext --jsx preserve";
  const args = `${tsc} ${flags} --outDir dist/types`.split(" ");
  const { success } = await new Deno.Command(Deno.execPath(), { args }).spawn().status;
  if (!success) Deno.exit(1);
  for (const file of globSync("dist/types/**/*.d.ts")) {
    Deno.writeTextFileSync(file, Deno.readTextFileSync(file).replace(/\.ts";$/gm, '.js";'));
  }
}

function bundledLicenses(): string {
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
    .filter((name) => !NOT_BUNDLED.test(name))
    .flatMap((name) => {
      const file = ["LICENSE", "LICENSE.md"].map((one) => join("node_modules", name, one)).find(
        existsSync,
      );
      return file ? [`${name}\n\n${Deno.readTextFileSync(file)}`] : [];
    }).join("\n\n");
}
