/** What the user has chosen in the overview. It outlasts a visit to a form. */
import { computed, signal } from "@preact/signals";
import { folderOf } from "../../../engine/form/file_name.ts";
import { formNames, shown } from "./workspace.ts";

export const filter = signal("");
export const selected = signal<ReadonlySet<string>>(new Set());
export const wantedFolder = signal("");

/** Every subfolder that holds a form at any depth, with how many. */
export const folders = computed((): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>();
  for (const name of formNames.value) {
    const parts = name.split("/");
    for (let depth = 1; depth < parts.length; depth++) {
      const folder = parts.slice(0, depth).join("/");
      counts.set(folder, (counts.get(folder) ?? 0) + 1);
    }
  }
  return counts;
});

/** The subfolder that the folder's views keep to, if any. */
export const chosenFolder = computed(() =>
  folders.value.has(wantedFolder.value) ? wantedFolder.value : ""
);

/** Where a new or imported form goes. */
export const currentFolder = computed(() =>
  shown.value.name === undefined ? chosenFolder.value : folderOf(shown.value.name)
);

export function isInChosenFolder(name: string): boolean {
  return chosenFolder.value === "" || name.startsWith(`${chosenFolder.value}/`);
}

export function matchingWords(names: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(" ");
  return names.filter((name) => words.every((word) => name.toLowerCase().includes(word)));
}
