import type { Problem } from "../form/problem.ts";
import type { Form } from "../form/schema.ts";
import type { Model } from "../terminals/model.ts";

/** A language that forms export to. */
export interface Target {
  /** As `--to` has it: `cobol`. */
  readonly id: string;
  readonly title: string;
  /** `none`: it needs no model. `host`: only one that lists it among its `hostLanguages`. */
  readonly models: "any" | "host" | "none";
  render(request: ExportRequest): Exported;
}

export interface ExportRequest {
  /** Each passes `check` on the model, and no two share a name. */
  readonly forms: readonly Form[];
  readonly model: Model;
  /** Adds a program that asks the first form once. */
  readonly main: boolean;
}

export interface ExportedFile {
  readonly name: string;
  readonly text: string;
}

export interface Exported {
  readonly files: readonly ExportedFile[];
  /** What the target cannot enforce or express, and in which form. */
  readonly warnings: readonly (Problem & { readonly form: string })[];
}
