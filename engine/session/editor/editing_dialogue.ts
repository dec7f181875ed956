/** The dialogue with a terminal that sends each key: the host edits, and paints what changed. */
import type { Slot } from "../../form/layout.ts";
import type { Size } from "../../form/schema.ts";
import { INVISIBLE } from "../../look.ts";
import type { CharacterMode, Scene, ScenePainter } from "../../terminals/character_mode.ts";
import type { EditAction } from "../../terminals/conversation.ts";
import type { DriverOptions } from "../../terminals/driver.ts";
import type { Piece } from "../../terminals/pieces.ts";
import type { View } from "../../terminals/view.ts";
import { fitText } from "../../text/cells.ts";
import type { Dialogue, DialogueEnds } from "../dialogue.ts";
import { unusedKeyMessage } from "../messages.ts";
import { FormEditor, type Refusal } from "./form_editor.ts";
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
  /** Keys are then meant for a form that is no longer asked, and must not answer the next. */
  #abandoned = false;
  #obeying = false;
  #inserting = false;
  #bellIsDue = false;

  constructor(
    private readonly mode: CharacterMode,
    options: DriverOptions,
    private readonly ends: DialogueEnds,
  ) {
    this.#painter = mode.painter(options);
    this.#decoder = new KeyDecoder(mode.keyboard);
  }

  show(view: View, input: "open" | "closed"): void {
    this.#view = view;
    this.#editor = view.cursor && new FormEditor(view, view.cursor, this.mode.carries);
    this.#open = input === "open";
    this.#inserting = this.#abandoned = false;
    this.#line.announce(view.message);
    this.#paint();
    this.#obey([]);
  }

  update(view: View, slots: readonly Slot[]): void {
    if (view.message !== this.#view?.message) this.#line.announce(view.message);
    this.#view = view;
    this.#editor?.update(view, slots);
    this.#paint();
  }

  receive(bytes: Uint8Array): void {
    const keystrokes = this.#decoder.decode(bytes, Date.now());
    if (!this.#abandoned) this.#obey(keystrokes);
  }

  resize(window: Size): void {
    this.#painter.resize(window);
    this.#paint();
  }

  abandon(): void {
    this.#open = false;
    this.#abandoned = true;
  }

  forget(): void {
    this.#painter.forget();
  }

  close(): void {
    this.#open = false;
    this.#view = this.#editor = undefined;
    const stream = this.#painter.leave();
    if (stream.length > 0) this.ends.send(stream);
  }

  /**
   * Obeys what was typed ahead and then these, for as long as the form is open, and keeps the rest.
   * However many there are, they cost one paint and one bell.
   */
  #obey(keystrokes: readonly Keystroke[]): void {
    let taken = 0;
    // The session may show the next form from within `entered`; the loop under way goes on with it.
    if (!this.#obeying) {
      this.#obeying = true;
      try {
        while (this.#open) {
          const keystroke = this.#typeAhead.take() ?? keystrokes[taken++];
          if (!keystroke) break;
          this.#obeyOne(keystroke);
        }
      } finally {
        this.#obeying = false;
      }
    }
    if (!this.#typeAhead.keep(keystrokes.slice(taken))) this.#bellIsDue = true;
    this.#paint();
  }

  #obeyOne(keystroke: Keystroke): void {
    const pasted = keystroke.pasted ?? false;
    if (keystroke.kind === "text") return this.#type(keystroke, pasted);
    this.ends.heard?.([explained(keystroke)]);
    if (keystroke.kind === "key") this.#press(keystroke.names);
    else if (keystroke.kind === "unknown") this.#bellIsDue = true;
    else if (pasted) this.#change((editor) => void editor.separate(), pasted);
    else this.#edit(keystroke.action);
  }

  #type({ text, bytes }: Keystroke & { kind: "text" }, pasted: boolean): void {
    let secret = false;
    let refusal: Refusal;
    for (const character of text) {
      secret ||= ((this.#editor?.slot.look ?? 0) & INVISIBLE) !== 0;
      this.#change((editor) => {
        refusal = editor.type(character, { inserting: this.#inserting, pasted }) ?? refusal;
        return refusal;
      }, pasted);
    }
    this.ends.heard?.([{ bytes, note: pasted ? "pasted text" : "typed text", secret }]);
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
