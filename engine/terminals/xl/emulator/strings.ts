/** The programmable strings, and the device control string that loads them (section 12). */
import { ASCII, type ByteString, CSI } from "../../../text/bytes.ts";
import { LEVEL, ROUTE, STRING } from "../codes.ts";
import type { Variant } from "../variant.ts";
import {
  DEFAULT_SHIFTS,
  DEFAULT_STRINGS,
  FIXED_KEYS,
  type KeyString,
  STRING_NUMBERS,
} from "./key_table.ts";

const TABLE_BYTES = 896;
const POWER_ON_BYTES = 255;
const FIXED_LEVELS = 4;
const LAST_LEVEL = 31;
const CONTROL_BITS = 0x1f;
const NOTHING: KeyString = { text: "", route: ROUTE.bySrm };
/** The firmware's revision and options, which the manual does not give. */
const REVISION = "01;00";

/** The global parameter's values. */
const RESTORING = [0, 1, 3];
const LOCKING = [2, 3];

type ControlField = [number: number, level: number, route: number, repeat: number, shift: number];

interface Entry extends KeyString {
  readonly bytes: number;
}

export class StringTable {
  readonly #entries = new Map<number, Entry>();
  #shifts = new Map(DEFAULT_SHIFTS);
  #used = 0;
  #powerOn = "";
  #locked = false;

  constructor(private readonly variant: Variant) {}

  find(number: number, level: number = LEVEL.plain): KeyString {
    if (number === STRING.powerOn) return { text: this.#powerOn, route: ROUTE.display };
    const string = this.#entries.get(idOf(number, level)) ?? DEFAULT_STRINGS[number]?.[level];
    if (string || number !== STRING.DA) return string ?? NOTHING;
    return { text: `${CSI}${this.variant.number};${REVISION}c`, route: ROUTE.host };
  }

  /** The level that a key selects while it is held, if it is a shift key. */
  levelOf(key: number): number | undefined {
    return this.#shifts.get(key);
  }

  /** As at power-on. The Power-on string itself is in non-volatile memory. */
  restore(): void {
    this.#entries.clear();
    this.#used = 0;
    this.#shifts = new Map(DEFAULT_SHIFTS);
    this.#locked = false;
  }

  /** Takes the text after `DCS >`. Returns why each instruction that failed did so. */
  load(source: ByteString): string[] {
    if (this.#locked) return ["Key programming is locked"];
    const [head, ...fields] = splitFields(source);
    const global = parseInt(head, 10);
    if (RESTORING.includes(global)) this.restore();
    this.#locked = LOCKING.includes(global);
    const faults: string[] = [];
    let control: ControlField = [0, 0, 0, 0, 0];
    // A control field counts only once a bar has closed it.
    for (let i = 0; i + 1 < fields.length; i += 2) {
      control = nextControl(control, fields[i]);
      const fault = this.#define(control, fields[i + 1]);
      if (fault) faults.push(fault);
    }
    return faults;
  }

  #define([number, level, route, repeat, shift]: ControlField, text: ByteString): string | void {
    if (Number.isNaN(number + level)) return "A control field holds something that is no number";
    if (!STRING_NUMBERS.includes(number)) return `There is no key ${number}`;
    if (!(level <= LAST_LEVEL || level === LEVEL.meta)) return `There is no shift level ${level}`;
    if (number === STRING.powerOn) return this.#definePowerOn(text);
    if (shift) return void this.#shifts.set(number, level);
    if (level < FIXED_LEVELS && FIXED_KEYS.has(number)) {
      return `Key ${number} is not programmable on level ${level}`;
    }
    const id = idOf(number, level);
    this.#used -= this.#entries.get(id)?.bytes ?? 0;
    this.#entries.delete(id);
    this.#shifts.delete(number);
    if (text === "") {
      if (DEFAULT_SHIFTS.has(number)) this.#shifts.set(number, DEFAULT_SHIFTS.get(number)!);
      return;
    }
    const bytes = text.length + (level || route || repeat ? 1 : 0);
    if (this.#used + bytes > TABLE_BYTES) return `The strings would pass ${TABLE_BYTES} bytes`;
    this.#used += bytes;
    this.#entries.set(id, { text, route, bytes });
  }

  #definePowerOn(text: ByteString): string | void {
    if (text.length > POWER_ON_BYTES) return `The Power-on string passes ${POWER_ON_BYTES} bytes`;
    this.#powerOn = text.replaceAll(ASCII.NUL, "");
  }
}

/** Splits at each bar, and undoes the tilde's escapes. */
function splitFields(source: ByteString): ByteString[] {
  const fields = [""];
  for (let i = 0; i < source.length; i++) {
    if (source[i] === "|") fields.push("");
    else if (source[i] !== "~") fields[fields.length - 1] += source[i];
    else if (++i < source.length) fields[fields.length - 1] += unescaped(source[i]);
  }
  return fields;
}

function unescaped(character: string): ByteString {
  if (character === "|" || character === "~") return character;
  return character === "?"
    ? ASCII.DEL
    : String.fromCharCode(character.charCodeAt(0) & CONTROL_BITS);
}

/** An omitted parameter keeps its value, and an empty field means the next key. */
function nextControl(last: ControlField, field: string): ControlField {
  if (field.trim() === "") {
    return last.with(0, STRING_NUMBERS[STRING_NUMBERS.indexOf(last[0]) + 1]) as ControlField;
  }
  const next: ControlField = [...last];
  field.split(";", next.length).forEach((given, i) => {
    if (given.trim()) next[i] = Number(given);
  });
  return next;
}

function idOf(number: number, level: number): number {
  return number * (LEVEL.meta + 1) + level;
}
