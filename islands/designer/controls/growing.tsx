import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";

/**
 * The start of a long list, which grows by `step` as its end is scrolled into view, and the element
 * to put at that end. It starts afresh when `key` changes.
 */
export function useGrowing<T>(all: readonly T[], step: number, key: string): [T[], JSX.Element] {
  const shown = useMemo(() => ({ count: step }), [key]);
  const [, redraw] = useState({});
  const end = useRef<HTMLDivElement>(null);
  const hasMore = shown.count < all.length;
  useEffect(() => {
    const observer = new IntersectionObserver(([{ isIntersecting }]) => {
      if (!isIntersecting) return;
      shown.count += step;
      redraw({});
    });
    if (hasMore) observer.observe(end.current!);
    return () => observer.disconnect();
  }, [shown, shown.count, hasMore]);
  return [all.slice(0, shown.count), <div key="end" ref={end} class="list-end" />];
}
