/** The installed command may be a Node process that waits for this one: see `bin/blockform`. */

const VARIABLE = "BLOCKFORM_LAUNCHER";
const LOOK_MS = 200;

/** `kill -9` cannot be passed on, and would leave a server holding its ports with no one to stop it. */
export function dieWithLauncher(): void {
  const launcher = Deno.env.get(VARIABLE);
  if (launcher === undefined) return;
  Deno.env.delete(VARIABLE);
  const look = () => Deno.ppid === Number(launcher) || Deno.kill(Deno.pid, "SIGKILL");
  setInterval(look, LOOK_MS).unref();
}
