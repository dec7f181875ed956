import { compile } from "../engine/session/compile.ts";
import { explain, type Explained, spellingOf } from "../engine/session/explain.ts";
import { type Model, variantOf } from "../engine/terminals/model.ts";
import { bytesOf } from "../engine/terminals/pieces.ts";
import { defineCommand } from "./command.ts";
import { loadForm, writeAll } from "../library/files.ts";
import { codePageFlag, compressFlag, modelFlag, valuesFlag } from "./flags.ts";
import { loadValues } from "./values.ts";

const BYTES_COLUMN = 30;
/** A start bit, eight more and a stop bit, at 9600 baud. */
const MS_A_BYTE = 10 / 9.6;

export default defineCommand({
  usage: "compile FORM --model M [--values F] [--since F] [--list]",
  description:
    `Writes the bytes that take a terminal just switched on to the form, ready for typing.
For a terminal with a line protocol, they are the unframed text that follows the switch to block mode.`,
  operands: { min: 1, max: 1 },
  flags: {
    model: { ...modelFlag, required: true },
    values: valuesFlag,
    since: { value: "F", help: "Only the bytes that change these values to those of --values." },
    list: { help: "Explain each sequence, in place of the bytes." },
    compress: compressFlag,
    "no-color": { help: "Send no colour, for emulators that cannot take it." },
    "code-page": codePageFlag,
  },
  run(
    { model: named, list, compress, "no-color": noColor, "code-page": codePage, ...files },
    [path],
  ): void {
    const model = variantOf(named, { color: noColor ? false : undefined, codePage });
    const form = loadForm(path, model);
    const values = loadValues(files.values, form, model);
    const since = loadValues(files.since, form, model);
    const stream = compile(form, model, { values, since, compress });
    if (!list) return writeAll(Deno.stdout, bytesOf(stream));
    const earlier = since && compile(form, model, { values: since, compress });
    writeAll(Deno.stdout, listing(explain(model, stream, earlier), model));
  },
});

function listing(rows: readonly Explained[], model: Model): string {
  let offset = 0;
  const lines = rows.map((row) => {
    const { bytes, mnemonic, title, note, secret } = row;
    const shown = secret ? "(hidden)" : spellingOf(row, model);
    const meaning = [mnemonic === "" ? "" : title, note].filter(Boolean).join(": ");
    const line = `${String(offset).padStart(5)}  ${shown.padEnd(BYTES_COLUMN)}  ${
      mnemonic.padEnd(7)
    } ${meaning}`;
    offset += bytes.length;
    return `${line}\n`;
  });
  return `${lines.join("")}${offset} bytes, ${Math.round(offset * MS_A_BYTE)} ms at 9600 baud\n`;
}
