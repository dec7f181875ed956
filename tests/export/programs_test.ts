/** Exported code as a user's program meets it: several forms, a bad line, and other systems. */
import * as fc from "fast-check";
import assert from "node:assert/strict";
import { join } from "node:path";
import { valueOf } from "../../engine/form/field_text.ts";
import { ruleMessage } from "../../engine/form/rule_messages.ts";
import { layOut } from "../../engine/form/layout.ts";
import { brokenRule } from "../../engine/form/rules.ts";
import type { Form } from "../../engine/form/schema.ts";
import { initialOf } from "../../engine/session/values.ts";
import type { BlockInput, ReplyGrammar } from "../../engine/terminals/conversation.ts";
import type { Model } from "../../engine/terminals/model.ts";
import { decodeReply, GarbledReply } from "../../engine/terminals/reply.ts";
import { type ByteString, toBytes } from "../../engine/text/bytes.ts";
import { testWith } from "../support/programs.ts";
import { act, type Action, key, showing } from "./compare.ts";
import { column, EVERY_RULE, FAMILY_MODELS, SAVE_AND_CANCEL, TANDEM } from "./forms.ts";
import { Build, fixture, type Host, LANGUAGES, TOOLS } from "./host.ts";

/** `register` is a keyword of C, and `order` one of COBOL. */
const REGISTER: Form = {
  name: "register",
  keys: SAVE_AND_CANCEL,
  items: [
    { kind: "text", row: 1, col: 2, text: "Who are you?" },
    ...column({ name: "site" }, { name: "name" }),
  ],
};
const ORDER: Form = {
  name: "order",
  keys: SAVE_AND_CANCEL,
  items: column({ name: "clerk", protected: true }, { name: "qty", repeat: { count: 2 } }),
};

const [SAVE, CANCEL] = ["F1", "F4"].map(key);
const GARBLED = "did not arrive whole";
/** Keeps the wait for the rest of a cut-short reply brief, yet long enough for a busy machine. */
const IMPATIENT = "-DBF_PATIENCE=1500";

const conversationOf = (model: Model, form: Form) => model.driver.conversation(layOut(form));

function perform(host: Host, model: Model, ...actions: Action[]): void {
  for (const action of actions) act(host.emulator, model, action);
}

/** Changes the reply that holds `typed`, and frames it soundly again if the line has framing. */
function spoilReply(host: Host, model: Model, typed: string, spoiled: ByteString): void {
  const { framing } = conversationOf(model, REGISTER);
  host.tamper = (bytes) => {
    if (!bytes.includes(typed)) return bytes;
    host.tamper = (later) => later;
    const changed = bytes.replace(typed, () => spoiled);
    if (!framing) return changed;
    const check = [...typed + spoiled, bytes.at(-1)!].reduce(
      (sum, one) => sum ^ one.charCodeAt(0),
      0,
    );
    return changed.slice(0, -1) + String.fromCharCode(check);
  };
}

async function survivesBadReplies(build: Build): Promise<void> {
  const { model } = build;
  await using host = build.start();
  await showing(host, model, REGISTER, "Who are you?");
  const retry = async (): Promise<void> => {
    perform(host, model, "xyz", SAVE);
    // A repaint takes away what was typed.
    await host.until(() => assert.ok(host.written.includes("Who")));
    await showing(host, model, REGISTER, GARBLED);
  };
  for (const spoiled of ["123456789", "x".repeat(100_000), "x\x07z"]) {
    spoilReply(host, model, "xyz", spoiled);
    await retry();
  }
  host.tamper = (bytes) => bytes.replace(/(?<=x)yz[^]*/, "");
  await retry();
  perform(host, model, "abc", SAVE);
  assert.equal((await host.ending()).stderr, "key=F1\nsite=abc\nname=\n");
}

async function asksForABadBlockAgain(build: Build): Promise<void> {
  await using host = build.start();
  await showing(host, TANDEM, REGISTER, "Who are you?");
  host.tamper = (bytes) => {
    if (bytes.includes("xyz")) host.tamper = (later) => later;
    return bytes.replace("xyz", "xyy");
  };
  perform(host, TANDEM, "xyz", SAVE);
  assert.equal((await host.ending()).stderr, "key=F1\nsite=xyz\nname=\n");
}

async function survivesNoise(build: Build): Promise<void> {
  await using host = build.start();
  await showing(host, build.model, REGISTER, "Who are you?");
  const noise = fc.constantFrom(
    ..."\x1b\x1b\x1b[[O;1~a \t\b\x7f\x01\x02\x03\x06\x11\xc3\xe2\x80\xff",
  );
  host.send((await fc.sample(noise, { seed: 1, numRuns: 5000 })).join(""));
  await host.hangUp();
  assert.match((await host.ending()).stderr, /^(the line to the terminal dropped\n$|key=)/);
}

async function asksTwoForms(build: Build): Promise<void> {
  const { model, language } = build;
  build.useMain(Deno.readTextFileSync(fixture(`two_forms.${language.slice(0, 3)}`)));
  await build.make();
  await using host = build.start();
  await showing(host, model, REGISTER, "Who are you?");
  perform(host, model, SAVE);
  await host.until(() => assert.ok(host.written.includes("No such")));
  assert.ok(!host.written.includes("Who"), "the form on show was painted again");
  await showing(host, model, REGISTER, "No such [2J user");
  perform(host, model, "ann", SAVE);
  await showing(host, model, ORDER, "42");
  perform(host, model, "7", CANCEL);
  assert.equal((await host.ending()).stderr, "cancelled 7 42é\n");
}

/** Each kind of block terminal, and one of those that the host edits for. */
const MODELS = FAMILY_MODELS.filter((model) =>
  conversationOf(model, REGISTER).input.kind === "block" || model.id === "xterm"
);

for (const language of LANGUAGES) {
  for (const model of MODELS) {
    testWith(TOOLS[language], `${language} holds up in use on ${model.id}`, async (t) => {
      using build = new Build(language, model, [REGISTER, ORDER, EVERY_RULE], IMPATIENT);
      await build.make();
      const { input, framing } = conversationOf(model, EVERY_RULE);
      if (framing) {
        await t.step(
          "a block with a bad check is asked for again",
          () => asksForABadBlockAgain(build),
        );
      }
      if (input.kind === "block") {
        await t.step("a bad reply repaints and asks again", () => survivesBadReplies(build));
      } else {
        await t.step("a tty is raw only while it asks", async () => {
          await build.run("cc", "-o", "on_a_tty", fixture("on_a_tty.c"));
          const report = await build.run(join(build.path, "on_a_tty"));
          assert.equal(report, "asking: raw\nstopped: cooked\n");
        });
      }
      await t.step("noise and a hang-up overrun nothing", () => survivesNoise(build));
      await t.step("a program of the user's asks two forms", () => asksTwoForms(build));
      if (language === "c" && input.kind === "block") {
        await t.step("it decodes as the framework does", () => decodesAsTheFramework(build, input));
      }
    });
  }
}

/** A reply with these texts in the first inputs. */
function replyWith(grammar: ReplyGrammar, texts: readonly string[]): ByteString {
  const body = grammar.kind === "addressed"
    ? texts.map((text, i) => grammar.addresses[i] + text).join("")
    : grammar.order.map((index = -1) => texts[index] ?? "").join(grammar.separator);
  return grammar.start + body + grammar.end;
}

/** What `fixtures/decode.c` should print. */
function verdictOn(grammar: ReplyGrammar, reply: ByteString): string {
  const layout = layOut(EVERY_RULE);
  const values = layout.slots.map(initialOf);
  try {
    for (const [slot, { text }] of decodeReply(grammar, layout, reply)) {
      values[slot.index] = valueOf(slot.field, text);
    }
  } catch (error) {
    if (error instanceof GarbledReply) return "||garbled";
    throw error;
  }
  const faults = layout.slots.flatMap(({ field, index }) => {
    const rule = brokenRule(field, values[index]);
    return rule ? [ruleMessage(field, rule)] : [];
  });
  return `${values[0]}|${values[1]}|${faults[0] ?? "valid"}`;
}

async function decodesAsTheFramework(build: Build, input: BlockInput): Promise<void> {
  const replies = await fc.sample(arbitraryReply(input), { seed: 1, numRuns: 1500 });
  build.useMain(Deno.readTextFileSync(fixture("decode.c")));
  await build.make();
  const file = replies.map((reply) => `${reply.length}:${reply}`).join("");
  Deno.writeFileSync(join(build.path, "replies.bin"), toBytes(file));
  const verdicts = (await build.run(join(build.path, "main"))).trimEnd().split("\n");
  assert.deepEqual(verdicts, replies.map((reply) => verdictOn(input.reply, reply)));
  assert.ok(new Set(verdicts.map((verdict) => verdict.split("|")[2])).size >= 7);
}

/** Sound, cut short at any byte, or with a piece put in. */
function arbitraryReply({ reply }: BlockInput): fc.Arbitrary<ByteString> {
  const text = (characters: string, maxLength: number): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...characters), maxLength });
  const texts = fc.tuple(
    fc.oneof(fc.constant("1234"), text("12 x", 5)),
    text("0011.,+- ", 9),
    fc.constantFrom("", "ea", "EA ", " EA", "cup"),
  );
  const pieces = fc.constantFrom(...reply.filler, "\0", "\t", "\x1b", "x", reply.start);
  return fc.tuple(texts, fc.nat(40), fc.nat(3), pieces).map(([some, at, fault, piece]) => {
    const whole = replyWith(reply, some);
    if (fault > 1) return whole;
    return whole.slice(0, at) + (fault ? piece + whole.slice(at) : "");
  });
}
