/** What a screen's input areas say of the fields behind them. */
import { layOut } from "../form/layout.ts";
import { allowedCharacters } from "../form/characters.ts";
import { FIELD_TYPES, type FieldItem, type FieldType } from "../form/schema.ts";
import { REVERSE, UNDERLINE } from "../look.ts";
import { memoized } from "../memoized.ts";
import type { InputArea, Snapshot } from "../screen/emulator.ts";
import type { Model } from "../terminals/model.ts";
import { probe } from "./probe.ts";

const typesOf = memoized(probeTypes);

/** The type that the model's driver would make this area of, or else the area's own characters. */
export function typeOfArea(
  { accepts }: InputArea,
  model: Model,
): Pick<FieldItem, "type" | "chars"> {
  if (!accepts) return {};
  const type = typesOf(model).get(accepts);
  return type ? { type } : { chars: accepts };
}

/** Paints a field of each type. Where several give one kind of area, the widest stands for it. */
function probeTypes(model: Model): Map<string | undefined, FieldType> {
  const probes = FIELD_TYPES.map((type, index): FieldItem => (
    { kind: "field", name: type, type, row: index + 2, col: 5, length: 5 }
  ));
  const areas = probe(model, { name: "types", items: probes }).inputAreas();
  const breadth = (field: FieldItem): number =>
    allowedCharacters(field)?.length ?? Number.MAX_SAFE_INTEGER;
  return new Map(
    probes.sort((a, b) => breadth(a) - breadth(b))
      .map(({ row, type }) => [areas.find((area) => area.row === row)?.accepts, type!]),
  );
}

/** Where the host edits, a field shows as underscores, or as underline or reverse with room left. */
export function guessInputAreas({ lines, cols }: Snapshot, { driver }: Model): InputArea[] {
  if (driver.mode(layOut({ name: "blank", items: [] })).editing === "terminal") return [];
  return lines.flatMap(({ runs }, index) =>
    runs.flatMap(({ col, length, text, look }): InputArea[] => {
      const row = index + 1;
      const isMarked = look & UNDERLINE ? text.endsWith(" ") : look & REVERSE && text.trim() === "";
      if (isMarked && length < cols) return [{ row, col, length, look }];
      return [...text.matchAll(/_{2,}/g)].map((run) => ({
        row,
        col: col + run.index,
        length: run[0].length,
        look,
      }));
    })
  );
}
