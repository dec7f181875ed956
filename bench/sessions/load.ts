/** Many players at once. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Host } from "./hosts.ts";
import { Player, type Script } from "./script.ts";

const DIALLED_AT_ONCE = 100;

export interface Latency {
  /** The exchanges a second that were reached. */
  readonly perSecond: number;
  readonly medianMs: number;
  readonly p99Ms: number;
}

/** The players are shared evenly among the scripts. */
export async function dialAll(host: Host, scripts: Script[], count: number): Promise<Player[]> {
  const players: Player[] = [];
  while (players.length < count) {
    const dial = (_: unknown, i: number) => Player.dial(host.port, scripts[i % scripts.length]);
    players.push(...await Promise.all(Array.from({ length: DIALLED_AT_ONCE }, dial)));
  }
  return players;
}

/**
 * In each round all the players send at once. Without rounds, a saturated host may serve a few of
 * them over and over while the rest time out.
 */
export async function playFlatOut(
  players: readonly Player[],
  exchangesOf: (index: number) => number,
): Promise<void> {
  for (let round = 0;; round++) {
    const playing = players.filter((_, index) => round < exchangesOf(index));
    if (playing.length === 0) return;
    await Promise.all(playing.map((player) => player.play()));
  }
}

/** A latency counts from when its exchange was due, so a stall cannot hide by slowing the load. */
export async function playAtRate(
  players: readonly Player[],
  perSecond: number,
  exchangesEach: number,
): Promise<Latency> {
  const start = performance.now();
  const latencies = new Float64Array(players.length * exchangesEach);
  const underWay: Promise<unknown>[] = [];
  for (let i = 0; i < latencies.length; i++) {
    const due = start + i * 1000 / perSecond;
    for (let early; (early = due - performance.now()) > 0;) await sleep(early);
    const at = i % players.length;
    await underWay[at];
    underWay[at] = players[at].play().then(() => latencies[i] = performance.now() - due);
    // A failure is thrown where it is awaited, above or below.
    underWay[at].catch(() => {});
  }
  await Promise.all(underWay);
  const seconds = (performance.now() - start) / 1000;
  latencies.sort();
  const percentile = (share: number) => latencies[Math.floor(latencies.length * share)];
  return {
    perSecond: latencies.length / seconds,
    medianMs: percentile(0.5),
    p99Ms: percentile(0.99),
  };
}
