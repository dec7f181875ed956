/** The names within one requester. Those that it makes are a stem and a suffix, so none is reserved. */
import { DATA_SUFFIX, FIELD_SUFFIX } from "../../cobol/screen/entry.ts";
import { MAX_WORD } from "../cobol/format.ts";
import { Names } from "../names.ts";

export const ADVISORY_STEM = "ADVISORY";

export function stems(longestSuffix: string, reserved: readonly string[] = []): Names {
  const maxLength = MAX_WORD - longestSuffix.length;
  return new Names({ separator: "-", letterCase: "upper", maxLength, reserved });
}

export class ProgramNames {
  readonly #stems: Names;
  readonly #kept = new Set<string>();

  /** `written` has the names that the fields came with, which no name that is made may equal. */
  constructor(written: readonly string[]) {
    const clashes = written.filter((name) =>
      [FIELD_SUFFIX, DATA_SUFFIX].some((end) => name.endsWith(end))
    )
      .map((name) => name.slice(0, name.lastIndexOf("-")));
    this.#stems = stems(FIELD_SUFFIX, [ADVISORY_STEM, ...clashes]);
  }

  /** Leaves room for a suffix of four characters, or for this one. */
  stem(name: string, suffix = FIELD_SUFFIX): string {
    return this.#stems.take(name, MAX_WORD - suffix.length);
  }

  /** A name that a field came with, unless another has it: qualified names may be alike. */
  keep(name: string | undefined): string | undefined {
    if (name === undefined || this.#kept.has(name)) return undefined;
    this.#kept.add(name);
    return name;
  }
}
