/** The dialogue with a terminal that sends each key: the host edits, and paints what changed. */
import type { Slot } from "../../form/layout.ts";
import type { Size } from "../../form/schema.ts";
import { INVISIBLE } from "../../look.ts";
import type { CharacterMode, Scene, ScenePainter } from "../../terminals/character_mode.ts";
import type { EditAction } from "../../terminals/conversation.ts";
import type { DriverOptions } from "../../terminals/driver.ts";
import type { Piece } from "../../terminals/pieces.ts";
import type { View } from "../../terminals/view.ts";
import type { ByteString } from "../../text/bytes.ts";
import { fitText } from "../../text/cells.ts";
import type { Dialogue, DialogueEnds } from "../dialogue.ts";
import { unusedKeyMessage } from "../messages.ts";
import { BAD_CHARACTER, FormEditor, type Refusal } from "./form_editor.ts";
import { KeyDecoder, type Keystroke } from "./key_decoder.ts";
import { MessageLine } from "./message_line.ts";
import { TypeAhead } from "./type_ahead.ts";

export class EditingDialogue implements Dialogue {
  /** Such a terminal never owes the host an answer. */
  readonly busy = false;
  readonly isEntering = false;
  readonly #painter: ScenePainter;
  readonly #decoder: KeyDecoder;
  readonly #typeAhead = new TypeAhead();
  readonly #line = new MessageLine();
  #view?: View;
  /** Undefined for a form without input. */
  #editor?: FormEditor;
  #open = false;
  /** Keys are meant for a screen that is gone, until the operator pauses at an open form. */
  #dropping?: { hasRung: boolean };
  /** The first character that the burst under way has lost. */
  #loss?: { readonly slot: Slot | undefined; readonly reason: string };
  #inserting = false;
  #bellIsDue = false;

  constructor(
    private readonly mode: CharacterMode,
    options: DriverOptions,
    private readonly ends: DialogueEnds,
  ) {
    const { keyboard } = mode;
    this.#painter = mode.painter(options);
    this.#decoder = new KeyDecoder(keyboard.ofType?.(options.terminalType ?? "") ?? keyboard);
  }

  show(view: View, input: "open" | "closed"): void {
    const leftovers = this.#leftoversIn(view);
    this.#view = view;
    this.#editor = view.cursor && new FormEditor(view, view.cursor, this.mode.carries);
    this.#open = input === "open";
    this.#inserting = false;
    this.#loss = undefined;
    this.#line.announce(view.message);
    this.#paint();
    for (let keystroke; this.#open && (keystroke = this.#typeAhead.take());) {
      if (keystroke === "lost") this.#turnAway(this.#editor?.slot);
      else this.#obey(keystroke, leftovers);
    }
    this.#paint();
  }

  update(view: View, slots: readonly Slot[]): void {
    if (view.message !== this.#view?.message) this.#line.announce(view.message);
    this.#view = view;
    this.#editor?.update(view, slots);
    this.#paint();
  }

  /** However many keys there are, they cost one paint and one bell. */
  receive(bytes: Uint8Array): void {
    for (const keystroke of this.#decoder.decode(bytes, Date.now())) {
      if (keystroke === "pause") this.#endBurst();
      else if (this.#open && !this.#dropping) this.#obey(keystroke);
      else if (keystroke.kind === "edit" && keystroke.action === "ignore") continue;
      else if (this.#dropping) this.#ringForDropped();
      else if (!this.#typeAhead.keep(keystroke)) this.#bellIsDue = true;
    }
    this.#paint();
  }

  dropTypeAhead(): void {
    this.#dropping ??= { hasRung: false };
    if (this.#typeAhead.clear()) this.#ringForDropped();
  }

  pause(): void {
    this.#decoder.pause();
  }

  resize(window: Size): void {
    this.#painter.resize(window);
    this.#paint();
  }

  abandon(): void {
    this.#open = false;
    this.dropTypeAhead();
  }

  forget(): void {
    this.#painter.forget();
    this.dropTypeAhead();
  }

  redraw(): void {
    this.forget();
    this.#paint();
  }

  close(): void {
    this.#open = false;
    this.#view = this.#editor = undefined;
    const stream = this.#painter.leave();
    if (stream.length > 0) this.ends.send(stream);
  }

  /**
   * The inputs that still hold what the operator last typed, if the same form is shown again. Keys
   * struck ahead expected a fresh form there, and would mix two records.
   */
  #leftoversIn({ layout, texts }: View): Slot[] {
    const [old, typed] = [this.#view, this.#editor?.texts];
    if (!typed || old?.layout.form !== layout.form) return [];
    return layout.slots.filter(({ index }) =>
      texts[index] !== "" && texts[index] === typed[index] && typed[index] !== old.texts[index]
    );
  }

  /** A pause counts only at an open form, since keys that wait have rung no bell yet. */
  #endBurst(): void {
    if (this.#open) this.#dropping = this.#loss = undefined;
    else this.#dropping &&= { hasRung: false };
  }

  #ringForDropped(): void {
    this.#bellIsDue ||= !this.#dropping?.hasRung;
    this.#dropping = { hasRung: true };
  }

  /** Drops the rest of the burst, and lets the next one start this field afresh. */
  #turnAway(slot: Slot | undefined): void {
    if (slot) this.#editor?.retype(slot);
    this.dropTypeAhead();
    this.#ringForDropped();
  }

  #obey(keystroke: Keystroke, leftovers: readonly Slot[] = []): void {
    const pasted = keystroke.pasted ?? false;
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
    if (code.length === 1) this.#loss ??= { slot: this.#editor?.slot, reason: BAD_CHARACTER };
  }

  #edit(action: EditAction): void {
    if (action === "ignore") return;
    if (action === "redraw") return this.#painter.forget();
    if (action !== "insert") return this.#change((editor) => editor.edit(action), false);
    this.#inserting = !this.#inserting;
    this.#line.notify(this.#inserting ? "Insert mode" : "Replace mode");
  }

  #change(change: (editor: FormEditor) => Refusal, pasted: boolean): void {
    const editor = this.#editor;
    const before = editor?.slot.index;
    const refusal = editor ? change(editor) : "";
    // What a paste lost is still news when the rest of it has gone in.
    if (!pasted) this.#line.keyStruck();
    if (editor?.slot.index !== before) this.#line.fieldEntered();
    if (refusal) this.#line.notify(refusal);
    this.#bellIsDue ||= refusal !== undefined;
  }

  #press(names: readonly string[]): void {
    const view = this.#view!;
    const key = names.find((name) => view.layout.keys.some((used) => used.key === name));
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
    this.#line.notify(this.#editor?.slot.field.help || unusedKeyMessage(key));
    this.#bellIsDue = true;
  }

  #paint(): void {
    if (!this.#view) return;
    const painted = this.#painter.paint(this.#scene(this.#view));
    const stream = this.#bellIsDue ? [...painted, ...this.#painter.bell] : painted;
    this.#bellIsDue = false;
    if (stream.length > 0) this.ends.send(stream);
  }

  #scene({ layout, texts }: View): Scene {
    const editor = this.#editor;
    const { text, urgent } = this.#line.showing(editor?.slot.field.help);
    return {
      layout,
      texts: editor?.texts ?? texts,
      message: fitText(text, this.mode.carries),
      urgent,
      cursor: editor?.cursor,
    };
  }
}

function explained(keystroke: Exclude<Keystroke, { kind: "text" }>): Piece {
  const { bytes } = keystroke;
  if (keystroke.kind === "key") return { bytes, note: `the ${keystroke.names[0]} key` };
  if (keystroke.kind === "unknown") return { bytes, note: "a key that has no use here" };
  const { action } = keystroke;
  return { bytes, note: action === "ignore" ? "ignored" : `editing key: ${action}` };
}
