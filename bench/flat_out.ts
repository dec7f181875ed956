/** 5,000 sessions that send forms as fast as they can, beside the first release and an echo server. */
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed } from "../engine/terminals/registry.ts";
import type { Figure } from "./figure.ts";
import {
  checkOutRelease,
  ECHO,
  type HostProgram,
  RELEASE,
  startHost,
  TODAY,
} from "./sessions/hosts.ts";
import { dialAll, playFlatOut } from "./sessions/load.ts";
import { echoed, record, type Script } from "./sessions/script.ts";

/** One that edits its own fields, and one whose host does. */
const MODELS = ["tandem-6530", "xterm"];
const SESSIONS = 5000;
/** Enough for the heap to reach the size that it keeps. */
const TRANSACTIONS_EACH = 15;

const GOAL = { kilobytes: 40, shareOfRelease: 2 / 3 };

interface Cost {
  /** The most that the process grew, for each session. */
  readonly kilobytes: number;
  readonly liveKilobytes: number;
  /** Processor time for each transaction, in all threads and in the kernel. */
  readonly microseconds: number;
}

export default async function (): Promise<Figure[]> {
  using release = checkOutRelease();
  const figures: Figure[] = [];
  for (const model of MODELS.map(modelNamed)) {
    const script = await recordOn(TODAY, model);
    const ours = await costOf(TODAY, script);
    const old = release && await costOf(release, await recordOn(release, model));
    const echo = await costOf(ECHO, echoed(script));
    figures.push(memoryFigure(model, ours, old, echo), timeFigure(model, ours, old, echo));
  }
  return figures;
}

function memoryFigure(model: Model, ours: Cost, old: Cost | undefined, echo: Cost): Figure {
  const size = ({ kilobytes }: Cost) => `${kilobytes.toFixed(1)} KB`;
  return {
    what: `Resident memory a session, ${model.id}`,
    measured: `${size(ours)}, ${ours.liveKilobytes.toFixed(1)} KB live; ` +
      `${old ? `release ${size(old)}; ` : ""}echo server ${size(echo)}`,
    goal: `at most ${GOAL.kilobytes} KB`,
    met: ours.kilobytes <= GOAL.kilobytes,
  };
}

function timeFigure(model: Model, ours: Cost, old: Cost | undefined, echo: Cost): Figure {
  const time = ({ microseconds }: Cost) => `${microseconds.toFixed(0)} µs`;
  const share = ours.microseconds / (old?.microseconds ?? NaN);
  const comparison = old
    ? `${share.toFixed(2)} of the release's ${time(old)}`
    : `not compared, since git has no commit ${RELEASE} here`;
  return {
    what: `Processor time a transaction, ${model.id}`,
    measured: `${time(ours)}, ${comparison}; echo server ${time(echo)}`,
    goal: "at most two thirds of the release's",
    met: share <= GOAL.shareOfRelease,
  };
}

/** Each version sends its own bytes, and so needs its own recording. */
async function recordOn(program: HostProgram, model: Model): Promise<Script> {
  await using host = await startHost(program);
  return await record(host.port, model);
}

async function costOf(program: HostProgram, script: Script): Promise<Cost> {
  await using host = await startHost(program);
  const empty = await host.usage("collect");
  const players = await dialAll(host, [script], SESSIONS);
  const before = await host.usage();
  await playFlatOut(players, () => TRANSACTIONS_EACH);
  const after = await host.usage("collect");
  for (const player of players) player.hangUp();
  return {
    kilobytes: (after.peakResident - empty.resident) / SESSIONS / 1000,
    liveKilobytes: (after.live - empty.live) / SESSIONS / 1000,
    microseconds: (after.cpuMs - before.cpuMs) * 1000 / (SESSIONS * TRANSACTIONS_EACH),
  };
}
