/** A data set that was copied as bytes has records in place of line ends. */
import { BYTE } from "../../text/bytes.ts";
import { CARD_WIDTH } from "../../text/columns.ts";

/** Cards, and the lines of a listing with their carriage control. */
const RECORD_WIDTHS = [CARD_WIDTH, 133, 121, 132, CARD_WIDTH + 1];
/** A variable record starts with two bytes of length, which count these four too, and two zeros. */
const DESCRIPTOR = 4;

/** Ends each variable record with a line feed. Any other file stays as it is. */
export function withVariableRecordsAsLines(bytes: Uint8Array): Uint8Array {
  const outer = variableRecordsIn(bytes);
  if (!outer) return bytes;
  // A block of records has a descriptor just as each of them does.
  const records = outer.flatMap((block) => variableRecordsIn(block) ?? [block]);
  return Uint8Array.from(records.flatMap((record) => [...record, BYTE.LF]));
}

/** Undefined unless the descriptors account for every byte. */
function variableRecordsIn(bytes: Uint8Array): Uint8Array[] | undefined {
  const records: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const end = at + (bytes[at] << 8) + bytes[at + 1];
    const isDescriptor = bytes[at + 2] === 0 && bytes[at + 3] === 0 && end >= at + DESCRIPTOR;
    if (!isDescriptor || end > bytes.length) return undefined;
    records.push(bytes.subarray(at + DESCRIPTOR, end));
    at = end;
  }
  return records.length > 0 ? records : undefined;
}

/** Fixed records have one width. A file that was cut short is taken to have cards. */
export function withFixedRecordsAsLines(text: string): string {
  const records = text.replace(/\n$/, "");
  const isDataSet = records.length >= 2 * CARD_WIDTH && !records.includes("\n") &&
    !records.trimStart().startsWith("{");
  if (!isDataSet) return text;
  const width = RECORD_WIDTHS.find((width) => records.length % width === 0) ?? CARD_WIDTH;
  return records.replace(new RegExp(`.{1,${width}}`, "gsu"), "$&\n");
}
