import assert from "node:assert/strict";
import { EBCDIC_PAGES, ebcdicPage } from "../../engine/text/ebcdic.ts";
import { testWith } from "../support/programs.ts";

const GRAPHICS = Uint8Array.from({ length: 191 }, (_, index) => 0x40 + index);

Deno.test("each EBCDIC page gives every character a byte of its own", () => {
  for (const name of EBCDIC_PAGES) {
    const { charOf, byteOf } = ebcdicPage(name);
    assert.deepEqual(GRAPHICS.map((byte) => byteOf(charOf(byte))), GRAPHICS, name);
  }
});

testWith(["iconv"], "the EBCDIC pages agree with iconv's", () => {
  // In these three, glibc departs in a cell or two from its own tables of their euro twins.
  const pages = EBCDIC_PAGES.filter((name) => !["cp278", "cp285", "cp871"].includes(name));
  const file = Deno.makeTempFileSync();
  Deno.writeFileSync(file, GRAPHICS);
  for (const name of pages) {
    const args = ["-f", name.replace("cp", "IBM"), "-t", "UTF-8", file];
    const expected = new TextDecoder().decode(
      new Deno.Command("iconv", { args }).outputSync().stdout,
    );
    assert.equal(Array.from(GRAPHICS, ebcdicPage(name).charOf).join(""), expected, name);
  }
  Deno.removeSync(file);
});
