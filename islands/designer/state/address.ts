/** The address bar and the tab's title name the form or the view, and the model. */
import { effect } from "@preact/signals";
import { notice } from "./overlays.ts";
import { chooseModel, model } from "./models.ts";
import { lastOpened } from "./preferences.ts";
import {
  activeEditor,
  FOLDER_VIEWS,
  folderView,
  formNames,
  inTurn,
  refreshList,
  showAnyOf,
  shown,
} from "./workspace.ts";

export function addressOf(place: { form: string } | { view: string } | undefined): string {
  return `?${new URLSearchParams({ ...place, model: model.value.id })}`;
}

export function followAddress(): void {
  addEventListener("popstate", openAddress);
  openAddress();
  effect(() => {
    const { kind, name } = shown.value;
    if (kind === "loading") return;
    const view = folderView.value;
    const query = new URLSearchParams(location.search);
    const left = query.get("view") ?? formNames.peek().find((one) => one === query.get("form"));
    const isVisit = left !== undefined && left !== (view ?? name);
    const address = addressOf(view ? { view } : name === undefined ? undefined : { form: name });
    history[isVisit ? "pushState" : "replaceState"](null, "", address);
    if (!view) lastOpened.value = name ?? "";
  });
  effect(() => {
    const mark = activeEditor.value?.isDirty.value ? "• " : "";
    document.title = shown.value.name ? `${mark}${shown.value.name} · blockform` : "blockform";
  });
}

function openAddress(): void {
  const query = new URLSearchParams(location.search);
  const [name, wantedModel] = [query.get("form"), query.get("model")];
  inTurn(async () => {
    await refreshList();
    const kind = FOLDER_VIEWS.find((one) => one === query.get("view"));
    if (kind) shown.value = { kind };
    else await showAnyOf(name ?? lastOpened.value);
    if (wantedModel) await chooseModel(wantedModel);
    if (name && name !== shown.value.name) {
      notice.value = { text: `There is no form “${name}”.`, isError: true };
    }
  });
}
