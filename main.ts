import { runCommandLine } from "./cli/dispatch.ts";
import { dieWithLauncher } from "./cli/launcher.ts";

dieWithLauncher();
await runCommandLine(Deno.args);
