/** Listens for a signal, if this system has it: Windows has only a few. Returns what stops that. */
export function onSignal(signal: Deno.Signal, listener: () => void): () => void {
  try {
    Deno.addSignalListener(signal, listener);
    return () => Deno.removeSignalListener(signal, listener);
  } catch (error) {
    if (Deno.build.os !== "windows") throw error;
    return () => {};
  }
}
