/** A recording as the inspector lists it. No secret gets past this module. */
import { explain, spellingOf } from "../../engine/session/explain.ts";
import { hex, toBytes } from "../../engine/text/bytes.ts";
import type { Sender, Transmission } from "./recording.ts";
import type { PreviewSession } from "./preview_session.ts";

export const MASK = "••••••";

export interface Sequence {
  readonly from: Sender;
  /** How many bytes had crossed the line at its end. */
  readonly end: number;
  /** As a manual prints it. */
  readonly spelling: string;
  readonly hex: string;
  readonly mnemonic: string;
  readonly title: string;
  readonly note: string;
  /** The index in the whole form of the item that caused it. */
  readonly item?: number;
}

const explained = new WeakMap<Transmission, Sequence[]>();

export function sequencesOf(session: PreviewSession): Sequence[] {
  return session.recording.events.flatMap((event) => {
    if ("strike" in event) return [];
    const sequences = explained.get(event) ?? split(event, session);
    explained.set(event, sequences);
    return sequences;
  });
}

function split(
  { start, from, stream }: Transmission,
  { model, recording }: PreviewSession,
): Sequence[] {
  // An earlier record may have chosen the screen that this one's addresses lie on.
  const earlier = recording.events.flatMap((event) =>
    model.line.records && "stream" in event && event.from === "host" && event.start < start
      ? event.stream
      : []
  );
  const parts = from === "host"
    ? explain(model, stream, earlier)
    : stream.map((piece) => ({ ...piece, mnemonic: "", title: "From the terminal" }));
  let end = start;
  return parts.filter(({ bytes }) => bytes !== "").map(({ bytes, secret, item, ...words }) => ({
    from,
    end: end += bytes.length,
    spelling: secret ? MASK : spellingOf({ bytes, ...words }, model),
    hex: secret ? "" : Array.from(toBytes(bytes), hex).join(" "),
    mnemonic: words.mnemonic,
    title: words.title,
    note: words.note,
    item,
  }));
}
