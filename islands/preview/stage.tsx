/** The terminals on show: one large, or all side by side. */
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Model } from "../../engine/terminals/model.ts";
import { lengthOf } from "../../engine/terminals/pieces.ts";
import { focusTerminal, Terminal } from "../terminal/terminal.tsx";
import { paintTime } from "./baud.tsx";
import { paintOf } from "./runnable.ts";
import type { Trial } from "./trial.ts";
import type { Trials } from "./trials.ts";
import { useSettled } from "./use_settled.ts";

/** The designer's own: save, commands, undo and redo, shortcuts. */
const DESIGNER_CHORDS = ["Ctrl+S", "Ctrl+K", "Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+/"];

export function TrialScreen({ trial, onFocus }: { trial: Trial; onFocus?(): void }): VNode {
  const { model, runnable: { form, faults } } = trial;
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
      snapshot={trial.snapshot.value}
      keyboard={trial}
      bells={trial.bells.value}
      reserved={DESIGNER_CHORDS}
      onFocus={onFocus}
    />
  );
}

interface WallProps {
  readonly models: readonly Model[];
  readonly trials: Trials;
  readonly current: Model;
  readonly onModelChange: (id: string) => void;
}

export function Wall({ models, trials, current, onModelChange }: WallProps): VNode {
  const wall = useRef<HTMLDivElement>(null);
  const isComplete = models.every((model) => trials.of(model));
  // The keys and details beside the wall are the current model's, so it must be in view.
  useEffect(() => {
    wall.current?.children[models.indexOf(current)]?.scrollIntoView({ block: "nearest" });
  }, [current, isComplete]);
  return (
    <div ref={wall} class="preview-wall">
      {models.map((model) => {
        const trial = trials.of(model);
        const choose = (): void => void (model !== current && onModelChange(model.id));
        return trial &&
          <Tile key={model.id} trial={trial} isCurrent={model === current} onChoose={choose} />;
      })}
    </div>
  );
}

interface TileProps {
  readonly trial: Trial;
  readonly isCurrent: boolean;
  readonly onChoose: () => void;
}

function Tile({ trial, isCurrent, onChoose }: TileProps): VNode {
  const { model, runnable } = useSettled(trial);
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
      <TrialScreen trial={trial} onFocus={onChoose} />
    </figure>
  );
}
