/** Our emulator and real s3270 get the same seeded records and keystrokes, and must agree. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { offsetOf } from "../../../engine/form/layout.ts";
import { screenOf, textOf } from "../../../engine/screen/snapshot.ts";
import { ibmFamily } from "../../../engine/terminals/ibm/family.ts";
import { encodeAddress, END_OF_RECORD, onLine } from "../../../engine/terminals/ibm/protocol.ts";
import { variantOf } from "../../../engine/terminals/model.ts";
import { fromBytes, toBytes } from "../../../engine/text/bytes.ts";
import { EBCDIC_PAGES } from "../../../engine/text/ebcdic.ts";
import { testWith } from "../../support/programs.ts";
import { S3270 } from "./s3270.ts";

const SEED = Number(Deno.env.get("SEED") ?? 1972);
const STEPS = 10 * Number(Deno.env.get("RUNS") ?? 6);

const TELNET_OPENING = "\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0" +
  "\xff\xfd\x00\xff\xfb\x00\xff\xfd\x19\xff\xfb\x19";
/** A request for an option that nobody has. Its refusal shows that all before it has been obeyed. */
const [MARK, MARK_REFUSED] = ["\xff\xfd\xc8", "\xff\xfc\xc8"];
const NO_OPERATION = "\xff\xf1";
const READ_BUFFER = [0xf2];
const [ERASE_WRITE, ERASE_UNPROTECTED] = [0xf5, 0x12];
const REPLY_WITH_FIELD_ATTRIBUTES = [0xf3, 0, 5, 0x09, 0, 1];
const REPLY_WITH_CHARACTER_ATTRIBUTES = [0xf3, 0, 7, 0x09, 0, 2, 0x41, 0x42];

/** Both terminals on one host, whose every action checks that they send the same. */
async function sideBySide(type, codePage = "cp037") {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const theirs = new S3270("-model", type.slice("IBM-".length), "-codepage", codePage);
  const connected = theirs.run(`Connect(127.0.0.1:${listener.addr.port})`);
  const socket = await listener.accept();
  listener.close();
  socket.setNoDelay(true);
  const writer = socket.writable.getWriter();

  let sent = "";
  const model = ibmFamily.models.find(({ terminalTypes }) => terminalTypes.includes(type));
  const ours = variantOf(model, { terminalType: type, codePage })
    .emulate({ onSend: (bytes) => sent += fromBytes(bytes) });

  async function exchange(bytes) {
    await writer.write(toBytes(bytes + MARK));
    let heard = "";
    const chunk = new Uint8Array(65536);
    while (!heard.endsWith(MARK_REFUSED)) {
      heard += fromBytes(chunk.subarray(0, await socket.read(chunk)));
      // s3270 holds back its next packet until this one is acknowledged.
      await writer.write(toBytes(NO_OPERATION));
    }
    const answers = { ours: sent, theirs: heard.slice(0, -MARK_REFUSED.length) };
    sent = "";
    return answers;
  }

  function write(record) {
    ours.write(toBytes(onLine(record) + END_OF_RECORD));
    return exchange(onLine(record) + END_OF_RECORD);
  }

  await exchange(TELNET_OPENING);
  await write([0xf5, 0xc2]);
  await connected;
  return {
    ours,
    theirs,
    write,
    heard: () => exchange(""),
    async [Symbol.asyncDispose]() {
      await theirs[Symbol.asyncDispose]();
      socket.close();
    },
  };
}

function assertSameBytes({ ours, theirs }, what) {
  if (ours === theirs) return;
  const at = [...ours, ""].findIndex((byte, index) => byte !== theirs[index]);
  const near = (bytes) => toBytes(bytes.slice(Math.max(0, at - 8), at + 12)).toHex();
  assert.fail(`${what}: at byte ${at} we sent ${near(ours)}, and s3270 ${near(theirs)}`);
}

const one = (...values) => fc.constantFrom(...values);
const between = (min, max) => fc.integer({ min, max });
const joined = (...parts) => fc.tuple(...parts).map((all) => all.flat());
const several = (part, maxLength) =>
  fc.array(part, { maxLength, size: "max" }).map((all) => all.flat());

function arbitraryStep(cells) {
  // Most of the work is near the ends of the buffer, where things meet and wrap.
  const place = fc.oneof(between(0, 170), between(1900, 1919), between(cells - 20, cells - 1));
  const address = fc.tuple(place, one(cells, cells, 16384)).map((both) => encodeAddress(...both));
  const character = fc.oneof(between(0x40, 0xfe), one(0x40, 0x6d, 0x6e, 0x6f, 0x50, 0xc1));
  const graphic = one(0x85, 0xa2, 0xc4, 0xc5, 0xc6, 0xc7, 0xd3, 0xd4, 0xd5, 0xd6, 0xd7, 0xad, 0x8f);
  const attribute = fc.oneof(between(0, 255), one(0x40, 0xc1, 0x60, 0xf0));
  const characterPair = fc.oneof(
    joined(one(0x41), one(0x00, 0xf1, 0xf2, 0xf4)),
    joined(one(0x42), one(0x00, 0xf1, 0xf2, 0xf3, 0xf4, 0xf5, 0xf6, 0xf7)),
  );
  const pairs = fc.array(
    fc.oneof(characterPair, joined(one(0xc0), attribute), joined(one(0x45), between(0xf1, 0xf7))),
    { maxLength: 3 },
  ).map((all) => [all.length, ...all.flat()]);
  const order = fc.oneof(
    { arbitrary: several(character, 12), weight: 4 },
    { arbitrary: joined(one(0x11), address), weight: 3 },
    { arbitrary: joined(one(0x1d), attribute), weight: 3 },
    joined(one(0x29), pairs),
    joined(one(0x2c), pairs),
    joined(one(0x08), graphic),
    joined(one(0x3c), address, fc.oneof(character, one(0x00), joined(one(0x08), graphic))),
    // After a Program Tab, s3270 is wrong about which field an erasure starts in.
    joined(one(0x11), address, one(0x12), address),
    one([0x13], [0x05], [0x05, 0x05]),
    one(0x00, 0x1c, 0x1e, 0x0c, 0x0d, 0x15, 0x19, 0x3f, 0xff, 0x07),
    joined(one(0x28), fc.oneof(characterPair, one([0, 0]))),
  );
  const write = joined(one(0xf1, 0xf1, 0xf1, 0xf5, 0x7e), between(0, 255), several(order, 25));
  const structured = fc.oneof(
    joined(one([0x40, 0x00]), write),
    joined(one([0x09, 0x00]), one([0], [1])),
    joined(one([0x01, 0x00]), one(0xf2, 0xf6, 0x6e)),
    joined(one(0x03), one(0x00, 0x80)),
  ).map((field) => [0xf3, (field.length + 2) >> 8, (field.length + 2) & 0xff, ...field]);
  const record = fc.oneof(
    { arbitrary: write, weight: 5 },
    structured,
    one([0x6f], [0xf6], [0x6e], [0x0f], [0x06], [0x01, 0xc3], [0x03]),
  );
  const localKey = one(
    ...["Tab", "Tab", "BackTab", "Home", "End", "NewLine", "Up", "Down", "Left", "Right"],
    ...["Delete", "Insert", "Insert", "EraseEOF", "EraseInput", "Dup", "FieldMark", "BlankFill"],
    ...["CursorSelect", "Backspace", "Reset"],
  );
  const attentionKey = fc.oneof(
    one("Enter", "PA1", "PA2", "PA3", "Clear", "SysReq"),
    between(1, 24).map((number) => `F${number}`),
  );
  const stroke = fc.oneof(
    { arbitrary: localKey.map((key) => ({ key })), weight: 6 },
    { arbitrary: one(..."abZ09 _.é¬").map((text) => ({ text })), weight: 8 },
    attentionKey.map((key) => ({ key })),
  );
  return fc.tuple(record, fc.array(stroke, { maxLength: 16, size: "max" }));
}

/**
 * Leaves out the strokes that s3270 gets wrong. It garbles text that it moves past the buffer's
 * end, deletes nothing in the last column of an unformatted screen, and rubs out from an attribute.
 */
function isComparable({ key, text }, emulator) {
  const { cursor, rows, cols, footer } = emulator.snapshot();
  const inserts = (text || key === "Dup" || key === "FieldMark") &&
    textOf(footer[0]).includes("INSERT");
  if (!inserts && key !== "Delete" && key !== "Backspace") return true;
  const at = offsetOf(cursor, cols);
  const attributes = emulator.attributeCells().map((place) => offsetOf(place, cols));
  if (attributes.length === 0) return cursor.row < rows && cursor.col > 1 && cursor.col < cols;
  return at > 0 && !attributes.includes(at) && at < attributes.at(-1);
}

async function assertSameState(pair, what) {
  assertSameBytes(await pair.write(READ_BUFFER), `${what}, then Read Buffer`);
  const { data, cursor, locked } = await pair.theirs.run("Ascii()");
  const snapshot = pair.ours.snapshot();
  const { row, col } = snapshot.cursor;
  assert.deepEqual(
    [screenOf(snapshot), { row, col }, snapshot.locked],
    [data, cursor, locked],
    what,
  );
}

const TERMINALS = {
  "IBM-3278-2-E": 24 * 80,
  "IBM-3279-3-E": 32 * 80,
  "IBM-3279-4-E": 43 * 80,
  "IBM-3278-5-E": 27 * 132,
};

Object.entries(TERMINALS).forEach(([type, cells], index) => {
  testWith(["s3270"], `${type} agrees with s3270 on random records and keystrokes`, async () => {
    await using pair = await sideBySide(type);
    const steps = await fc.sample(arbitraryStep(cells), { seed: SEED + index, numRuns: STEPS });
    for (const [number, [record, strokes]] of steps.entries()) {
      let what = `step ${number}: ${Uint8Array.from(record).toHex()}`;
      assertSameBytes(await pair.write(record), what);
      await assertSameState(pair, what);
      // s3270 keeps the colour of a character that is erased, so only fresh screens can be compared.
      if (record[0] === ERASE_WRITE && !record.includes(ERASE_UNPROTECTED)) {
        await pair.write(REPLY_WITH_CHARACTER_ATTRIBUTES);
        assertSameBytes(await pair.write(READ_BUFFER), `${what}, in character mode`);
        await pair.write(REPLY_WITH_FIELD_ATTRIBUTES);
      }
      for (const stroke of strokes) {
        // s3270 keeps what is struck while it is locked, and a 3270 does not.
        const strokes = pair.ours.snapshot().locked ? [{ key: "Reset" }, stroke] : [stroke];
        for (const { key, text } of strokes.filter((one) => isComparable(one, pair.ours))) {
          what += ` ${key ?? JSON.stringify(text)}`;
          if (key) pair.ours.press(key);
          else pair.ours.type(text);
          await (key ? pair.theirs.press(key) : pair.theirs.type(text));
        }
      }
      assertSameBytes(await pair.heard(), what);
      await assertSameState(pair, what);
    }
  });
});

// In each of cp278 and cp871, s3270 swaps two characters that it does not swap in their euro twins.
testWith(["s3270"], "every code page shows as it does on s3270", async () => {
  const graphics = Array.from({ length: 0xfe - 0x40 }, (_, index) => 0x41 + index);
  for (const codePage of EBCDIC_PAGES.filter((page) => page !== "cp278" && page !== "cp871")) {
    await using pair = await sideBySide("IBM-3278-2-E", codePage);
    await pair.write([0xf5, 0xc2, ...graphics]);
    assert.deepEqual(screenOf(pair.ours.snapshot()), await pair.theirs.screen(), codePage);
  }
});
