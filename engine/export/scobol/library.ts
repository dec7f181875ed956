/** The copy library that the requesters of one export share: the text of their includes. */
import { SECTION_SUFFIX } from "../../cobol/screen/entry.ts";
import { comment } from "../cobol/format.ts";
import { GENERATED } from "../comments.ts";
import type { Exported } from "../target.ts";
import { stems } from "./names.ts";

export class CopyLibrary {
  readonly #stems = { [SECTION_SUFFIX]: stems(SECTION_SUFFIX), "-DATA": stems("-DATA") };
  /** By form and text, since one form may come out differently in two screens. */
  readonly #sections = new Map<string, { name: string; lines: readonly string[] }>();

  /** The name to COPY an included form's screen entries by, or its data items. */
  sectionFor(
    form: string,
    suffix: typeof SECTION_SUFFIX | "-DATA",
    lines: readonly string[],
  ): string {
    const key = JSON.stringify([form, lines]);
    if (!this.#sections.has(key)) {
      this.#sections.set(key, { name: this.#stems[suffix].take(form) + suffix, lines });
    }
    return this.#sections.get(key)!.name;
  }

  get files(): Exported["files"] {
    if (this.#sections.size === 0) return [];
    const lines = [
      ...comment(0, "What the screens share. The compiler looks for it under the name COPYLIB."),
      ...comment(0, GENERATED),
      ...[...this.#sections.values()].flatMap(({ name, lines }) => [
        `?SECTION ${name}, ANSI`,
        ...lines,
      ]),
    ];
    return [{ name: "copylib", text: `${lines.join("\n")}\n` }];
  }
}
