/** What floats over the page: a notice, a menu, a dialog. One of each at most. */
import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { messageOf } from "../../../engine/errors.ts";

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  /** A button, which keeps the notice on show until the next edit. */
  readonly action?: { readonly label: string; run(): void };
}

export interface MenuEntry {
  readonly title: string;
  readonly shortcut?: string;
  readonly disabled?: boolean;
  run(): void;
}

export interface Menu {
  readonly label: string;
  readonly x: number;
  readonly y: number;
  readonly groups: readonly (readonly MenuEntry[])[];
}

export const notice = signal<Notice | undefined>(undefined);
export const menu = signal<Menu | undefined>(undefined);
export const dialog = signal<ComponentChildren>(undefined);

export function reportError(error: unknown): void {
  notice.value = { text: messageOf(error), isError: true };
}

export function clearError(): void {
  if (notice.value?.isError) notice.value = undefined;
}

/** Opens a menu at the pointer for a right click, and else under the control that was used. */
export function openMenu(event: MouseEvent, label: string, groups: Menu["groups"]): void {
  event.preventDefault();
  const { left, bottom } = (event.currentTarget as Element).getBoundingClientRect();
  const at = event.type === "contextmenu"
    ? { x: event.clientX, y: event.clientY }
    : { x: left, y: bottom + 4 };
  menu.value = { label, groups, ...at };
}
