/** A form's items on a grid of cells. This is the drawing, not the preview: every item shows. */
import type { CSSProperties, JSX } from "preact";
import { memo } from "preact/compat";
import { textOf } from "../../../engine/form/field_text.ts";
import type { Field, Size } from "../../../engine/form/schema.ts";
import { fitText } from "../../../engine/text/cells.ts";
import { type Rect, rectsOf, spansOf } from "../editing/geometry.ts";
import type { Part } from "../editing/parts.ts";
import { sampleOf } from "../editing/samples.ts";

/** The variables that the style sheet places `.at` by. */
export function at({ row, col, rows, cols }: Rect): CSSProperties {
  return { "--row": row, "--col": col, "--rows": rows, "--cols": cols };
}

export function gridOf({ rows, cols }: Size): CSSProperties {
  return { "--grid-rows": rows, "--grid-cols": cols };
}

export interface ItemProps extends Size {
  readonly item: Part;
  readonly sample?: readonly string[];
  readonly decimalComma?: boolean;
  readonly isFaulty?: boolean;
  readonly isIncluded?: boolean;
}

export const ItemView = memo((props: ItemProps): JSX.Element => {
  const { item, sample, decimalComma, isFaulty, isIncluded, ...size } = props;
  const classes = [
    "at item",
    item.kind,
    ...item.video ?? [],
    item.color && `in-${item.color}`,
    item.kind === "field" && item.protected && "protected",
    item.kind === "box" && Math.min(item.rows, item.cols) === 1 && "is-line",
    isFaulty && "faulty",
    isIncluded && "included",
  ].filter(Boolean).join(" ");
  if (item.kind === "box") return <div class={classes} style={at(item)} />;
  if (item.kind === "text") {
    return <div class={classes} style={at(rectsOf(item, size)[0])}>{fitText(item.text)}</div>;
  }
  const name = item.column?.name ?? item.name;
  const field = { ...item, decimalComma: item.decimalComma ?? decimalComma };
  return (
    <>
      {spansOf(item, size).map((span, index) => {
        const value = shownText(field, span.copy, sample)?.slice(
          span.offset,
          span.offset + span.cols,
        );
        return (
          <div key={index} class={classes} style={at(span)}>
            {value ??
              (index === 0 && (
                <span class={name.length < span.cols ? "name" : "name long"}>{name}</span>
              ))}
          </div>
        );
      })}
    </>
  );
});

function shownText(field: Field, copy: number, sample?: readonly string[]): string | undefined {
  const { initial } = field;
  const value = sample?.[copy] || (typeof initial === "string" ? initial : initial?.[copy]);
  // A password stays off the canvas too; its field shows its name.
  if (!value || field.video?.includes("invisible")) return undefined;
  return textOf(field, sampleOf(field, value));
}
