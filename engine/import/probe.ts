import type { Form } from "../form/schema.ts";
import type { Emulator } from "../screen/emulator.ts";
import { compile } from "../session/compile.ts";
import type { Model } from "../terminals/model.ts";
import { bytesOf } from "../terminals/pieces.ts";

/** Paints a form, which is how the importer learns a driver's ways without knowing its family. */
export function probe(model: Model, form: Form): Emulator {
  const emulator = model.emulate({ mode: "block" });
  emulator.write(bytesOf(compile(form, model)));
  return emulator;
}
