import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fromBytes } from "../../engine/text/bytes.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs the command line in a new folder with these files, which are saved as JSON unless text. */
export async function blockform(args: string[], files: Record<string, unknown> = {}, input = "") {
  const cwd = Deno.makeTempDirSync();
  try {
    for (const [name, content] of Object.entries(files)) {
      Deno.mkdirSync(dirname(join(cwd, name)), { recursive: true });
      Deno.writeTextFileSync(
        join(cwd, name),
        typeof content === "string" ? content : JSON.stringify(content),
      );
    }
    const child = new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", join(ROOT, "main.ts"), ...args],
      cwd,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    await new Blob([input]).stream().pipeTo(child.stdin);
    const { code, stdout, stderr } = await child.output();
    const decoder = new TextDecoder();
    return {
      code,
      bytes: fromBytes(stdout),
      stdout: decoder.decode(stdout),
      stderr: decoder.decode(stderr),
    };
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
