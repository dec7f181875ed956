/**
 * Each emulator beside `@xterm/headless`: on its own driver's paints, with the peer on the xterm
 * driver's paints of the same forms; and each ANSI one on streams that no driver made, with the peer
 * on the same bytes. The two take turns and the best round of each counts, so that a busy machine
 * slows both.
 */
import headless from "@xterm/headless";
import type { Emulator } from "../engine/screen/emulator.ts";
import { compile } from "../engine/session/compile.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed, MODELS } from "../engine/terminals/registry.ts";
import { byteStringOf } from "../engine/terminals/pieces.ts";
import { CSI, toBytes } from "../engine/text/bytes.ts";
import type { Figure } from "./figure.ts";
import { SCREENS } from "./screens.ts";

const GOAL = 2;
const ROUNDS = 200;
/** Rounds are short, so that even on a busy machine some of them run without interruption. */
const ROUND_BYTES = 50_000;

/** The modes are set once, and then the forms are painted in turn. */
function trafficFor(model: Model): Uint8Array {
  const streams = SCREENS.map(({ form, values }) => compile(form, model, { values }));
  const paints = byteStringOf(streams.flat().filter(({ setup }) => !setup));
  return toBytes(byteStringOf(streams[0]) + paints.repeat(Math.ceil(ROUND_BYTES / paints.length)));
}

/** An emulator of each ANSI family, with the recordings of curses programs that suit it. */
const RECORDINGS = {
  "att-610": "att-610",
  "xl-ambassador": "ann-arbor-xl",
  "prime-pt250": "prime-pt250",
  // They take nearly all that a 610 does.
  "vt220": "att-610",
  "xterm": "att-610",
};

interface Recording {
  readonly steps: readonly { readonly host?: string }[];
}

function recorded(name: string): string {
  const file = new URL(`../tests/conformance/curses-${name}.json`, import.meta.url);
  const recordings: Recording[] = JSON.parse(Deno.readTextFileSync(file));
  return recordings.flatMap(({ steps }) => steps.map(({ host = "" }) => host)).join("");
}

/** A report as a simple program writes it: each row addressed, written and erased to its end. */
function addressedRows(): string {
  const rowOf = (row: number): string =>
    `${CSI}${row};1H${CSI}1m${1000 + row * 37}${CSI}m  anchor bolt, zinc, box of ${row * 5}${CSI}K`;
  return Array.from({ length: 24 }, (_, i) => rowOf(i + 1)).join("");
}

function repeated(bytes: string): Uint8Array {
  return toBytes(bytes.repeat(Math.ceil(ROUND_BYTES / bytes.length)));
}

function timeEmulator(emulator: Emulator, traffic: Uint8Array): number {
  const start = performance.now();
  emulator.write(traffic);
  return performance.now() - start;
}

/** The peer waits for a timer before it parses, so the clock starts after a first, empty write. */
function timePeer(peer: headless.Terminal, traffic: Uint8Array): Promise<number> {
  return new Promise((resolve) => {
    let start = 0;
    peer.write("", () => start = performance.now());
    peer.write(traffic, () => resolve(performance.now() - start));
  });
}

async function compare(
  model: Model,
  what: string,
  traffic: Uint8Array,
  peerTraffic: Uint8Array = traffic,
): Promise<Figure> {
  const emulator = model.emulate({ mode: "block" });
  const peer = new headless.Terminal({ rows: 24, cols: 80, scrollback: 0 });
  let [ours, theirs] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.max(ours, traffic.length / 1000 / timeEmulator(emulator, traffic));
    theirs = Math.max(theirs, peerTraffic.length / 1000 / await timePeer(peer, peerTraffic));
  }
  peer.dispose();
  const ratio = ours / theirs;
  return {
    what: `The ${model.id} emulator on ${what}`,
    measured: `${ours.toFixed(0)} MB/s; @xterm/headless ${theirs.toFixed(0)} (${
      ratio.toFixed(1)
    }×)`,
    goal: `${GOAL}× @xterm/headless`,
    met: ratio >= GOAL,
  };
}

export default async function (): Promise<Figure[]> {
  const peerTraffic = trafficFor(modelNamed("xterm"));
  const figures: Figure[] = [];
  for (const model of MODELS) {
    figures.push(await compare(model, "form traffic", trafficFor(model), peerTraffic));
  }
  for (const [id, name] of Object.entries(RECORDINGS)) {
    figures.push(await compare(modelNamed(id), "curses recordings", repeated(recorded(name))));
    figures.push(await compare(modelNamed(id), "addressed rows", repeated(addressedRows())));
  }
  return figures;
}
