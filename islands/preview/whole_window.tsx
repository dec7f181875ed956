/** Lets one panel take the whole window. The style sheets do the rest, by `data-whole-window`. */
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { IconButton } from "./icons.tsx";

/** A panel's element names it in `data-panel`. */
export type Panel = "canvas" | "terminal" | "details" | "inspector" | "problems";

export const wholeWindow = signal<Panel | undefined>(undefined);

export function WholeWindowButton({ panel }: { readonly panel: Panel }): VNode {
  const isOn = wholeWindow.value === panel;
  return (
    <IconButton
      icon={isOn ? "shrink" : "grow"}
      label={isOn ? "Back to all panels" : `Give the ${panel} the whole window`}
      onClick={() => wholeWindow.value = isOn ? undefined : panel}
    />
  );
}
