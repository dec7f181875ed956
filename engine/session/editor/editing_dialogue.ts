/** The dialogue with a terminal that sends each key: the host edits, and paints what changed. */
import { messageSlotOf, type Slot } from "../../form/layout.ts";
import type { Size } from "../../form/schema.ts";
import { INVISIBLE } from "../../look.ts";
import {
  type CharacterMode,
  type Scene,
  type ScenePainter,
  STATUS,
} from "../../terminals/character_mode.ts";
import type { EditAction } from "../../terminals/conversation.ts";
import type { DriverOptions } from "../../terminals/driver.ts";
import type { Piece, Pieces } from "../../terminals/pieces.ts";
import type { ByteString } from "../../text/bytes.ts";
import { fitText } from "../../text/cells.ts";
import type { Dialogue, DialogueEnds, DialogueOptions, FormView } from "../dialogue.ts";
import { keyMeant } from "../legend.ts";
import { MESSAGES, type Messages, unusedKeyMessage } from "../messages.ts";
import { FormEditor, type Refusal } from "./form_editor.ts";
import { KeyDecoder, type Keystroke } from "./key_decoder.ts";
import { MessageLine } from "./message_line.ts";
import { StaleKeys } from "./stale_keys.ts";
import { TypeAhead } from "./type_ahead.ts";

export class EditingDialogue implements Dialogue {
  /** The host never waits for such a terminal, which has no reply to give. */
  readonly busy = false;
  readonly isEntering = false;
  readonly #painter: ScenePainter;
  readonly #decoder: KeyDecoder;
  readonly #stale: StaleKeys;
  readonly #messages: Messages;
  readonly #typeAhead = new TypeAhead();
  readonly #line = new MessageLine();
  #view?: FormView;
  /** By slot: what the inputs held before the operator had them. */
  #firstTexts: readonly string[] = [];
  /** A faulty field keeps its mark until a key is obeyed. */
  #isMarked = false;
  #hasLeftField = false;
  /** Undefined for a form without input. */
  #editor?: FormEditor;
  #open = false;
  /** Where and why the burst under way first lost a character. */
  #loss?: { readonly slot: Slot | undefined; readonly reason: string };
  /** Set while a paint waits for the burst to end. */
  #holding?: ReturnType<typeof setTimeout>;
  #inserting = false;
  #bellIsDue = false;

  constructor(
    private readonly mode: CharacterMode,
    options: DriverOptions,
    private readonly ends: DialogueEnds,
    { messages = MESSAGES, line, isInstant }: DialogueOptions = {},
  ) {
    const { keyboard } = mode;
    this.#messages = messages;
    this.#stale = new StaleKeys(line !== undefined && !isInstant && !!keyboard.reportsStatus);
    this.#painter = mode.painter(options);
    this.#decoder = new KeyDecoder(keyboard.ofType?.(options.terminalType ?? "") ?? keyboard);
  }

  show(view: FormView, input: "open" | "closed"): void {
    const leftovers = this.#leftoversIn(view);
    this.#view = view;
    this.#editor = view.cursor &&
      new FormEditor(view, view.cursor, this.mode.carries, this.#messages);
    this.#firstTexts = view.texts;
    this.#isMarked = true;
    this.#open = input === "open";
    this.#inserting = false;
    this.#loss = undefined;
    this.#line.announce(messageIn(view));
    this.#holdPaint(this.#open);
    this.#paint();
    for (let keystroke; this.#open && (keystroke = this.#typeAhead.take());) {
      if (keystroke === "lost") this.#turnAway(this.#editor?.slot);
      else this.#obey(keystroke, leftovers);
    }
    this.#showKeys();
  }

  update(view: FormView, slots: readonly Slot[]): void {
    if (this.#view && messageIn(view) !== messageIn(this.#view)) {
      this.#line.announce(messageIn(view));
    }
    this.#view = view;
    this.#editor?.update(view, slots);
    this.#paint();
  }

  /** However many keys there are, they cost one paint and one bell. */
  receive(bytes: Uint8Array): void {
    const now = Date.now();
    const silence = this.#decoder.silence(now);
    for (const keystroke of this.#decoder.decode(bytes, now)) {
      if (keystroke === "pause") this.#endBurst(silence);
      else if (keystroke.bytes === STATUS.answer) this.#stale.answered();
      else if (this.#stale.isStale(now)) this.#drop(keystroke);
      else if (this.#open) this.#obey(keystroke);
      else if (!isIgnored(keystroke) && !this.#typeAhead.keep(keystroke)) this.#bellIsDue = true;
    }
    this.#holdPaint(this.#holding !== undefined);
    this.#showKeys();
  }

  dropTypeAhead(isMidEntry = false): void {
    this.#stale.begin({ isMidEntry });
    const last = this.#typeAhead.clear();
    if (last) this.#drop(last);
  }

  pause(): void {
    this.#decoder.pause();
    if (this.#holding !== undefined) this.#releasePaint();
  }

  resize(window: Size): void {
    this.#painter.resize(window);
    this.#paint();
  }

  abandon(): void {
    this.#open = false;
    this.#holdPaint(false);
    this.dropTypeAhead(true);
  }

  forget(): void {
    this.#painter.forget();
    this.dropTypeAhead();
  }

  print(pieces: Pieces): void {
    this.ends.send(pieces);
  }

  redraw(): void {
    this.#painter.forget();
    this.#paint();
  }

  close(): void {
    this.#open = false;
    this.#view = this.#editor = undefined;
    this.#holdPaint(false);
    const stream = this.#painter.leave();
    if (stream.length > 0) this.ends.send(stream);
  }

  /**
   * The inputs that still hold what the operator last typed, if the same form is shown again. Keys
   * struck ahead expected a fresh form there, and would mix two records.
   */
  #leftoversIn({ layout, texts }: FormView): Slot[] {
    const [old, typed] = [this.#view, this.#editor?.texts];
    if (!typed || old?.layout.form !== layout.form) return [];
    return layout.slots.filter(({ index }) =>
      texts[index] !== "" && texts[index] === typed[index] &&
      typed[index] !== this.#firstTexts[index]
    );
  }

  /** Only a pause at an open form forgives a lost character: until then no bell has told of it. */
  #endBurst(silence: number): void {
    this.#stale.paused(silence, this.#open);
    if (this.#open) this.#loss = undefined;
  }

  /** Holds the paint back while keys are dropped, so that a form on show always takes keys. */
  #holdPaint(mayHold: boolean): void {
    clearTimeout(this.#holding);
    const wait = mayHold ? this.#stale.pauseOwed(this.#decoder.silence(Date.now())) : 0;
    this.#holding = wait > 0 ? setTimeout(() => this.#releasePaint(), wait + 1) : undefined;
  }

  #releasePaint(): void {
    this.#holdPaint(false);
    this.#stale.paused(Infinity, this.#open);
    this.#paint();
  }

  #drop(keystroke: Keystroke): void {
    if (!isIgnored(keystroke) && this.#stale.drop(keystroke)) this.#bellIsDue = true;
  }

  /** Drops the rest of the burst, and lets the next one start this field afresh. */
  #turnAway(slot: Slot | undefined): void {
    if (slot) this.#editor?.retype(slot);
    this.dropTypeAhead();
    this.#bellIsDue = true;
  }

  #obey(keystroke: Keystroke, leftovers: readonly Slot[] = []): void {
    const pasted = keystroke.pasted ?? false;
    this.#isMarked &&= isIgnored(keystroke);
    if (keystroke.kind === "text") return this.#type(keystroke, leftovers);
    this.ends.heard?.([explained(keystroke)]);
    if (keystroke.kind === "key") this.#press(keystroke.names);
    else if (keystroke.kind === "unknown") this.#refuse(keystroke.bytes);
    else if (pasted) this.#change((editor) => void editor.nextCell(), pasted);
    else this.#edit(keystroke.action);
  }

  #type(keystroke: Keystroke & { kind: "text" }, leftovers: readonly Slot[]): void {
    const { text, bytes, pasted = false } = keystroke;
    let secret = false;
    let refusal: Refusal;
    for (const character of text) {
      const slot = this.#editor?.slot;
      secret ||= ((slot?.look ?? 0) & INVISIBLE) !== 0;
      if (slot && leftovers.includes(slot) && !this.#editor?.replacesValue) {
        return this.#turnAway(undefined);
      }
      this.#change((editor) => {
        refusal = editor.type(character, { inserting: this.#inserting, pasted }) ?? refusal;
        return refusal;
      }, pasted);
      if (refusal !== undefined) this.#loss ??= { slot, reason: refusal };
    }
    this.ends.heard?.([{ bytes, note: pasted ? "pasted text" : "typed text", secret }]);
  }

  /** A lone control code may be part of a barcode, which is then no longer whole. */
  #refuse(code: ByteString): void {
    this.#bellIsDue = true;
    if (code.length === 1) {
      this.#loss ??= { slot: this.#editor?.slot, reason: this.#messages.badCharacter };
    }
  }

  #edit(action: EditAction): void {
    if (action === "ignore") return;
    if (action === "redraw") return this.#painter.forget();
    if (action !== "insert") return this.#change((editor) => editor.edit(action), false);
    this.#inserting = !this.#inserting;
    this.#line.notify(this.#inserting ? this.#messages.insertMode : this.#messages.replaceMode);
  }

  #change(change: (editor: FormEditor) => Refusal, pasted: boolean): void {
    const editor = this.#editor;
    const before = editor?.slot.index;
    const refusal = editor ? change(editor) : "";
    // The rest of a paste must not clear the message about a character that it lost.
    if (!pasted) this.#line.keyStruck();
    if (editor?.slot.index !== before) {
      this.#line.fieldEntered();
      this.#hasLeftField = true;
    }
    if (refusal) this.#line.notify(refusal);
    this.#bellIsDue ||= refusal !== undefined;
  }

  #press(names: readonly string[]): void {
    const view = this.#view!;
    const key = keyMeant(view.layout, names);
    if (key === undefined) return this.#pressUnused(names[0]);
    if (this.#loss) {
      this.#line.notify(this.#loss.reason);
      return this.#turnAway(this.#loss.slot);
    }
    const editor = this.#editor;
    editor?.finish();
    this.#open = false;
    this.#paint();
    this.ends.entered({ key, texts: editor?.texts ?? view.texts, cursor: editor?.slot });
  }

  #pressUnused(key: string): void {
    if (key === "Enter") return this.#edit("next");
    this.#line.notify(this.#editor?.slot.field.help || unusedKeyMessage(key, this.#messages));
    this.#bellIsDue = true;
  }

  /** Shows what some keys did. However many fields they left, the session hears of it once. */
  #showKeys(): void {
    this.#paint();
    const hasLeftField = this.#hasLeftField;
    this.#hasLeftField = false;
    if (hasLeftField && this.#open) this.ends.fieldLeft?.(this.#editor!.texts);
  }

  #paint(): void {
    if (!this.#view) return;
    const isHeld = this.#holding !== undefined;
    const stream = [
      ...isHeld ? [] : this.#painter.paint(this.#scene(this.#view)),
      ...this.#bellIsDue ? this.#painter.bell : [],
      ...isHeld || !this.#open ? [] : this.#stale.request(Date.now()),
    ];
    this.#bellIsDue = false;
    if (stream.length > 0) this.ends.send(stream);
  }

  #scene(view: FormView): Scene {
    const editor = this.#editor;
    const layout = this.#isMarked ? view.layout : view.unmarked;
    const texts = editor?.texts ?? view.texts;
    const { text, urgent } = this.#line.showing(editor?.slot.field.help);
    const message = fitText(text, this.mode.carries);
    const scene = { layout, texts, message, urgent, cursor: editor?.cursor };
    const slot = messageSlotOf(layout);
    if (!slot) return scene;
    const withMessage = texts.with(slot.index, message.slice(0, slot.length));
    return { ...scene, texts: withMessage, message: view.message, urgent: false };
  }
}

/** The session's message, wherever the form has it shown. */
function messageIn({ layout, texts, message }: FormView): string {
  const slot = messageSlotOf(layout);
  return slot ? texts[slot.index] : message;
}

function isIgnored(keystroke: Keystroke): boolean {
  return keystroke.kind === "edit" && keystroke.action === "ignore";
}

function explained(keystroke: Exclude<Keystroke, { kind: "text" }>): Piece {
  const { bytes } = keystroke;
  if (keystroke.kind === "key") return { bytes, note: `the ${keystroke.names[0]} key` };
  if (keystroke.kind === "unknown") return { bytes, note: "a key that has no use here" };
  const { action } = keystroke;
  return { bytes, note: action === "ignore" ? "ignored" : `editing key: ${action}` };
}
