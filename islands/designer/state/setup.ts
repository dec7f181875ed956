/** What the server put in the page. */

interface Titled {
  readonly id: string;
  readonly title: string;
}

interface Setup {
  readonly folder: string;
  readonly targets:
    readonly (Titled & { readonly models: string[]; readonly usualModel: string })[];
  /** Those that can be imported. */
  readonly formats: readonly string[];
  readonly families: readonly (Titled & { readonly models: readonly Titled[] })[];
}

export const ROOT = document.getElementById("app")!;
export const SETUP: Setup = JSON.parse(ROOT.dataset.props!);
