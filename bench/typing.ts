/** 5,000 operators on terminals whose host edits, with a packet for each key. */
import { modelNamed } from "../engine/terminals/registry.ts";
import type { Figure } from "./figure.ts";
import { ECHO, type HostProgram, startHost, TODAY } from "./sessions/hosts.ts";
import { dialAll, type Latency, playAtRate, playFlatOut } from "./sessions/load.ts";
import { echoed, record, type Script } from "./sessions/script.ts";

const MODEL = "xterm";
const SESSIONS = 5000;
const KEYS_A_SECOND = 2000;
const KEYS_EACH = 12;

const GOAL_MS = 20;
/** The last answers come after the last key is due, so the rate reached is a little lower. */
const RATE_SLACK = 0.99;

export default async function (): Promise<Figure[]> {
  const script = await recordKeys();
  const ours = await latencyOf(TODAY, script);
  const echo = await latencyOf(ECHO, echoed(script));
  return [{
    what: `99th percentile of a key's echo, among 5,000 on ${MODEL}`,
    measured: `${ours.p99Ms.toFixed(1)} ms at ${ours.perSecond.toFixed(0)} keys a second ` +
      `(median ${ours.medianMs.toFixed(1)} ms); echo server ${echo.p99Ms.toFixed(1)} ms`,
    goal: `within ${GOAL_MS} ms at ${KEYS_A_SECOND} a second`,
    met: ours.p99Ms <= GOAL_MS && ours.perSecond >= KEYS_A_SECOND * RATE_SLACK,
  }];
}

async function recordKeys(): Promise<Script> {
  await using host = await startHost(TODAY);
  return await record(host.port, modelNamed(MODEL), "a key each");
}

async function latencyOf(program: HostProgram, script: Script): Promise<Latency> {
  await using host = await startHost(program);
  const players = await dialAll(host, [script], SESSIONS);
  // Operators start at different keys of the order, so that some are always sending the form.
  await playFlatOut(players, (index) => index % script.first.length);
  const latency = await playAtRate(players, KEYS_A_SECOND, KEYS_EACH);
  for (const player of players) player.hangUp();
  return latency;
}
