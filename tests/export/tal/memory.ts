/** What a running TAL program does to its memory, with the checks that real memory lacks. */

/** A place in an array. A STRING and an INT each take one element, which starts out undefined. */
export interface Pointer {
  readonly cells: number[];
  readonly at: number;
}

function checked({ cells, at }: Pointer, offset: number): number {
  if (at + offset < 0 || at + offset >= cells.length) throw new Error("out of bounds");
  return at + offset;
}

export const MEMORY = {
  allocate: (size: number): Pointer => ({ cells: new Array(size), at: 0 }),
  /** A simple variable, as a reference parameter sees it. */
  refer: (get: () => number, set: (value: number) => void): Pointer => ({
    cells: Object.defineProperty({ length: 1 }, 0, { get, set }) as number[],
    at: 0,
  }),
  plus: ({ cells, at }: Pointer, offset: number): Pointer => ({ cells, at: at + offset }),
  between(a: Pointer, b: Pointer): number {
    if (a.cells !== b.cells) throw new Error("the addresses are of different arrays");
    return a.at - b.at;
  },
  defined(value: number | undefined): number {
    if (value === undefined) throw new Error("it was never set");
    return value;
  },
  load: (from: Pointer, offset: number): number =>
    MEMORY.defined(from.cells[checked(from, offset)]),
  store(to: Pointer, offset: number, value: number): void {
    to.cells[checked(to, offset)] = value;
  },
  /** Arithmetic traps at an overflow. */
  int(value: number): number {
    if (!(value >= -0x8000 && value <= 0x7fff)) throw new Error(`${value} is no INT`);
    return value;
  },
  byte(value: number): number {
    if (!(value >= 0 && value <= 0xff)) throw new Error(`${value} is no byte`);
    return value;
  },
  /** From the left, a byte at a time. Gives the place after the last. */
  move(to: Pointer, from: Pointer, count: number): Pointer {
    if (count < 0) throw new Error("the count is negative");
    for (let i = 0; i < count; i++) MEMORY.store(to, i, MEMORY.byte(MEMORY.load(from, i)));
    return MEMORY.plus(to, count);
  },
};

export function pointerTo(text: string): Pointer {
  return { cells: [...text].map((one) => one.charCodeAt(0)), at: 0 };
}

export function textAt(pointer: Pointer, count: number): string {
  return String.fromCharCode(...Array.from({ length: count }, (_, i) => MEMORY.load(pointer, i)));
}
