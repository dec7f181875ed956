/** Ways to speak the 3270 data stream in tests. */
import { screenOf } from "../../../engine/screen/snapshot.ts";
import { encodeAddress, END_OF_RECORD, onLine } from "../../../engine/terminals/ibm/protocol.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { fromBytes, toBytes } from "../../../engine/text/bytes.ts";
import { ebcdicPage } from "../../../engine/text/ebcdic.ts";

const PAGE = ebcdicPage();

/** Numbers are bytes, and strings are text in code page 037. */
export function bytes(...parts) {
  return parts.flat(Infinity).flatMap((part) =>
    typeof part === "string" ? [...part].map((one) => PAGE.byteOf(one)) : part
  );
}

export const record = (...parts) => onLine(bytes(...parts)) + END_OF_RECORD;
export const address = (row, col) => encodeAddress((row - 1) * 80 + col - 1, 1920);
/** Set Buffer Address. */
export const at = (row, col) => [0x11, ...address(row, col)];

export function terminalAfter(type, ...records) {
  const terminal = { sent: [], reports: [], bells: 0 };
  const emulator = modelNamed(type).emulate({
    onSend: (sent) => terminal.sent.push(fromBytes(sent)),
    onReport: ({ message }) => terminal.reports.push(message),
    onBell: () => terminal.bells++,
  });
  const write = (one) => emulator.write(toBytes(one));
  records.forEach(write);
  const row = (number) => screenOf(emulator.snapshot())[number - 1].trimEnd();
  return Object.assign(terminal, emulator, { write, row });
}
