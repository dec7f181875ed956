import type { Params } from "./commands.ts";

/** The `marked` mask has 31 bits, and no manual lists more parameters. Later ones are dropped. */
export const MAX_PARAMS = 31;
export const NO_PARAMS: Params = [];

/** Gathers one command's parameters after another's, in the same storage. */
export class ParamList {
  length = 0;
  readonly #values: (number | undefined)[] = Array.from({ length: MAX_PARAMS });

  add(value: number | undefined): void {
    if (this.length < MAX_PARAMS) this.#values[this.length++] = value;
  }

  /** Gives the parameters with one more, and starts afresh. A lone one that is omitted is none. */
  close(last: number | undefined): Params {
    const { length } = this;
    if (length === 0) return last === undefined ? NO_PARAMS : [last];
    const params = length === 1 ? [this.#values[0], last] : this.#many(last);
    this.length = 0;
    return params;
  }

  #many(last: number | undefined): Params {
    this.add(last);
    return this.#values.slice(0, this.length);
  }
}
