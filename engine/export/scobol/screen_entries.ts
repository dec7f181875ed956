/** A screen's entries in the Screen Section. */
import { DATA_SUFFIX, FIELD_SUFFIX, SECTION_SUFFIX } from "../../cobol/screen/entry.ts";
import { VIDEO_NAMES } from "../../cobol/screen/system_names.ts";
import type { Place } from "../../form/layout.ts";
import type { Form, Item } from "../../form/schema.ts";
import { code, comment, valued } from "../cobol/format.ts";
import { plainText } from "../comments.ts";
import { leftoversOf, type ScreenField, spellClauses, unenforced, videoNamesOf } from "./field.ts";
import { entry, note } from "./format.ts";
import type { CopyLibrary } from "./library.ts";
import { ADVISORY_STEM } from "./names.ts";
import type { Drawing, Group, Part, Screen, ScreenTable } from "./screen.ts";

export function screenEntries(screen: Screen, isBase: boolean, library: CopyLibrary): string[] {
  const { form, layout: { rows, cols }, groups, advisory } = screen;
  const { name, keys = null, letters, messageField, scobol } = form;
  return [
    ...note({ name, keys, letters, messageField: isBase ? undefined : messageField }),
    ...code(0, `01  ${screen.name} ${isBase ? "BASE" : "OVERLAY"} SIZE ${rows}, ${cols}.`),
    ...groups.flatMap((group) =>
      group.include
        ? includeEntries(group, library)
        : group.parts.flatMap((part) => new EntryWriter().entriesOf(part))
    ),
    ...(scobol?.areas ?? []).flatMap((area) =>
      code(1, `05  ${area.name} AREA AT ${area.row}, ${area.col} SIZE ${area.rows}, ${area.cols}.`)
    ),
    ...!advisory ? [] : [
      ...note({ entries: 1 }),
      ...entry(
        1,
        `05  ${ADVISORY_STEM}${FIELD_SUFFIX} AT ${advisory.row}, ${advisory.col}`,
        [`PIC X(${advisory.length}) FROM ${ADVISORY_STEM}${DATA_SUFFIX} ADVISORY`],
      ),
    ],
  ];
}

function includeEntries({ include, parts }: Group, library: CopyLibrary): string[] {
  const { name } = include!.form as Form;
  const writer = new EntryWriter(include);
  const lines = parts.flatMap((part) => writer.entriesOf(part));
  if (lines.length === 0) return [];
  return [
    ...code(1, `05  FILLER AT ${include!.row}, ${include!.col}.`),
    ...code(2, `COPY ${library.sectionFor(name, SECTION_SUFFIX, lines)}.`),
  ];
}

/** What an item looks like that no attribute of a Tandem terminal gives. */
export function unshown(item: Item): string[] {
  const text = item.kind === "text" && plainText(item.text) !== item.text;
  return [
    ...new Set(item.video?.filter((video) => !VIDEO_NAMES[video])),
    ...item.color ? ["color"] : [],
    ...text ? ["characters beyond ASCII"] : [],
  ];
}

/** Within an include, places count from its group's home, so that one text serves any screen. */
class EntryWriter {
  readonly #depth: number;
  readonly #level: string;

  constructor(private readonly home?: Place) {
    [this.#depth, this.#level] = home ? [2, "10"] : [1, "05"];
  }

  entriesOf(part: Part): string[] {
    if (part.kind === "table") return this.#table(part);
    if (part.kind === "drawing") return [...this.#drawingNote(part), ...this.#literals(part)];
    return this.#field(part, note(leftoversOf(part, part.authored)));
  }

  #field(screenField: ScreenField, noted: readonly string[] = []): string[] {
    const { field, name } = screenField;
    const lacking = [...unenforced(screenField), ...unshown(field)];
    const [picture, ...clauses] = spellClauses(screenField);
    return [
      ...lacking.length > 0
        ? comment(this.#depth, `Left to the program: ${lacking.join(", ")}.`)
        : [],
      ...noted,
      ...entry(this.#depth, `${this.#head(name, field)} ${picture}`, clauses),
    ];
  }

  #table({ table, stem, titles, columns, more }: ScreenTable): string[] {
    const entries = titles.flatMap(({ labels }) => labels).length + columns.length + Number(!!more);
    return [
      ...note({ ...table.source, ...this.#fromHome(table.source), entries }),
      ...titles.flatMap((title) => this.#literals(title)),
      ...columns.flatMap((column) => this.#field(column)),
      ...!more ? [] : entry(this.#depth, this.#head(`${stem}-MORE${FIELD_SUFFIX}`, more), [
        `PIC X(4) FROM ${stem}-MORE`,
      ]),
    ];
  }

  /** The note has the item itself where literals fall short of it. */
  #drawingNote({ item, labels }: Drawing): string[] {
    const isExact = item.kind === "text" && item.text !== "" && plainText(item.text) === item.text;
    if (!isExact) return note({ ...item, ...this.#fromHome(item), entries: labels.length });
    const video = item.video?.length === videoNamesOf(item).length ? undefined : item.video;
    return note({ video, color: item.color });
  }

  #literals({ item, labels }: Drawing): string[] {
    return labels.flatMap((label) => {
      const head = [this.#head("FILLER", label), ...videoNamesOf(item)].join(" ");
      return valued(this.#depth, head, plainText(label.text));
    });
  }

  #head(name: string, place: Place): string {
    const { row, col } = this.#fromHome(place);
    const spelled = (at: number): string => !this.home ? `${at}` : at > 1 ? `@ + ${at - 1}` : "@";
    return `${this.#level}  ${name} AT ${spelled(row)}, ${spelled(col)}`;
  }

  #fromHome({ row, col }: Place): Place {
    const home = this.home ?? { row: 1, col: 1 };
    return { row: row - home.row + 1, col: col - home.col + 1 };
  }
}
