/** The terminals on show: one large, or all side by side. */
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Model } from "../../engine/terminals/model.ts";
import { lengthOf } from "../../engine/terminals/pieces.ts";
import { focusTerminal, Terminal } from "../terminal/terminal.tsx";
import { paintTime } from "./baud.tsx";
import { paintOf } from "./runnable.ts";
import type { PreviewSession } from "./preview_session.ts";
import type { PreviewSessions } from "./preview_sessions.ts";
import { useSettled } from "./use_settled.ts";

/** The designer's own: save, commands, undo and redo, shortcuts, the whole window. */
const DESIGNER_CHORDS = ["Ctrl+S", "Ctrl+K", "Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+/", "Alt+Z"];

export function SessionScreen(
  { session, onFocus }: { session: PreviewSession; onFocus?(): void },
): VNode {
  const { model, runnable: { form, faults } } = session;
  if (!form) {
    return (
      <p class="preview-empty preview-cannot">
        <strong>The {model.title} cannot run this form.</strong> {faults.at(-1)}
      </p>
    );
  }
  return (
    <Terminal
      model={model}
      snapshot={session.snapshot.value}
      keyboard={session}
      bells={session.bells.value}
      reserved={DESIGNER_CHORDS}
      onFocus={onFocus}
    />
  );
}

interface WallProps {
  readonly models: readonly Model[];
  readonly sessions: PreviewSessions;
  readonly current: Model;
  readonly onModelChange: (id: string) => void;
}

export function Wall({ models, sessions, current, onModelChange }: WallProps): VNode {
  const wall = useRef<HTMLDivElement>(null);
  const isComplete = models.every((model) => sessions.of(model));
  // The keys and details beside the wall are the current model's, so it must be in view.
  useEffect(() => {
    wall.current?.children[models.indexOf(current)]?.scrollIntoView({ block: "nearest" });
  }, [current, isComplete]);
  return (
    <div ref={wall} class="preview-wall">
      {models.map((model) => {
        const session = sessions.of(model);
        const choose = (): void => void (model !== current && onModelChange(model.id));
        return session &&
          <Tile key={model.id} session={session} isCurrent={model === current} onChoose={choose} />;
      })}
    </div>
  );
}

interface TileProps {
  readonly session: PreviewSession;
  readonly isCurrent: boolean;
  readonly onChoose: () => void;
}

function Tile({ session, isCurrent, onChoose }: TileProps): VNode {
  const { model, runnable } = useSettled(session);
  const paint = useMemo(() => paintOf(runnable, model), [runnable]);

  function onClick(): void {
    onChoose();
    focusTerminal(model);
  }

  return (
    <figure class="preview-tile">
      <figcaption>
        <button type="button" class="ghost" aria-pressed={isCurrent} onClick={onClick}>
          {model.title}
        </button>
        {runnable.form && runnable.faults.length > 0 && (
          <span class="preview-fault" title={runnable.faults.join("\n")}>
            {runnable.faults.length} left out
          </span>
        )}
        {runnable.form && <span class="muted">{lengthOf(paint)} bytes · {paintTime(paint)}</span>}
      </figcaption>
      <SessionScreen session={session} onFocus={onChoose} />
    </figure>
  );
}
