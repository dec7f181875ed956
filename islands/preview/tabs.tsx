import type { ComponentChildren, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { WholeWindowButton } from "./whole_window.tsx";

export interface Tab {
  readonly title: string;
  readonly count?: number;
  /** Called only while the tab is open. */
  readonly draw: () => ComponentChildren;
}

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): VNode {
  const id = useId();
  const [open, setOpen] = useState(0);

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.stopPropagation();
    const next = (open + step + tabs.length) % tabs.length;
    setOpen(next);
    document.getElementById(`${id}-${next}`)?.focus();
  }

  return (
    <div class="preview-tabs" data-panel="details">
      <div role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ title, count }, index) => (
          <button
            key={title}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === open}
            tabIndex={index === open ? 0 : -1}
            onClick={() => setOpen(index)}
          >
            {title} {count ? <span class="preview-count">{count}</span> : undefined}
          </button>
        ))}
      </div>
      <WholeWindowButton panel="details" />
      <div key={open} role="tabpanel" tabIndex={0} aria-labelledby={`${id}-${open}`}>
        {tabs[open].draw()}
      </div>
    </div>
  );
}
