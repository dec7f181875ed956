/** The lengths of streams, against the manuals' own and against the text that they carry. */
import { type Form, loadForm, testApplication } from "../mod.ts";
import { compile } from "../engine/session/compile.ts";
import { Loopback } from "../engine/session/loopback.ts";
import type { Model } from "../engine/terminals/model.ts";
import { modelNamed, MODELS } from "../engine/terminals/registry.ts";
import { lengthOf } from "../engine/terminals/pieces.ts";
import * as tandemManual from "../tests/terminals/tandem/manual_example.ts";
import * as xlManual from "../tests/terminals/xl/manual_example.ts";
import type { Figure } from "./figure.ts";
import { LIKE_PAIRS, paintAfter, SCREENS } from "./screens.ts";

const ALLOWANCE = 32;
const [SIGN_ON, ORDER] = SCREENS;
const CUSTOMER = "30077001";

export default async function (): Promise<Figure[]> {
  return [
    againstManual("item-entry", "tandem-6520", tandemManual.MANUAL_PAINT),
    againstManual("xl-example", "xl-ambassador", xlManual.MANUAL_PAINT),
    ...MODELS.map(oneValue),
    await pageSwitch(modelNamed("tandem-6530")),
    ...["xl-ambassador", "prime-pt250"].map(modelNamed).flatMap(betweenLikeForms),
    ...await Promise.all(["xl-ambassador", "prime-pt250", "att-610", "xterm"].map(popUp)),
  ];
}

function againstManual(name: string, model: string, manual: string): Figure {
  const form = loadForm(new URL(`../forms/${name}.form.json`, import.meta.url));
  const ours = lengthOf(compile(form, modelNamed(model)).filter(({ setup }) => !setup));
  return {
    what: `${name} on ${model}`,
    measured: `${ours} bytes, ${
      Math.round(100 * ours / manual.length)
    }% of the manual's ${manual.length}`,
    goal: "100% at most",
    met: ours <= manual.length,
  };
}

function oneValue(model: Model): Figure {
  const { form, values: since } = ORDER;
  const stream = compile(form, model, { since, values: { ...since, Customer: CUSTOMER } });
  return overhead(`One field's new value on ${model.id}`, lengthOf(stream));
}

/** All that the host writes on a telnet line, from the last form's answer to the unlock. */
async function pageSwitch(model: Model): Promise<Figure> {
  let written = 0;
  const loopback = new Loopback(model, { onWrite: (stream) => written += lengthOf(stream) });
  const { terminal } = loopback.session;
  for (const { form, values } of [ORDER, SIGN_ON]) {
    const asking = terminal.ask(form, { values });
    await loopback.settled();
    loopback.emulator.press("F1");
    await asking;
  }
  written = 0;
  terminal.ask(ORDER.form, { values: { ...ORDER.values, Customer: CUSTOMER } });
  await loopback.settled();
  loopback.session.drop();
  return overhead(`Back to a form in a page of ${model.id}`, written);
}

function betweenLikeForms(model: Model): Figure[] {
  return Object.entries(LIKE_PAIRS).map(([state, [from, to]]) => {
    const ours = lengthOf(paintAfter(model, [from, to]));
    const repaint = lengthOf(paintAfter(model, [to]));
    return {
      what: `To a like form, ${state}, on ${model.id}`,
      measured: `${ours} bytes, ${Math.round(100 * ours / repaint)}% of a repaint's ${repaint}`,
      goal: "50% at most",
      met: ours <= repaint / 2,
    };
  });
}

/** Beneath it every input is protected, and afterwards opened again, which is most of the cost. */
async function popUp(id: string): Promise<Figure> {
  const small: Form = {
    name: "look-up",
    size: { rows: 3, cols: 24 },
    keys: ORDER.form.keys,
    items: [{ kind: "field", name: "code", row: 2, col: 8, length: 6, video: ["underline"] }],
  };
  await using operator = await testApplication(async (terminal) => {
    for (;;) {
      await terminal.ask(ORDER.form, { values: ORDER.values });
      await terminal.ask(small, { over: true });
    }
  }, { model: id });
  const costOfKey = async (): Promise<number> => {
    const before = operator.bytes;
    await operator.press("F1");
    return operator.bytes - before;
  };
  const [opening, closing] = [await costOfKey(), await costOfKey()];
  const repaint = lengthOf(paintAfter(modelNamed(id), [ORDER]));
  return {
    what: `A pop-up over 44 inputs on ${id}`,
    measured: `${opening} bytes to open and ${closing} to close; a repaint is ${repaint}`,
    goal: "less than a repaint",
    met: Math.max(opening, closing) < repaint,
  };
}

function overhead(what: string, bytes: number): Figure {
  const extra = bytes - CUSTOMER.length;
  return {
    what,
    measured: `its text + ${extra} bytes`,
    goal: `+ ${ALLOWANCE} at most`,
    met: extra <= ALLOWANCE,
  };
}
