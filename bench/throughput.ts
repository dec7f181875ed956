/**
 * Each emulator on its own driver's paints of the same forms, beside `@xterm/headless` on the xterm
 * driver's. The two take turns and the best round of each counts, so that a busy machine slows both.
 */
import headless from "@xterm/headless";
import { compile } from "../engine/session/compile.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed, MODELS } from "../engine/terminals/registry.ts";
import { byteStringOf } from "../engine/terminals/pieces.ts";
import { toBytes } from "../engine/text/bytes.ts";
import type { Figure } from "./figure.ts";
import { SCREENS } from "./screens.ts";

const GOAL = 2;
const ROUNDS = 15;
/** Enough that the pause with which `@xterm/headless` starts a write is lost in it. */
const ROUND_BYTES = 1_000_000;

/** The modes are set once, and then the forms are painted in turn. */
function trafficFor(model: Model): Uint8Array {
  const streams = SCREENS.map(({ form, values }) => compile(form, model, { values }));
  const paints = byteStringOf(streams.flat().filter(({ setup }) => !setup));
  return toBytes(byteStringOf(streams[0]) + paints.repeat(Math.ceil(ROUND_BYTES / paints.length)));
}

async function megabytesPerSecond(
  traffic: Uint8Array,
  write: (bytes: Uint8Array) => unknown,
): Promise<number> {
  const start = performance.now();
  await write(traffic);
  return traffic.length / 1000 / (performance.now() - start);
}

async function compare(model: Model, peerTraffic: Uint8Array): Promise<Figure> {
  const traffic = trafficFor(model);
  const emulator = model.emulate({ mode: "block" });
  const peer = new headless.Terminal({ rows: 24, cols: 80, scrollback: 0 });
  const writeToPeer = (bytes: Uint8Array): Promise<void> =>
    new Promise((resolve) => peer.write(bytes, resolve));
  let [ours, theirs] = [0, 0];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.max(ours, await megabytesPerSecond(traffic, (bytes) => emulator.write(bytes)));
    theirs = Math.max(theirs, await megabytesPerSecond(peerTraffic, writeToPeer));
  }
  peer.dispose();
  const ratio = ours / theirs;
  return {
    what: `The ${model.id} emulator on form traffic`,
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
  for (const model of MODELS) figures.push(await compare(model, peerTraffic));
  return figures;
}
