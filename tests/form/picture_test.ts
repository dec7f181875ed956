import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parsePicture } from "../../engine/form/formats/picture.ts";
import { editNumber, readNumber } from "../../engine/form/formats/picture_editing.ts";
import { testWith } from "../support/programs.ts";
import { picturesWithValues } from "./pictures.ts";

const SAMPLES = await fc.sample(picturesWithValues, {
  seed: Number(Deno.env.get("SEED") ?? 1),
  numRuns: Number(Deno.env.get("RUNS") ?? 600),
});

Deno.test("reading an edited number gives the number back", () => {
  for (const { picture, value } of SAMPLES) {
    const text = editNumber(picture, value);
    assert.equal(text.length, picture.width);
    if (text.trim() === "") assert.match(value, /^[0.]+$/);
    else assert.equal(readNumber(picture, text.trim()), value, `${picture.source}: ${text}`);
  }
});

/** Pictures that GnuCOBOL 3.1 refuses, or edits otherwise than the standard says. */
const DEPARTURES = [
  // It leaves a / or a 0 standing among suppressed zeros.
  /[Z*$+-][/0]/,
  // It takes a sign before a $, or a single $ or sign before a comma, for a floating one.
  /^[+-]\$/,
  /^[$+-],9/,
  // It refuses a floating $ that reaches a final sign or ends just past an insertion.
  /\$[^$]\$+$|\$(CR|DB|[+-])$/,
  // It refuses a floating string with one symbol before the point.
  /^\$?[$+-]\.[$+-]/,
];

testWith(["cobc"], "a picture edits a number as GnuCOBOL's MOVE does", async () => {
  const samples = SAMPLES
    .filter(({ picture }) => !DEPARTURES.some((departure) => departure.test(picture.source)));
  assert.ok(samples.length > SAMPLES.length / 2);
  const moved = await moveInCobol(samples);
  const differences = samples
    .map(({ picture, value }, at) => [picture.source, value, editNumber(picture, value), moved[at]])
    .filter(([, , ours, theirs]) => ours !== theirs);
  assert.deepEqual(differences, []);
});

Deno.test("where GnuCOBOL departs from the standard, the standard holds", () => {
  const edits = [
    ["ZZ/ZZ/99", "112", "    1/12"],
    ["**0*9", "5", "****5"],
    ["-$ZZ9", "7", " $  7"],
    ["+$$$9", "-7", "-  $7"],
    ["$,999", "7", "$,007"],
    ["$$$.$$CR", "-0.05", "  $.05CR"],
  ];
  for (const [source, value, text] of edits) {
    assert.equal(editNumber(parsePicture(source), value), text);
  }
});

async function moveInCobol(samples) {
  const folder = await Deno.makeTempDir();
  const program = [
    "IDENTIFICATION DIVISION. PROGRAM-ID. EDITS. DATA DIVISION. WORKING-STORAGE SECTION.",
    "01 AMOUNT PIC S9(12)V9(6).",
    ...samples.map(({ picture }, at) => `01 E${at} PIC ${picture.source} .`),
    "PROCEDURE DIVISION.",
    ...samples.map(({ value }, at) =>
      `MOVE ${value} TO AMOUNT MOVE AMOUNT TO E${at} DISPLAY E${at}`
    ),
    "STOP RUN.",
  ];
  try {
    await Deno.writeTextFile(`${folder}/edits.cob`, `${program.join("\n")}\n`);
    const args = ["-free", "-x", "-j", "edits.cob"];
    const { success, stdout, stderr } = await new Deno.Command("cobc", { args, cwd: folder })
      .output();
    assert.ok(
      success,
      new TextDecoder().decode(stderr).replace(/edits.cob:(\d+).*/g, (_, n) => program[n - 1])
        .slice(0, 2000),
    );
    return new TextDecoder().decode(stdout).split("\n");
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

Deno.test("counts and lower case are read, and a faulty picture says why", () => {
  assert.equal(parsePicture("z(3)9.9(02)cr").symbols, "ZZZ9.99CR");
  const faults = {
    "S9(5)V99": /write - in its place/,
    "9(0)": /a count is from 1 to 99/,
    "X(5)": /"X" is none of/,
    "9Z": /Z cannot follow a 9/,
    "Z*9": /both Z and \*/,
    "+99-": /more than one sign/,
    "9-9": /first or last/,
    "9$9": /a single \$ stands first/,
    "9.9.9": /more than one point/,
    "Z.Z9": /after the point/,
    ".$$": /starts before the point/,
    "$": /no place for a digit/,
    "9(32)": /more than 31 digits/,
  };
  for (const [source, reason] of Object.entries(faults)) assert.match(parsePicture(source), reason);
});
