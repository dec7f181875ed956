import type { JSX } from "preact";

const RING = "M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11z";

/** Strokes on a grid of 16 by 16. */
const PATHS = {
  select: "M3.5 2.5l9 4.6l-3.9 1.5l-1.5 3.9z",
  text: "M3.5 4.5v-1.5h9v1.5M8 3v10M6 13h4",
  field: "M1.5 9.5v3h13v-3M5 3.5v6M4 3.5h2M4 9.5h2",
  box: "M2.5 3.5h11v9h-11z",
  form: "M2.5 2.5h11v11h-11zM5 6h1.5M8.5 6h2.5M5 10h1.5M8.5 10h2.5",
  table: "M2.5 3h11v10h-11zM2.5 6.3h11M2.5 9.6h11M6.5 3v10",
  include: "M5.5 2.5h8v8M2.5 5.5h8v8h-8zM4.5 8h4",
  folder: "M2 4h4l1.5 1.5h6.5v7h-12z",
  overview: "M2.5 2.5h4.5v4.5h-4.5zM9 2.5h4.5v4.5h-4.5zM2.5 9h4.5v4.5h-4.5zM9 9h4.5v4.5h-4.5z",
  flow: "M1.5 6h4v4h-4zM10.5 2h4v4h-4zM10.5 10h4v4h-4zM5.5 8h2.5M10.5 4h-2.5v8h2.5",
  find: "M6 2.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7zM8.5 8.5l2 2M2.5 13.5h11M12 3.5h1.5M12 7h1.5",
  compare: "M2 3.5h5v9h-5zM9 3.5h5v9h-5zM10.5 8h2M11.5 7v2M3.5 8h2",
  terminal: "M2 3h12v8h-12zM5.5 13.5h5M4.5 5.5l2 1.5l-2 1.5",
  undo: "M5.5 3l-3 3l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7h-2.5",
  redo: "M10.5 3l3 3l-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7h2.5",
  left: "M12.5 8h-9M7 4.5l-3.5 3.5l3.5 3.5",
  right: "M3.5 8h9M9 4.5l3.5 3.5l-3.5 3.5",
  plus: "M8 3.5v9M3.5 8h9",
  minus: "M3.5 8h9",
  close: "M4 4l8 8M12 4l-8 8",
  more: "M3.4 8h.2M7.9 8h.2M12.4 8h.2",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9",
  upload: "M8 10v-7.5M5 5.5l3-3l3 3M2.5 10.5v3h11v-3",
  download: "M8 2.5v7.5M5 7l3 3l3-3M2.5 10.5v3h11v-3",
  code: "M5.5 4.5l-3.5 3.5l3.5 3.5M10.5 4.5l3.5 3.5l-3.5 3.5",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3",
  layers: "M8 2.5l6 3l-6 3l-6-3zM2 8.2l6 3l6-3M2 10.9l6 3l6-3",
  sidebar: "M2 3h12v10h-12zM6 3v10",
  theme: "M13.5 9.5a5.7 5.7 0 1 1-7-7a4.7 4.7 0 0 0 7 7z",
  keyboard: "M1.5 4h13v8.5h-13zM4.5 7h.1M8 7h.1M11.5 7h.1M5.5 10h5",
  book: "M8 4.5c-1-1.2-3-1.5-6-1.5v9c3 0 5 .3 6 1.5c1-1.2 3-1.5 6-1.5v-9c-3 0-5 .3-6 1.5v9",
  error: `${RING}M8 5v3.4M8 10.8v.1`,
  warning: "M8 2.5l6 10.5h-12zM8 6.5v3M8 11.3v.1",
  fine: `${RING}M5.7 8.2l1.6 1.6l3-3.4`,
  alignLeft: "M2.5 2v12M5 4.5h8v2h-8zM5 9.5h5v2h-5z",
  alignCenter: "M8 2v2.5M8 6.5v3M8 11.5v2.5M3.5 4.5h9v2h-9zM5.5 9.5h5v2h-5z",
  alignRight: "M13.5 2v12M3 4.5h8v2h-8zM6 9.5h5v2h-5z",
  alignTop: "M2 2.5h12M4.5 5h2v8h-2zM9.5 5h2v5h-2z",
  alignMiddle: "M2 8h2.5M6.5 8h3M11.5 8h2.5M4.5 3.5h2v9h-2zM9.5 5.5h2v5h-2z",
  alignBottom: "M2 13.5h12M4.5 3h2v8h-2zM9.5 6h2v5h-2z",
  spreadAcross: "M2.5 2.5v11M13.5 2.5v11M7 5h2v6h-2z",
  spreadDown: "M2.5 2.5h11M2.5 13.5h11M5 7h6v2h-6z",
  native: "M4.5 8.3l2.4 2.4l4.6-5.4",
  host: "M4 4.5h8v3h-8zM4 9.5h8v3h-8z",
  approximated: "M3.5 6.5c3-3 6 2 9-1M3.5 10.5c3-3 6 2 9-1",
  impossible: "M5 5l6 6M11 5l-6 6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { readonly name: IconName }): JSX.Element {
  return (
    <svg class={`glyph glyph-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
