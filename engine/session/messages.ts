/** All that the framework tells an operator. An application may replace any of it. */
import { InputError } from "../errors.ts";
import { quote } from "../form/problem.ts";
import { fillMessage, RULE_MESSAGES } from "../form/rule_messages.ts";
import { memoized } from "../memoized.ts";
import { suggest } from "../text/suggest.ts";

/** A word in braces is filled in. */
export const MESSAGES = {
  ...RULE_MESSAGES,

  garbled: "That did not arrive whole. Check the form and send it again.",
  unusedKey: "{key} is not used here",
  useKeys: "Use {keys}",
  failed: "The application failed, and this session has ended.",
  timedOut: "This session has timed out.",
  idle: "The session was idle for too long, and has ended.",
  shuttingDown: "The host is shutting down.",
  hostFull: "Sorry: the host is full. Try again later.",
  addressFull: "Sorry: your address has too many sessions. Try again later.",

  badCharacter: "That character cannot be used here",
  pasteTooLong: "There are no more fields to paste into",
  insertMode: "Insert mode",
  replaceMode: "Replace mode",

  page: "Page {page}",
  pageWithMore: "Page {page}, more",
  firstPage: "This is the first page",
  lastPage: "This is the last page",

  yes: "Yes",
  no: "No",
  choose: "Choose",
  proceed: "Proceed",
  back: "Back",
  previous: "Previous",
  next: "Next",
  choice: "Number",
  option: "Opt",
  nothingToShow: "Nothing to show",
  nothingToChoose: "There is nothing to choose; F4 goes back",
  chooseNumber: "Type a number from 1 to {count}",
  chooseOption: "Type one of {codes} beside a row",
};

export type Messages = Readonly<typeof MESSAGES>;

/** The messages with these in place of their own. Throws at one that there is no use for. */
export function messagesWith(own: Partial<Messages> | undefined): Messages {
  return own ? merged(own) : MESSAGES;
}

/** All the sessions of a server share one copy. */
const merged = memoized((own: Partial<Messages>): Messages => {
  const given = Object.entries(own).filter(([, text]) => text !== undefined);
  for (const [name, text] of given) {
    if (!Object.hasOwn(MESSAGES, name)) {
      const fix = suggest(name, Object.keys(MESSAGES));
      throw new InputError(`messages: there is no message ${quote(name)}; ${fix}`);
    }
    if (typeof text !== "string") throw new InputError(`messages: ${name} must be a string`);
  }
  return { ...MESSAGES, ...Object.fromEntries(given) };
});

/** Names a key that no form can use. */
export const OTHER_KEY = "That key";

export function unusedKeyMessage(key: string, messages: Messages = MESSAGES): string {
  return fillMessage(messages.unusedKey, { key });
}

export function pageMessage(page: number, hasMore: boolean, messages: Messages): string {
  return fillMessage(hasMore ? messages.pageWithMore : messages.page, { page });
}
