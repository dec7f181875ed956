import { renderAnsi } from "../engine/screen/render/ansi.ts";
import { renderSvg } from "../engine/screen/render/svg.ts";
import { renderText } from "../engine/screen/render/text.ts";
import { compile } from "../engine/session/compile.ts";
import { bytesOf } from "../engine/terminals/pieces.ts";
import { defineCommand, oneOf } from "./command.ts";
import { loadForm, writeAll } from "../library/files.ts";
import { modelFlag, valuesFlag } from "./flags.ts";
import { loadValues } from "./values.ts";

const RENDERERS = { text: renderText, ansi: renderAnsi, svg: renderSvg };
const parseFormat = oneOf(["text", "ansi", "svg"]);

export default defineCommand({
  usage: "render FORM --model M [--values F] [--as text|ansi|svg]",
  description: "Prints the emulator's screen after the form's compiled bytes.",
  operands: { min: 1, max: 1 },
  flags: {
    model: { ...modelFlag, required: true },
    values: valuesFlag,
    as: { value: "FORMAT", parse: parseFormat, help: "text (the default), ansi or svg." },
  },
  run({ model, values, as = "text" }, [path]): void {
    const form = loadForm(path, model);
    const emulator = model.emulate({ mode: "block" });
    emulator.write(bytesOf(compile(form, model, { values: loadValues(values, form, model) })));
    writeAll(Deno.stdout, RENDERERS[as](emulator.snapshot(), model.appearance));
  },
});
