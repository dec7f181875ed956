/** Starts the processes under load: today's `serve`, the first release's, and an echo server. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Usage } from "./host.ts";

export const RELEASE = "849a44a";
const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface HostProgram {
  /** The folder of the source whose `serve` it runs. The echo server has none. */
  readonly folder?: string;
}

export const TODAY: HostProgram = { folder: ROOT };
export const ECHO: HostProgram = {};

export interface Host extends AsyncDisposable {
  readonly port: number;
  usage(request?: "collect"): Promise<Usage>;
}

/** The release's source in a temporary folder, or undefined if the history does not have it. */
export function checkOutRelease(): HostProgram & Disposable | undefined {
  let archive: Uint8Array;
  try {
    const options = { cwd: ROOT, maxBuffer: Infinity, stdio: "pipe" } as const;
    archive = execFileSync("git", ["archive", RELEASE], options);
  } catch {
    return undefined;
  }
  const folder = Deno.makeTempDirSync({ prefix: "blockform-release-" });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  Deno.symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), { type: "dir" });
  return { folder, [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }) };
}

/** The heap has V8's usual settings, as in any application that calls `serve`. */
export async function startHost({ folder }: HostProgram): Promise<Host> {
  const flags = ["-A", "--no-lock", "--node-modules-dir=manual", "--v8-flags=--expose-gc"];
  const config = join(folder ?? ROOT, "deno.json");
  const module = folder ? [pathToFileURL(join(folder, "mod.ts")).href] : [];
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", ...flags, "--config", config, import.meta.resolve("./host.ts"), ...module],
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const input = child.stdin.getWriter();
  const output = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  const answer = async () => {
    const { value } = await output.read();
    if (value === undefined) throw new Error("the host under load has ended");
    return JSON.parse(value);
  };
  return {
    port: await answer(),
    async usage(request) {
      await input.write(new TextEncoder().encode(`${request ?? ""}\n`));
      return await answer();
    },
    async [Symbol.asyncDispose]() {
      await input.close();
      await child.status;
    },
  };
}
