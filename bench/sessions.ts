/** One `serve` process under load and under faults, beside a bare echo server. */
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { FAMILIES } from "../engine/terminals/registry.ts";
import { IAC, OPTION, WONT } from "../lines/telnet/codes.ts";
import type { Figure } from "./figure.ts";
import { ECHO, type Host, type HostProgram, startHost, TODAY } from "./sessions/hosts.ts";
import { dialAll, playAtRate } from "./sessions/load.ts";
import { echoed, record, type Script } from "./sessions/script.ts";

const SESSIONS = 10_000;
/** Each session sends a form this often, which makes 1,000 transactions a second in all. */
const THINK_SECONDS = 10;
const TRANSACTIONS_EACH = 3;
const FAULTS = 1500;
const NOISE = new Uint8Array(createHash("shake256", { outputLength: 2048 }).update("").digest());

const GOAL = { kilobytes: 50, perSecond: 1000, p99Ms: 50, growth: 10 };
/** What "about" allows on top of a goal. */
const SLACK = 1.2;

interface Load {
  readonly residentBytes: number;
  readonly liveBytes: number;
  readonly cpuMs: number;
  readonly perSecond: number;
  readonly p99Ms: number;
}

export default async function (): Promise<Figure[]> {
  const scripts = await recordScripts();
  const tenth = await measureLoad(TODAY, scripts, SESSIONS / 10);
  const ours = await measureLoad(TODAY, scripts, SESSIONS);
  const echo = await measureLoad(ECHO, scripts.map(echoed), SESSIONS);
  const faults = await measureFaults(scripts);

  const each = (bytes: number) => `${(bytes / SESSIONS / 1000).toFixed(1)} KB`;
  const time = ours.cpuMs / tenth.cpuMs;
  const memory = ours.liveBytes / tenth.liveBytes;
  return [{
    what: "Memory for each of 10,000 telnet sessions",
    measured: `${each(ours.residentBytes)} resident, ${each(ours.liveBytes)} live; ` +
      `echo server ${each(echo.residentBytes)} resident`,
    goal: `under ${GOAL.kilobytes} KB`,
    met: ours.residentBytes / SESSIONS < GOAL.kilobytes * 1000,
  }, {
    what: "99th percentile of a transaction, among them",
    measured: `${ours.p99Ms.toFixed(1)} ms at ${ours.perSecond.toFixed(0)} a second; ` +
      `echo server ${echo.p99Ms.toFixed(1)} ms`,
    goal: `under ${GOAL.p99Ms} ms at ${GOAL.perSecond} a second`,
    met: ours.p99Ms < GOAL.p99Ms && Math.round(ours.perSecond) >= GOAL.perSecond,
  }, {
    what: "Ten times the sessions",
    measured: `${time.toFixed(1)} times the processor time, ${memory.toFixed(1)} times the memory`,
    goal: `at most about ${GOAL.growth} times`,
    met: Math.max(time, memory) <= GOAL.growth * SLACK,
  }, {
    what: `Live memory after ${FAULTS} cut, noisy and deaf lines`,
    measured: `${(faults.after / 1e6).toFixed(1)} MB, from ${(faults.before / 1e6).toFixed(1)} MB`,
    goal: "where it was, within 5%",
    met: faults.after < faults.before * 1.05,
  }];
}

/** The sessions are shared evenly among the families, by the last model of each. */
async function recordScripts(): Promise<Script[]> {
  await using host = await startHost(TODAY);
  const scripts = [];
  for (const { models } of FAMILIES) {
    scripts.push(await record(host.port, models.at(-1)!));
  }
  return scripts;
}

async function measureLoad(
  program: HostProgram,
  scripts: Script[],
  count: number,
): Promise<Load> {
  await using host = await startHost(program);
  const empty = await host.usage("collect");
  const players = await dialAll(host, scripts, count);
  const { perSecond, p99Ms } = await playAtRate(players, count / THINK_SECONDS, TRANSACTIONS_EACH);
  const full = await host.usage("collect");
  for (const player of players) player.hangUp();
  return {
    residentBytes: full.resident - empty.resident,
    liveBytes: full.live - empty.live,
    cpuMs: full.cpuMs - empty.cpuMs,
    perSecond,
    p99Ms,
  };
}

/** The first round compiles the code that handles faults, which then rightly stays in memory. */
async function measureFaults(scripts: Script[]): Promise<{ before: number; after: number }> {
  await using host = await startHost(TODAY);
  const before = await liveAfterFaults(host, scripts);
  return { before, after: await liveAfterFaults(host, scripts) };
}

async function liveAfterFaults(host: Host, scripts: Script[]): Promise<number> {
  const deaf = [];
  for (let i = 0; i < FAULTS / 3; i++) {
    deaf.push(await Deno.connect({ hostname: "127.0.0.1", port: host.port }));
    await deaf[i].write(Uint8Array.of(IAC, WONT, OPTION.terminalType));
  }
  for (const player of await dialAll(host, scripts, FAULTS / 3)) await player.breakOff();
  for (const player of await dialAll(host, scripts, FAULTS / 3)) player.hangUp(NOISE);
  for (const conn of deaf) conn.close();
  while ((await host.usage()).connections > 0) await sleep(100);
  return (await host.usage("collect")).live;
}
