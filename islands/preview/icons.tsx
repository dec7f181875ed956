import type { VNode } from "preact";

/** Strokes on a grid of 16. */
const PATHS = {
  play: "M5 3.5v9l7.5-4.5z",
  pause: "M5.5 3.5v9m5-9v9",
  back: "M4 4v8m8-8L6.5 8l5.5 4z",
  forward: "M12 4v8M4 4l5.5 4L4 12z",
  live: "M3.5 4l4 4-4 4m5-8l4 4-4 4",
  restart: "M3 2.5v3h3M3.3 5.5A5.2 5.2 0 1 1 2.9 9",
  grow: "M9.5 3H13v3.5M13 3L9 7M6.5 13H3V9.5M3 13l4-4",
  shrink: "M13 6.5H9.5V3M9.5 6.5l4-4M3 9.5h3.5V13M6.5 9.5l-4 4",
};

interface IconButtonProps {
  readonly icon: keyof typeof PATHS;
  readonly label: string;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, onClick }: IconButtonProps): VNode {
  return (
    <button type="button" class="ghost icon" aria-label={label} title={label} onClick={onClick}>
      <svg class="preview-icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d={PATHS[icon]} />
      </svg>
    </button>
  );
}
