import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Icon } from "../controls/icon.tsx";
import { notice } from "../state/overlays.ts";

const SHOWN_MS = 5000;

/** An error, or something that can be undone, stays until it is dealt with. */
export function Toast(): JSX.Element {
  const current = notice.value;
  const dismiss = () => notice.value = undefined;
  useEffect(() => {
    if (!current || current.isError || current.action) return;
    const timer = setTimeout(dismiss, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [current]);
  return (
    <div role="status">
      {current && (
        <div class="toast">
          {current.isError && <Icon name="error" />}
          <p>{current.text}</p>
          {current.action && (
            <button type="button" onClick={current.action.run}>{current.action.label}</button>
          )}
          <button type="button" class="ghost icon" aria-label="Dismiss" onClick={dismiss}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
