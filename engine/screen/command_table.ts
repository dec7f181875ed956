import type { Command } from "./commands.ts";

/** Appends a byte to a selector packed as a number. Zero is the empty selector. */
export function extendSelector(selector: number, byte: number): number {
  // Three bytes tell all known commands apart; a longer selector stays unknown, and a small integer.
  return selector > 0xffff ? OVERLONG : selector << 8 | byte;
}

/** What the parser needs of a command. */
export type Entry<T> = Pick<Command<T>, "mnemonic" | "title" | "operands" | "run" | "cutShort">;

const OVERLONG = 0xffffff;
const ONE_BYTE = 0x100;

/** Commands of one kind by packed selector. Most have one byte, and are found without hashing. */
class Index<T> {
  readonly byByte: (Entry<T> | undefined)[] = Array.from({ length: ONE_BYTE });
  readonly #long = new Map<number, Entry<T>>();

  add(command: Command<T>): void {
    const selector = [...command.selector].map((one) => one.charCodeAt(0)).reduce(
      extendSelector,
      0,
    );
    if (this.find(selector)) throw new Error(`${command.syntax} is declared twice`);
    // Families add properties to their commands. Copies of one shape are much faster to read.
    const { mnemonic, title, operands, run, cutShort } = command;
    const entry = { mnemonic, title, operands, run, cutShort };
    if (selector < ONE_BYTE) this.byByte[selector] = entry;
    else this.#long.set(selector, entry);
  }

  find(selector: number): Entry<T> | undefined {
    return selector < ONE_BYTE ? this.byByte[selector] : this.#long.get(selector);
  }
}

/** A set of commands, indexed once and shared by every terminal that obeys it. */
export class CommandTable<T> {
  readonly control: Index<T> = new Index();
  readonly esc: Index<T> = new Index();
  readonly csi: Index<T> = new Index();

  constructor(commands: readonly Command<T>[]) {
    for (const command of commands) this[command.kind].add(command);
  }
}
