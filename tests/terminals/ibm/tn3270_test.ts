/** Real s3270 on the server's own ports. */
import assert from "node:assert/strict";
import { variantOf } from "../../../engine/terminals/model.ts";
import { byteStringOf } from "../../../engine/terminals/pieces.ts";
import { modelNamed } from "../../../engine/terminals/registry.ts";
import { logged, served, until } from "../../lines/support.ts";
import { testWith } from "../../support/programs.ts";
import { S3270 } from "./s3270.ts";
import { record, terminalAfter } from "./support.ts";

function formOf(size) {
  return {
    name: "corner",
    size,
    items: [
      { kind: "box", row: 2, col: 2, rows: 3, cols: 20, color: "red" },
      { kind: "field", name: "name", row: size.rows, col: size.cols - 9, length: 8 },
    ],
  };
}

/** Asks a form as large as the terminal says that it is. */
function corner(answers) {
  return async (terminal) => {
    const { key, values } = await terminal.ask(formOf(terminal.size));
    answers.push([key, values.name]);
  };
}

async function connected(port, ...args) {
  const client = new S3270(...args);
  await client.run(`Connect(127.0.0.1:${port})`);
  await client.waitFor("┌─");
  return client;
}

testWith(["s3270"], "s3270 gets the size and the colour that it reports", async () => {
  const answers = [];
  await using server = await served({}, corner(answers));
  const terminals = [
    [["-model", "3278-2"], "ibm-3278", 24, 80],
    [["-model", "3279-3"], "ibm-3279", 32, 80],
    [["-model", "3279-4"], "ibm-3279", 43, 80],
    [["-model", "3278-5"], "ibm-3278", 27, 132],
    [["-model", "3279-3", "-tn", "IBM-3278-3-E"], "ibm-3279", 32, 80],
    [["-model", "3279-2", "-tn", "IBM-3279-2-E@DESK01"], "ibm-3279", 24, 80],
    [["-model", "3279-2", "-oversize", "100x50"], "ibm-3279", 50, 100],
  ];
  for (const [args, model, rows, cols] of terminals) {
    await using client = await connected(server.ports.telnet, ...args);
    await logged(server.log, { event: "open", model });
    const screen = await client.screen();
    assert.deepEqual([screen.length, screen[0].length], [rows, cols]);
    const { data } = await client.run("ReadBuffer()");
    assert.equal(data.join().includes("42=f2"), model === "ibm-3279");
    await client.type("Zoë [1]");
    await client.press("F3");
    assert.deepEqual(await until("the answer", () => answers.pop()), ["F3", "Zoë [1]"]);
  }
});

Deno.test("a survey's answer gives the size and the colour, and a senseless one neither", () => {
  const { survey } = modelNamed("IBM-DYNAMIC");
  const [answer] = terminalAfter("IBM-3278-5-E", byteStringOf(survey.question)).sent;
  assert.equal(survey.traitsIn(answer.slice(0, -1)), undefined);
  assert.deepEqual(survey.traitsIn(answer), { size: { rows: 27, cols: 132 }, color: false });
  const usableAreaAlone = record(0x88, 0, 10, 0x81, 0x81, 1, 0, 0, 100, 0, 50);
  assert.deepEqual(survey.traitsIn(usableAreaAlone).size, { rows: 50, cols: 100 });
  const huge = record(0x88, 0, 17, 0x81, 0xa6, Array(9).fill(0), 0, 200, 0, 200);
  for (const senseless of [record(), record(0x7d), record(0x88, 0xff, 0xff, 0x81, 0xa6), huge]) {
    assert.deepEqual(survey.traitsIn(senseless), { size: undefined, color: false });
  }
});

Deno.test("a 3278 that proves to have colour is a 3279, unless colour is turned off", () => {
  const claimed = modelNamed("IBM-3278-3-E");
  const question = byteStringOf(claimed.survey.question);
  const surveyed = (type) =>
    variantOf(claimed, claimed.survey.traitsIn(terminalAfter(type, question).sent[0]));
  assert.equal(surveyed("IBM-3278-3-E"), claimed);
  assert.equal(surveyed("IBM-3279-3-E"), modelNamed("IBM-3279-3-E"));
  const plain = variantOf(surveyed("IBM-3279-3-E"), { color: false });
  assert.equal(plain.driver.features().color.level, "approximated");
  assert.deepEqual([modelNamed("IBM-3278-3").survey, modelNamed("IBM-3277-2").id], [
    undefined,
    "ibm-3278",
  ]);
});

testWith(["s3270"], "s3270 and the server agree on a code page", async () => {
  const answers = [];
  await using server = await served({ codePage: "1141" }, corner(answers));
  await using client = await connected(server.ports.telnet, "-codepage", "cp1141");
  await client.type("Größe €@");
  await client.press("Enter");
  assert.deepEqual(await until("the answer", () => answers.pop()), ["Enter", "Größe €@"]);
});

testWith(
  ["s3270"],
  "s3270 keeps its typing through Attn and a PA key, and its form through Clear",
  async () => {
    const answers = [];
    await using server = await served({}, corner(answers));
    await using client = await connected(server.ports.telnet);
    await client.type("Ada");
    await client.press("Attn");
    await client.press("PA1");
    await client.waitFor("PA1");
    await client.press("Clear");
    await client.waitFor("Ada");
    await client.press("Enter");
    assert.deepEqual(await until("the answer", () => answers.pop()), ["Enter", "Ada"]);
  },
);

testWith(["s3270"], "s3270 is told in its own code that the application failed", async () => {
  await using server = await served({}, () => Promise.reject(new Error("broken")));
  await using client = new S3270();
  await client.attempt(`Connect(127.0.0.1:${server.ports.telnet})`);
  await until("last words", async () => (await client.screen())[0].includes("application failed"));
});
