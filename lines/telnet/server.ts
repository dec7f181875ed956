/** The host's end of telnet: learns the terminal's type, then hands the line to a session. */
import type { Size } from "../../engine/form/schema.ts";
import { type Model, type Survey, variantOf } from "../../engine/terminals/model.ts";
import { byteStringOf } from "../../engine/terminals/pieces.ts";
import { type ByteString, fromBytes, toBytes } from "../../engine/text/bytes.ts";
import type { LineEvents, Listener, Receiver, Switchboard } from "../line.ts";
import { siteOf } from "../origin.ts";
import { type Caller, listenTcp, type TcpOptions } from "../tcp.ts";
import { cleanType, modelFor, unservedType } from "../terminal_type.ts";
import { decodeWindowSize, OPTION, TYPE_IS, TYPE_SEND } from "./codes.ts";
import { LoneMarkFilter } from "./lone_mark.ts";
import { type Policy, type Side, Telnet, type TelnetEnds } from "./protocol.ts";

const FOR_MODELS = [OPTION.binary, OPTION.endOfRecord];
const POLICY: Policy = {
  ours: [OPTION.echo, OPTION.suppressGoAhead, ...FOR_MODELS],
  theirs: [OPTION.terminalType, OPTION.windowSize, OPTION.suppressGoAhead, ...FOR_MODELS],
  opening: {
    // Echo and no go-ahead together make a client send each key as it is struck.
    ours: [OPTION.echo, OPTION.suppressGoAhead],
    theirs: [OPTION.terminalType, OPTION.windowSize],
  },
};

/** A client that is silent this long is a bare socket, or a terminal server without telnet. */
const SILENCE_MS = 2000;
/** One that has agreed to tell its type gets longer, since a wrong model looks like a broken form. */
const TYPE_MS = 4000;
/** A timer this late means that we were too busy to read, and the answer may be there unread. */
const LATE_MS = 100;
/** How far down a client's list of types to look for one that can be served. */
const MAX_TYPES = 8;
/** What is kept of the keys struck before the session starts. */
const MAX_TYPE_AHEAD = 4096;

export function listenTelnet(options: TcpOptions, board: Switchboard): Listener {
  return listenTcp("telnet", options, board.log, (caller) => {
    answerTelnet("telnet", caller, options.model, board);
  });
}

/** `kind` is for the log, and `given` is the model of a terminal whose type names none. */
export function answerTelnet(
  kind: string,
  caller: Caller,
  given: Model | undefined,
  board: Switchboard,
): void {
  caller.carrier.listen(new TelnetCall(kind, caller, given, board));
}

/** One connection, from its first byte to its last. */
class TelnetCall implements Receiver, TelnetEnds {
  readonly #kind: string;
  readonly #caller: Caller;
  readonly #given: Model | undefined;
  readonly #board: Switchboard;
  readonly #telnet = new Telnet(POLICY, this);
  /** Defined while the type is awaited. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #types: string[] = [];
  #size: Size | undefined;
  #typedAhead: ByteString = "";
  #modelKnown = false;
  /** What the terminal has been asked of itself. The answer gathers in `#typedAhead`. */
  #survey: Survey | undefined;
  #marks: LoneMarkFilter | undefined;
  #session: LineEvents | undefined;

  constructor(kind: string, caller: Caller, given: Model | undefined, board: Switchboard) {
    this.#kind = kind;
    this.#caller = caller;
    this.#given = given;
    this.#board = board;
    this.#waitForType(SILENCE_MS);
    this.#telnet.open();
  }

  receive(bytes: Uint8Array): void {
    this.#telnet.receive(bytes);
    if (this.#survey && !this.#survey.traitsIn(this.#typedAhead)) return;
    // Not sooner, as the window's size may follow the type in the same packet.
    if (this.#modelKnown && this.#timer !== undefined) this.#start();
  }

  drop(reason: string): void {
    this.#stopWaiting();
    this.#session?.drop(reason);
  }

  transmit(bytes: Uint8Array): void {
    this.#caller.carrier.write(bytes);
  }

  deliver(bytes: Uint8Array): void {
    if (this.#session) this.#session.receive(this.#marks!.pass(bytes));
    else if (this.#typedAhead.length < MAX_TYPE_AHEAD) this.#typedAhead += fromBytes(bytes);
  }

  settled(_side: Side, option: number, on: boolean): void {
    if (!on && this.#telnet.carriesRecords && FOR_MODELS.some((one) => one === option)) {
      return this.#caller.carrier.close("the client refuses binary records");
    }
    if (option !== OPTION.terminalType || this.#timer === undefined) return;
    if (on) this.#askType();
    else this.#modelKnown = true;
  }

  subnegotiated(option: number, data: readonly number[]): void {
    if (option === OPTION.windowSize) this.#resize(decodeWindowSize(data));
    else if (option === OPTION.terminalType && data[0] === TYPE_IS && this.#timer !== undefined) {
      this.#heardType(cleanType(String.fromCharCode(...data.slice(1))));
    }
  }

  interrupted(): void {
    this.#session?.interrupt();
  }

  #resize(size: Size | undefined): void {
    if (!size) return;
    this.#size = size;
    this.#session?.resize(size);
  }

  #askType(): void {
    if (this.#modelKnown) return;
    this.#waitForType(TYPE_MS);
    this.#telnet.subnegotiate(OPTION.terminalType, [TYPE_SEND]);
  }

  /** Asking again makes a client switch to its next type, until it repeats the last (RFC 1091). */
  #heardType(type: string): void {
    const last = this.#types.includes(type) || this.#types.length >= MAX_TYPES;
    this.#types.push(type);
    if (last || modelFor(type, this.#given)) this.#modelKnown = true;
    else this.#askType();
  }

  #waitForType(ms: number): void {
    clearTimeout(this.#timer);
    const due = performance.now() + ms;
    this.#timer = setTimeout(() => {
      if (performance.now() - due > LATE_MS) this.#waitForType(LATE_MS);
      else this.#start();
    }, ms);
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #start(): void {
    this.#stopWaiting();
    const terminalType = this.#types.at(-1);
    const match = modelFor(terminalType, this.#given);
    if (!match) return this.#refuse(terminalType);
    const { telnetOptions, records = false } = match.model.line;
    const needed = telnetOptions.map((name) => OPTION[name]);
    this.#telnet.request({ ours: needed, theirs: needed });
    this.#telnet.carriesRecords = records;
    if (match.model.survey && !this.#survey) return this.#ask(match.model.survey);
    const traits = this.#survey?.traitsIn(this.#typedAhead);
    this.#survey = undefined;
    const { carrier, address } = this.#caller;
    this.#marks = new LoneMarkFilter(match.model.line.encoding);
    this.#session = this.#board.accept({
      kind: this.#kind,
      framing: "telnet",
      ...match,
      model: traits ? variantOf(match.model, traits) : match.model,
      terminalType,
      address,
      site: siteOf(this.#caller),
      size: this.#size,
      write: (pieces) => this.#telnet.send(byteStringOf(pieces)),
      close: () => carrier.close(),
      destroy: () => carrier.destroy(),
    });
    // The carrier may have ended before there was a session to tell.
    carrier.listen(this);
    if (this.#typedAhead && !records) this.#session.receive(toBytes(this.#typedAhead));
    this.#typedAhead = "";
  }

  #ask(survey: Survey): void {
    this.#survey = survey;
    this.#typedAhead = "";
    this.#waitForType(TYPE_MS);
    this.#telnet.send(byteStringOf(survey.question));
  }

  #refuse(terminalType: string | undefined): void {
    const { carrier, address } = this.#caller;
    const reason = unservedType(terminalType);
    this.#board.log("refused", { line: this.#kind, address, terminalType, reason });
    this.#telnet.send(`Sorry: ${reason}.\r\n`);
    carrier.close();
  }
}
