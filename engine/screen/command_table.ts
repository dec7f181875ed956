import type { Command } from "./commands.ts";

/** Appends a byte to a selector packed as a number. Zero is the empty selector. */
export function extendSelector(selector: number, byte: number): number {
  // Three bytes tell all known commands apart; a longer selector stays unknown, and a small integer.
  return selector > 0xffff ? OVERLONG : selector << 8 | byte;
}

const OVERLONG = 0xffffff;
const ONE_BYTE = 0x100;

/** Commands of one kind by packed selector. Most have one byte, and are found without hashing. */
class Index<T> {
  readonly byByte: (Command<T> | undefined)[] = Array.from({ length: ONE_BYTE });
  readonly #long = new Map<number, Command<T>>();

  add(command: Command<T>): void {
    const selector = [...command.selector].map((one) => one.charCodeAt(0)).reduce(
      extendSelector,
      0,
    );
    if (this.find(selector)) throw new Error(`${command.syntax} is declared twice`);
    if (selector < ONE_BYTE) this.byByte[selector] = command;
    else this.#long.set(selector, command);
  }

  find(selector: number): Command<T> | undefined {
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
