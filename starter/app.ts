import { loadForm, type Terminal } from "blockform";

const visitorForm = loadForm(new URL("visitor.form.json", import.meta.url));

/** Who has each badge. All callers share it; a real application would use a database. */
const holders = new Map<string, string>();

/** Each terminal that calls gets a run of this. */
export default async function visitorsBook(terminal: Terminal): Promise<void> {
  for (let message = "";;) {
    const { key, values } = await terminal.ask(visitorForm, {
      message,
      validate({ badge }) {
        const holder = holders.get(String(badge));
        return holder ? { badge: `${holder} has that badge` } : undefined;
      },
    });
    if (key === "F4") return;
    holders.set(String(values.badge), String(values.name));
    message = `Welcome, ${values.name}`;
  }
}
