/** What one `serve` allows its terminals. */
export interface Limits {
  /** Sessions at once, on all lines together. The next caller is told that the host is full. */
  readonly sessions: number;
  /** Sessions at once from one address other than loopback; 0 for no limit. */
  readonly sessionsPerAddress: number;
  /** Seconds without input that end a session; 0 for never. */
  readonly idleSeconds: number;
  /** Bytes of output that may wait for a slow reader before its line is cut. */
  readonly queuedBytes: number;
  /** Seconds that sessions get to finish once the server is told to stop. */
  readonly drainSeconds: number;
}

export const DEFAULT_LIMITS: Limits = {
  // Twice the load that the benchmark holds, and under a gigabyte.
  sessions: 20_000,
  // Room for a large site behind one terminal server or one NAT.
  sessionsPerAddress: 1000,
  idleSeconds: 30 * 60,
  // Many paints of the largest screen: four minutes' worth at 9600 baud.
  queuedBytes: 256 * 1024,
  drainSeconds: 30,
};

export const SLOW_READER = "it does not read its output";
