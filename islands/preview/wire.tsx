/** The wire inspector: every sequence of both directions, and the screen as it was after each. */
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { describeItem } from "../../engine/form/problem.ts";
import { BaudChoice, bytesPerSecond } from "./baud.tsx";
import { IconButton } from "./icons.tsx";
import { SequenceList } from "./sequence_list.tsx";
import { type Sequence, sequencesOf } from "./sequences.ts";
import type { PreviewSession } from "./preview_session.ts";

interface WireProps {
  readonly session: PreviewSession;
  readonly selected: readonly number[];
  readonly onSelect: (items: number[]) => void;
}

export function Wire({ session, selected, onSelect }: WireProps): VNode {
  const sequences = useMemo(() => sequencesOf(session), [session, session.changes.value]);
  const [isPlaying, setPlaying] = useState(false);
  const position = session.position.value;
  const { length } = session.recording;
  const current = position ? sequences.findIndex(({ end }) => end >= position) : -1;

  useEffect(() => isPlaying ? play(session, () => setPlaying(false)) : undefined, [
    session,
    isPlaying,
  ]);
  useEffect(() => () => void (session.position.value = undefined), [session]);

  function holdAt(offset: number | undefined): void {
    setPlaying(false);
    session.position.value = offset;
  }

  function stepTo(index: number): void {
    const sequence = sequences[Math.min(index, sequences.length - 1)];
    holdAt(sequence?.end ?? 0);
    if (sequence?.item !== undefined) onSelect([sequence.item]);
  }

  function togglePlay(): void {
    if (position === undefined || position >= length) session.position.value = 0;
    setPlaying(!isPlaying);
  }

  return (
    <div class="wire">
      <div class="wire-controls">
        <IconButton
          icon="back"
          label="Step back"
          onClick={() => stepTo((position === undefined ? sequences.length - 1 : current) - 1)}
        />
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          onClick={togglePlay}
        />
        <IconButton icon="forward" label="Step forward" onClick={() => stepTo(current + 1)} />
        <IconButton icon="live" label="Go live" onClick={() => holdAt(undefined)} />
        <input
          type="range"
          aria-label="Bytes sent so far"
          max={length}
          value={position ?? length}
          onInput={({ currentTarget: { valueAsNumber } }) =>
            holdAt(valueAsNumber < length ? valueAsNumber : undefined)}
        />
        <BaudChoice />
      </div>
      <SequenceList sequences={sequences} current={current} selected={selected} onStep={stepTo} />
      <div class="wire-detail">
        {sequences[current]
          ? <Detail sequence={sequences[current]} session={session} />
          : <p class="muted">{summaryOf(session)}</p>}
      </div>
    </div>
  );
}

function Detail({ sequence, session }: { sequence: Sequence; session: PreviewSession }): VNode {
  const { title, note, hex, item } = sequence;
  const meaning = item === undefined
    ? note
    : `${note} (${describeItem(session.draft.form.items[item])})`;
  return (
    <>
      <p class="wire-title">
        <strong>{title}</strong> <code class="muted">{hex}</code>
      </p>
      <p title={meaning}>{meaning}</p>
    </>
  );
}

function summaryOf({ recording }: PreviewSession): string {
  const { host, terminal } = recording.sent;
  return `${host} bytes from the host, ${terminal} from the terminal. ` +
    "Choose a sequence to see the screen just after it.";
}

/** Moves the session's position on at the line's speed, then goes live. Returns what stops it. */
function play(session: PreviewSession, onEnd: () => void): () => void {
  let offset = session.position.peek() ?? 0;
  let then = performance.now();
  let frame = requestAnimationFrame(function advance(): void {
    const now = performance.now();
    offset += (now - then) / 1000 * bytesPerSecond();
    then = now;
    const isOver = session.position.peek() === undefined || offset >= session.recording.length;
    session.position.value = isOver ? undefined : Math.floor(offset);
    if (isOver) onEnd();
    else frame = requestAnimationFrame(advance);
  });
  return () => cancelAnimationFrame(frame);
}
