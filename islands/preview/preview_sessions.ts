/** The session that each model has on show. It lasts, typing and all, until the draft changes. */
import { type Signal, signal } from "@preact/signals";
import type { Model } from "../../engine/terminals/model.ts";
import type { Draft } from "./runnable.ts";
import { PreviewSession } from "./preview_session.ts";

export class PreviewSessions {
  readonly #newest = new Map<Model, PreviewSession>();
  readonly #shown = new Map<Model, Signal<PreviewSession | undefined>>();

  /** Undefined until the model's first form is painted. */
  of(model: Model): PreviewSession | undefined {
    return this.#signalOf(model).value;
  }

  load(model: Model, draft: Draft): void {
    if (this.#newest.get(model)?.draft !== draft) this.restart(model, draft);
  }

  /** The old screen stays until the new one is painted, so that only rows that differ are drawn. */
  async restart(model: Model, draft: Draft): Promise<void> {
    const session = new PreviewSession(model, draft);
    this.#newest.get(model)?.close();
    this.#newest.set(model, session);
    await session.painted;
    if (this.#newest.get(model) === session) this.#signalOf(model).value = session;
  }

  close(): void {
    for (const session of this.#newest.values()) session.close();
  }

  #signalOf(model: Model): Signal<PreviewSession | undefined> {
    const shown = this.#shown.get(model) ?? signal(undefined);
    this.#shown.set(model, shown);
    return shown;
  }
}
