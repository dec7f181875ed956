/** A form on the screen: alone, or as a pop-up over another. */
import type { FormView } from "./dialogue.ts";
import type { FormState } from "./form_state.ts";
import { type Placement, PopUp } from "./pop_up.ts";

export interface Backdrop extends Placement {
  readonly beneath: ShownForm;
}

export class ShownForm {
  readonly beneath?: ShownForm;
  readonly #popUp?: PopUp;

  constructor(readonly state: FormState, backdrop?: Backdrop) {
    this.beneath = backdrop?.beneath;
    this.#popUp = backdrop &&
      PopUp.of(backdrop.beneath.view.unmarked, state.layout, backdrop);
  }

  /** The whole screen, with all that lies beneath. */
  get view(): FormView {
    const own = this.state.view;
    return this.#popUp?.view(this.beneath!.view, own) ?? own;
  }

  /** This form and those under it, from the top. */
  get stack(): ShownForm[] {
    return [this, ...this.beneath?.stack ?? []];
  }

  /** The index in the view of a slot of its own form. */
  indexInView(index: number): number {
    return this.#popUp?.indexInWhole(index) ?? index;
  }

  /** The index in its own form of a slot of the view, unless that lies beneath. */
  ownIndex(index: number | undefined): number | undefined {
    return this.#popUp && index !== undefined ? this.#popUp.indexAbove(index) : index;
  }

  /** Its own form's share of the texts of the view. */
  ownTexts(texts: readonly string[]): string[] {
    return this.state.layout.slots.map(({ index }) => texts[this.indexInView(index)]);
  }
}
