/**
 * Keeps a busy server's heap near the size of what it holds.
 *
 * A form that waits for its operator outlives V8's young generation, and so dies in the old one.
 * When such garbage comes fast, V8 lets the old generation grow to four times its live size. Deno
 * takes V8's flags only as it starts, which is too early for a library.
 */
import { getHeapSpaceStatistics } from "node:v8";

/** With fewer sessions than this there is little to save, and the heap is left to V8. */
const MIN_SESSIONS = 1000;
/** The old generation may take this much for each session, however little of it is live. */
const BYTES_A_SESSION = 19_000;
/** It may also outgrow what is live by this factor, so that a large application is not held back. */
const GROWTH = 1.25;
/** V8's own factor, which decides how large a buffer it takes notice of. */
const V8_GROWTH = 4;
/** Collecting a larger heap early delays the sessions too much, so it is left to V8 too. */
const MAX_HEAP_BYTES = 160 * 2 ** 20;
const CHECK_MS = 50;

/** Returns what stops it. */
export function trimHeap(countSessions: () => number): () => void {
  let live = 0;
  let lastSize = 0;
  const timer = setInterval(() => {
    const sessions = countSessions();
    if (sessions < MIN_SESSIONS) return;
    const size = oldGenerationSize();
    // Only a full collection makes the old generation smaller.
    if (size < lastSize) live = size;
    lastSize = size;
    const isOvergrown = size > Math.max(live * GROWTH, sessions * BYTES_A_SESSION);
    if (isOvergrown && size < MAX_HEAP_BYTES) inviteCollection(size);
  }, CHECK_MS);
  return () => clearInterval(timer);
}

function oldGenerationSize(): number {
  const spaces = getHeapSpaceStatistics();
  return spaces.find(({ space_name }) => space_name === "old_space")?.space_used_size ?? 0;
}

/**
 * V8 counts a buffer against its limit, and so starts its usual collection in the background. The
 * buffer is never written, so it takes no resident memory. `gc()` would stop every session instead.
 */
function inviteCollection(heapBytes: number): void {
  try {
    new ArrayBuffer(heapBytes * V8_GROWTH);
  } catch {
    // A system that will not lend the addresses keeps V8's own timing.
  }
}
