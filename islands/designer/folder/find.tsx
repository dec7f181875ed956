/** Finds a name or a wording in every form, and replaces it in many as one step. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useFocusAtFirst } from "../controls/focus.ts";
import { useGrowing } from "../controls/growing.tsx";
import { rove } from "../controls/roving.ts";
import { Segments } from "../controls/segments.tsx";
import { find, replaceIn, SCOPES, type Search } from "../editing/search.ts";
import { allForms } from "../state/contents.ts";
import { rewriteForms } from "../state/folder_changes.ts";
import { isInChosenFolder } from "../state/overview.ts";
import { counted } from "../state/wording.ts";
import { formNames, inTurn } from "../state/workspace.ts";
import { type Found, FoundInForm } from "./found.tsx";

const FORMS_AT_ONCE = 12;
const OPTIONS = { matchesCase: "Match case", isWhole: "Whole name or text" } as const;

// These outlast a visit to a form that was found.
const search = signal<Search>({ text: "", scope: "all", matchesCase: false, isWhole: false });
/** Undefined until the user asks to replace, since an empty one deletes what is found. */
const replacement = signal<string | undefined>(undefined);
const spared = signal<ReadonlySet<string>>(new Set());

export function Find(): JSX.Element {
  const { forms, isComplete } = allForms.value;
  const found = [...forms].flatMap(([name, form]): Found[] => {
    const spots = isInChosenFolder(name) ? find(form, search.value) : [];
    return spots.length > 0 ? [{ name, form, spots }] : [];
  });
  const [listed, end] = useGrowing(found, FORMS_AT_ONCE, JSON.stringify(search.value));
  const unread = formNames.value.length - forms.size;
  return (
    <main class="folder-view">
      <SearchBar />
      <div class="folder-bar">
        <input
          aria-label="Replace with"
          placeholder="Replace with"
          spellcheck={false}
          value={replacement.value ?? ""}
          onInput={(event) => replacement.value = event.currentTarget.value}
        />
        <ReplaceButton
          found={isComplete ? found.filter(({ name }) => !spared.value.has(name)) : []}
        />
        <p class="muted" role="status">
          {search.value.text === "" ? `${counted(forms.size, "form")} to search` : summaryOf(found)}
          {unread > 0 && (isComplete ? `; ${unread} cannot be read` : `; reading ${unread} more`)}
        </p>
      </div>
      <div class="folder-body" onKeyDown={(event) => rove(event, "li button")}>
        {listed.map((one) => (
          <FoundInForm
            key={one.name}
            {...one}
            search={search.value}
            replacement={replacement.value}
            isSpared={spared.value.has(one.name)}
            onSpare={() => spared.value = spared.value.symmetricDifference(new Set([one.name]))}
          />
        ))}
        {end}
      </div>
    </main>
  );
}

function SearchBar(): JSX.Element {
  function change(part: Partial<Search>): void {
    search.value = { ...search.value, ...part };
    spared.value = new Set();
  }

  return (
    <div class="folder-bar">
      <input
        type="search"
        ref={useFocusAtFirst()}
        aria-label="Find"
        placeholder="A field, a label, a key or an include"
        spellcheck={false}
        value={search.value.text}
        onInput={(event) => change({ text: event.currentTarget.value })}
      />
      <Segments
        label="Look in"
        options={SCOPES}
        value={search.value.scope}
        onChange={(scope) => change({ scope })}
      />
      {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((option) => (
        <label key={option}>
          <input
            type="checkbox"
            checked={search.value[option]}
            onChange={(event) => change({ [option]: event.currentTarget.checked })}
          />
          {OPTIONS[option]}
        </label>
      ))}
    </div>
  );
}

function ReplaceButton({ found }: { readonly found: readonly Found[] }): JSX.Element {
  const [wanted, by] = [search.value, replacement.value];

  function replace(): void {
    const report = `Replaced “${wanted.text}” with “${by}” in ${counted(found.length, "form")}.`;
    const names = found.map(({ name }) => name);
    replacement.value = undefined;
    inTurn(() => rewriteForms(names, (form) => replaceIn(form, wanted, by!), report));
  }

  return (
    <button
      type="button"
      class="primary"
      disabled={by === undefined || found.length === 0}
      onClick={replace}
    >
      Replace in {counted(found.length, "form")}
    </button>
  );
}

function summaryOf(found: readonly Found[]): string {
  const count = found.reduce((sum, { spots }) => sum + spots.length, 0);
  return `${counted(count, "match", "matches")} in ${counted(found.length, "form")}`;
}
