import assert from "node:assert/strict";
import { compile } from "../../../engine/session/compile.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { writesOf } from "../../../engine/terminals/writes.ts";
import { ASCII } from "../../../engine/text/bytes.ts";

Deno.test("no block of a long compressed value ends inside a repeat command", () => {
  const items = [{ kind: "field", name: "long", row: 1, col: 2, length: 1500 }];
  const values = { long: "-------ab".repeat(160) };
  const stream = compile({ name: "x", items }, modelNamed("tandem-6530"), {
    values,
    compress: true,
  });
  const blocks = writesOf(stream, 256).map(byteStringOf);
  assert.ok(blocks.length > 3);
  for (const block of blocks) assert.ok(!block.slice(-2).includes(ASCII.DC2));
});
