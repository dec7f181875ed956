/** A numbered list to choose from, a page at a time. */
import { fillMessage } from "../form/rule_messages.ts";
import type { Terminal } from "../session/terminal.ts";
import { fitText } from "../text/cells.ts";
import { GAP } from "./columns.ts";
import { messagesOf } from "./dialog_frame.ts";
import { INPUT, type ListOptions, ListPager } from "./list_pager.ts";

const NUMBER_WIDTH = 2;

/** Gives the row whose number the operator enters, or undefined after F4. F7 and F8 turn pages. */
export async function pagedList<Row, const Result = never>(
  terminal: Terminal,
  options: ListOptions<Row, Result>,
): Promise<Row | NoInfer<Result> | undefined> {
  const { choose, choice, chooseNumber, nothingToChoose } = messagesOf(terminal);
  const pager = new ListPager(terminal, options, {
    enter: choose,
    lead: { width: NUMBER_WIDTH, title: "" },
    footer: (width) => [fitText(choice).slice(0, width - NUMBER_WIDTH - GAP.length)],
    input: { length: NUMBER_WIDTH, type: "numeric" },
  });
  for (;;) {
    pager.arrange();
    const page = await pager.fetch();
    const count = page.rows.length;
    const hint = count === 0 ? nothingToChoose : fillMessage(chooseNumber, { count });
    const { key, values } = await pager.ask(page, {
      validate: ({ [INPUT]: number }) =>
        +number >= 1 && +number <= count ? undefined : { [INPUT]: hint },
    });
    const outcome = await pager.obey(key, page);
    if (outcome === "chosen") return page.rows[Number(values[INPUT]) - 1];
    if (outcome !== "goes on") return outcome.result;
  }
}
