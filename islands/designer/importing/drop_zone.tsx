import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../controls/icon.tsx";
import { model } from "../state/models.ts";
import { importFiles } from "./import.tsx";

/** Takes files dropped anywhere on the page. */
export function DropZone(): JSX.Element | null {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
      if (event.type === "drop") importFiles([...event.dataTransfer.files]);
    }
    const types = ["dragover", "dragleave", "drop"] as const;
    types.forEach((type) => addEventListener(type, onDrag));
    return () => types.forEach((type) => removeEventListener(type, onDrag));
  }, []);
  if (!isOver) return null;
  return (
    <div class="drop-zone">
      <Icon name="upload" />
      <strong>Drop to import</strong>
      <p>
        BMS maps, SCREEN COBOL, copybooks, DDL, text mock-ups, form files, or a stream for the{" "}
        {model.value.title}
      </p>
    </div>
  );
}
