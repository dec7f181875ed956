/** Declares a command once, for parsing its arguments and for its `--help`. */
import { quote } from "../engine/form/problem.ts";
import { suggest } from "../engine/text/suggest.ts";

export const EXIT = { success: 0, faultyInput: 1, wrongCall: 2 } as const;

/** The command was called wrongly. */
export class UsageError extends Error {
  override name = "UsageError";
}

export interface Flag {
  readonly help: string;
  /** What `--help` calls its value: `M`, `DIR`. A flag without one is a switch. */
  readonly value?: string;
  /** Turns the value into what the command wants. Whatever it throws is a wrong call. */
  readonly parse?: (text: string) => unknown;
  readonly required?: boolean;
}

type ValueOf<F extends Flag> = F extends { parse(text: string): infer T } ? Awaited<T> : string;

export type FlagValues<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]: Flags[Name] extends { value: string }
    ? ValueOf<Flags[Name]> | (Flags[Name] extends { required: true } ? never : undefined)
    : boolean;
};

export interface CommandDefinition<Flags extends Record<string, Flag>> {
  /** After `blockform`: `compile FORM --model M [--list]`. */
  readonly usage: string;
  readonly description: string;
  /** How many arguments it takes besides its flags. Default: any number. */
  readonly operands?: { readonly min?: number; readonly max?: number };
  readonly flags: Flags;
  /**
   * Gives the exit status, or nothing for success. A server returns once it listens. `afterDashes`
   * has those of the operands that followed `--`.
   */
  run(
    flags: FlagValues<Flags>,
    operands: string[],
    afterDashes: string[],
  ): Promise<number | void> | number | void;
}

export interface Command {
  readonly usage: string;
  run(args: string[]): Promise<number | void>;
}

export function defineCommand<const Flags extends Record<string, Flag>>(
  definition: CommandDefinition<Flags>,
): Command {
  return {
    usage: definition.usage,
    async run(args: string[]): Promise<number | void> {
      const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
      if (own.includes("--help") || own.includes("-h")) return console.log(helpOf(definition));
      const { given, operands, afterDashes } = splitCall(definition.flags, args);
      const flags: Record<string, unknown> = {};
      for (const [name, flag] of Object.entries(definition.flags)) {
        flags[name] = await valueOf(name, flag, given.get(name));
      }
      const { min = 0, max = Infinity } = definition.operands ?? {};
      if (operands.length < min) throw new UsageError("an argument is missing");
      if (operands.length > max) {
        throw new UsageError(`unexpected argument ${quote(operands[max], 80)}`);
      }
      return await definition.run(flags as FlagValues<Flags>, operands, afterDashes);
    },
  };
}

/** A flag's `parse` for a whole number. */
export function integer(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new UsageError(`${quote(text)} is not a whole number from ${min} to ${max}`);
  };
}

/** Port 0 is any free one. */
export const port: (text: string) => number = integer(0, 65535);

/** A flag's `parse` for one of a few words, in any letter case. */
export function oneOf<const Word extends string>(words: readonly Word[]): (text: string) => Word {
  return (text) => {
    const word = words.find((one) => one === text.toLowerCase());
    if (word !== undefined) return word;
    throw new UsageError(`${quote(text)} is unknown; ${suggest(text, words)}`);
  };
}

type Given = Map<string, string | true>;

/** By hand, since loading `node:util` for `parseArgs` takes a tenth of a compile's time. */
function splitCall(
  declared: Record<string, Flag>,
  [...args]: readonly string[],
): { given: Given; operands: string[]; afterDashes: string[] } {
  const given: Given = new Map();
  const operands: string[] = [];
  for (let arg = args.shift(); arg !== undefined && arg !== "--"; arg = args.shift()) {
    const [, dashes, name, value] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) {
      operands.push(arg);
    } else if (dashes === "--" && Object.hasOwn(declared, name)) {
      given.set(name, value ?? (declared[name].value ? args.shift() : undefined) ?? true);
    } else {
      const known = [...Object.keys(declared), "help"].map((one) => `--${one}`);
      throw new UsageError(
        `there is no flag ${quote(dashes + name)}; ${suggest(dashes + name, known)}`,
      );
    }
  }
  return { given, operands: [...operands, ...args], afterDashes: args };
}

async function valueOf(name: string, flag: Flag, given?: string | true): Promise<unknown> {
  if (!flag.value) {
    if (typeof given === "string") throw new UsageError(`--${name} takes no value`);
    return given === true;
  }
  if (given === undefined && !flag.required) return undefined;
  if (given === undefined) throw new UsageError(`--${name} ${flag.value} is required`);
  if (typeof given !== "string" || given.startsWith("--")) {
    throw new UsageError(`--${name} needs a value`);
  }
  try {
    return flag.parse ? await flag.parse(given) : given;
  } catch (error) {
    throw new UsageError(`--${name}: ${(error as Error).message}`);
  }
}

function helpOf(
  { usage, description, flags }: Omit<CommandDefinition<Record<string, Flag>>, "run">,
): string {
  const rows = Object.entries(flags).map((
    [name, { value, help }],
  ) => [`--${name} ${value ?? ""}`, help]);
  return [`Usage: blockform ${usage}`, description, columns(rows, "  ")].filter(Boolean).join(
    "\n\n",
  );
}

/** Lines up rows of cells. */
export function columns(rows: readonly (readonly string[])[], indent = ""): string {
  const widthOf = (i: number): number =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0);
  const widths = rows[0]?.map((_, i) => widthOf(i));
  return rows.map((row) =>
    (indent + row.map((cell, i) => cell.padEnd(widths[i])).join("  ")).trimEnd()
  )
    .join("\n");
}
