/** A form's items on a grid of cells. This is the drawing, not the preview: every item shows. */
import type { CSSProperties, JSX } from "preact";
import { memo } from "preact/compat";
import type { FieldItem, Item, Size } from "../../../engine/form/schema.ts";
import { fitText } from "../../../engine/text/cells.ts";
import { type Rect, rectsOf, spansOf } from "../editing/geometry.ts";

/** The variables that the style sheet places `.at` by. */
export function at({ row, col, rows, cols }: Rect): CSSProperties {
  return { "--row": row, "--col": col, "--rows": rows, "--cols": cols };
}

export function gridOf({ rows, cols }: Size): CSSProperties {
  return { "--grid-rows": rows, "--grid-cols": cols };
}

export interface ItemProps extends Size {
  readonly item: Item;
  readonly sample?: readonly string[];
  readonly isFaulty?: boolean;
}

export const ItemView = memo(({ item, sample, isFaulty, ...size }: ItemProps): JSX.Element => {
  const classes = [
    "at item",
    item.kind,
    ...item.video ?? [],
    item.color && `in-${item.color}`,
    item.kind === "field" && item.protected && "protected",
    item.kind === "box" && Math.min(item.rows, item.cols) === 1 && "is-line",
    isFaulty && "faulty",
  ].filter(Boolean).join(" ");
  if (item.kind === "box") return <div class={classes} style={at(item)} />;
  if (item.kind === "text") {
    return <div class={classes} style={at(rectsOf(item, size)[0])}>{fitText(item.text)}</div>;
  }
  return (
    <>
      {spansOf(item, size).map((span, index) => {
        const value = textOf(item, span.copy, sample)?.slice(span.offset, span.offset + span.cols);
        return (
          <div key={index} class={classes} style={at(span)}>
            {value ??
              (index === 0 && (
                <span class={item.name.length < span.cols ? "name" : "name long"}>{item.name}</span>
              ))}
          </div>
        );
      })}
    </>
  );
});

function textOf(field: FieldItem, copy: number, sample?: readonly string[]): string | undefined {
  const { initial } = field;
  const value = sample?.[copy] || (typeof initial === "string" ? initial : initial?.[copy]);
  // A password stays off the canvas too; its field shows its name.
  if (!value || field.video?.includes("invisible")) return undefined;
  return field.justify === "right" ? fitText(value).padStart(field.length) : fitText(value);
}
