import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** A reference that gives its element the focus when that is first drawn. */
export function useFocusAtFirst<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => element.current?.focus(), []);
  return element;
}
