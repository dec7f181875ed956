import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dialog } from "../state/overlays.ts";
import { Icon } from "./icon.tsx";

interface Props {
  readonly title: string;
  readonly class?: string;
  /** Leaves out the heading and the close button. */
  readonly isBare?: boolean;
  readonly children: ComponentChildren;
}

/** The browser gives the focus back to where it was, so do this before moving it elsewhere. */
export function closeDialog(): void {
  document.querySelector<HTMLDialogElement>("dialog.modal")?.close();
  dialog.value = undefined;
}

/** A modal dialog, open for as long as it is drawn. */
export function Dialog({ title, class: name = "", isBare, children }: Props): JSX.Element {
  const root = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    root.current!.showModal();
    const first = root.current!.querySelector("[autofocus]");
    if (first instanceof HTMLInputElement) first.select();
    if (!first) root.current!.focus();
  }, []);
  return (
    <dialog
      ref={root}
      class={`modal ${name}`}
      aria-label={title}
      onCancel={closeDialog}
      onPointerDown={(event) => event.target === root.current && closeDialog()}
    >
      <div class="modal-body">
        {!isBare && (
          <div class="modal-head">
            <h2>{title}</h2>
            <button type="button" class="ghost icon" aria-label="Close" onClick={closeDialog}>
              <Icon name="close" />
            </button>
          </div>
        )}
        {children}
      </div>
    </dialog>
  );
}

interface FormProps extends Props {
  /** The label of the button that accepts. */
  readonly action: string;
  readonly isReady: boolean;
  readonly onAccept: () => void;
}

/** A dialog that asks for something, and closes when it is accepted. */
export function FormDialog(props: FormProps): JSX.Element {
  const { title, class: name = "rename", action, isReady, onAccept, children } = props;

  function accept(event: Event): void {
    event.preventDefault();
    if (!isReady) return;
    closeDialog();
    onAccept();
  }

  /** Enter in a closed list would only open it. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter" && event.target instanceof HTMLSelectElement) accept(event);
  }

  return (
    <Dialog title={title} class={name}>
      <form onSubmit={accept} onKeyDown={onKeyDown}>
        {children}
        <div class="modal-buttons">
          <button type="button" onClick={closeDialog}>Cancel</button>
          <button type="submit" class="primary" disabled={!isReady}>{action}</button>
        </div>
      </form>
    </Dialog>
  );
}
