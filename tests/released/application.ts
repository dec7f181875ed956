/** An application written against the first release. It uses every export of the library. */
import {
  type Answer,
  type Application,
  type AskOptions,
  type Column,
  confirm,
  createTerminal,
  type Credentials,
  defineForm,
  type Emulator,
  type EmulatorOptions,
  type Form,
  LineDropped,
  type ListOptions,
  loadForm,
  menu,
  type MenuOptions,
  models,
  type Operator,
  pagedList,
  serve,
  type ServeOptions,
  type Server,
  type Terminal,
  testApplication,
  TimedOut,
  type Values,
} from "blockform";

const signOn: Form = loadForm(new URL("sign-on.form.json", import.meta.url));

const count = defineForm({
  name: "count",
  keys: [{ key: "F1", label: "Save" }, { key: "F4", label: "Cancel", cancel: true }],
  items: [
    { kind: "text", row: 2, col: 3, text: "Stock count", video: ["bold"] },
    { kind: "field", name: "part", row: 3, col: 3, length: 12, protected: true },
    { kind: "field", name: "shelf", row: 4, col: 3, length: 4, upshift: true },
    { kind: "field", name: "qty", row: 5, col: 3, length: 4, repeat: { count: 2 } },
  ],
});

interface Part {
  readonly name: string;
  readonly stock: number;
}

const PARTS: readonly Part[] = Array.from({ length: 20 }, (_, i) => ({
  name: `Bolt ${i + 1}`,
  stock: i,
}));

const COLUMNS: Column<Part>[] = [
  { title: "Name", width: 20, text: (part) => part.name },
  { title: "Stock", width: 5, justify: "right", text: (part) => String(part.stock) },
];

const TASKS: MenuOptions<"count" | "wait"> = {
  title: "Stores",
  choices: { count: "Count a part", wait: "Wait" },
  message: "Choose one",
  cancel: "Sign off",
};

/** Reads a value of a form whose names are not known to the compiler. */
function textOf(value: Values[string]): string {
  return typeof value === "string" ? value : value.join(",");
}

async function countPart(terminal: Terminal, record: (line: string) => void): Promise<void> {
  const list: ListOptions<Part> = {
    title: "Parts",
    columns: COLUMNS,
    rows: (offset, limit) => Promise.resolve(PARTS.slice(offset, offset + limit)),
    message: "Which part?",
    cancel: "Back",
  };
  const part = await pagedList(terminal, list);
  if (!part) return;
  const options: AskOptions<typeof count> = {
    values: { part: part.name, shelf: "A1", qty: [undefined, "2"] },
    message: "Count both bins",
    cursor: { field: "qty", index: 0 },
    fields: { shelf: { protected: true, color: "red" }, qty: [{ video: ["reverse"] }] },
    validate: ({ qty }, { key }) => key === "F1" && !qty[0] ? { qty: ["Count it"] } : undefined,
    timeout: 60_000,
  };
  const answer: Answer<typeof count> = await terminal.ask(count, options);
  const key: "F1" | "F4" = answer.key;
  const values: Values<typeof count> = answer.values;
  const bins: string[] = values.qty;
  const field: "part" | "shelf" | "qty" | undefined = answer.cursor?.field;
  if (key === "F4" || field === "part" || !await confirm(terminal, "Keep the count?")) return;
  await terminal.show(count, { values, message: "Saving", fields: { part: { video: ["dim"] } } });
  const isShown: boolean = terminal.update(count, { values: { part: "Saved" }, message: "Done" });
  record(`${values.part} ${values.shelf} ${bins.join("+")} ${isShown}`);
}

async function wait(terminal: Terminal, record: (line: string) => void): Promise<void> {
  try {
    await terminal.ask(count, { timeout: 1, cursor: "shelf" });
  } catch (error) {
    if (!(error instanceof TimedOut)) throw error;
    record(error.name);
  }
}

function stores(record: (line: string) => void): Application {
  return async (terminal) => {
    try {
      const { key, values } = await terminal.ask(signOn, {
        values: { site: terminal.user ?? terminal.address },
        cursor: "name",
        validate: ({ name }) => Promise.resolve(name === "ann" ? undefined : "No such user"),
      });
      record(`${key} ${textOf(values.site)} ${textOf(values.name)}`);
      for (let task; (task = await menu(terminal, TASKS));) {
        await (task === "count" ? countPart : wait)(terminal, record);
      }
    } catch (error) {
      if (error instanceof LineDropped) record(error.name);
      throw error;
    }
  };
}

export const MODELS: readonly string[] = models;

/** Works the application on one model, and gives all that it and the operator noted. */
export async function work(model: string): Promise<string[]> {
  const notes: string[] = [];
  const application = stores((line) => notes.push(line));
  await using operator: Operator = await testApplication(application, { model, user: "york" });
  notes.push(`cursor ${operator.cursor.row},${operator.cursor.col}`);
  await operator.press("F1");
  notes.push(`refused ${(operator.message + operator.screen).includes("No such user")}`);
  await operator.type("ann");
  await operator.press("F1");
  await operator.type("1");
  await operator.press("Enter", "F8");
  await operator.waitFor("Bolt 16");
  await operator.type("2");
  await operator.press("Enter", "F1");
  await operator.waitFor("Count it");
  await operator.type("7");
  await operator.press("F1", "F1");
  notes.push(`menu ${operator.screen.includes("Count a part")}`);
  notes.push(`bytes ${operator.bytes > 0}, ended ${operator.ended}`);
  notes.push(`locked ${operator.emulator.snapshot().locked}`);
  await operator.hangUp();
  return notes;
}

/** Lets a form time out, and gives what the application noted. */
export async function idle(): Promise<string[]> {
  const notes: string[] = [];
  await using operator = await testApplication(async (terminal) => {
    await wait(terminal, (line) => notes.push(line));
    await confirm(terminal, "Still there?");
  });
  await operator.waitFor("Still there?");
  return notes;
}

/** Serves the application over telnet and calls it with an emulator. Gives what was seen. */
export async function call(): Promise<string[]> {
  const seen: string[] = [];
  const options: ServeOptions = {
    telnet: 0,
    host: "127.0.0.1",
    model: "xterm",
    ssh: undefined,
    web: undefined,
    health: undefined,
    hostKey: undefined,
    serial: [],
    stdio: false,
    webNames: ["stores.example"],
    proxy: false,
    compress: false,
    authenticate: ({ user, address, password, key }: Credentials) =>
      [user, address, password ?? key].every(Boolean),
    limits: { sessions: 5, idleSeconds: 60, queuedBytes: 100_000, drainSeconds: 1 },
    log: (event, details) => event === "listening" && seen.push(`${event} ${details?.line}`),
    supervise: false,
  };
  await using server: Server = await serve(options, stores(() => {}));
  seen.push(server.urls[0].replace(String(server.ports.telnet), "PORT"));

  const line = await Deno.connect({ hostname: "127.0.0.1", port: server.ports.telnet! });
  const [IAC, WONT, TERMINAL_TYPE] = [255, 252, 24];
  await line.write(Uint8Array.of(IAC, WONT, TERMINAL_TYPE));
  const emulator: Emulator = createTerminal("xterm");
  for await (const bytes of line.readable) {
    emulator.write(bytes);
    const rows = emulator.snapshot().lines.map(({ runs }) => runs.map(({ text }) => text).join(""));
    if (!rows.some((row) => row.includes("Who are you?"))) continue;
    seen.push(`sessions ${server.sessions}`);
    break;
  }
  await server.close(0);
  await server.closed;
  return [...seen, `closing ${server.closing}`];
}

/** Works an emulator alone, and gives what it did. */
export function emulate(): string[] {
  const heard: string[] = [];
  const options: EmulatorOptions = {
    size: { rows: 10, cols: 40 },
    line: undefined,
    mode: undefined,
    onSend: (bytes) => heard.push(`sent ${new TextDecoder().decode(bytes)}`),
    onPrint: (bytes) => heard.push(`printed ${bytes.length}`),
    onBell: () => heard.push("bell"),
    onReport: ({ kind }) => heard.push(kind),
    onTrace: ({ mnemonic }) => mnemonic === "CUP" && heard.push(mnemonic),
  };
  const emulator = createTerminal("xterm", options);
  emulator.write(new TextEncoder().encode("\x1b[2;3HHi\x07\x1b[9$!y"));
  emulator.type("a");
  emulator.press("Tab");
  const { rows, cols, cursor, footer } = emulator.snapshot();
  const block = createTerminal("tandem-6530", { mode: "block" });
  return [
    ...heard,
    `${rows} by ${cols}, cursor ${cursor.row},${cursor.col}, footer ${footer.length}`,
    `F16 ${block.keys.includes("F16")}, areas ${Array.isArray(block.inputAreas())}`,
  ];
}
