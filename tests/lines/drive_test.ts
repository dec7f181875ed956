import assert from "node:assert/strict";
import { Driving } from "../../cli/driving.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { RemoteOperator } from "../../library/remote_operator.ts";
import { served, until } from "./support.ts";

async function drive(...requests: object[]): Promise<Record<string, unknown>[]> {
  const driving = new Driving();
  const answers = [];
  for (const request of requests) answers.push(await driving.answer(JSON.stringify(request)));
  driving.close();
  return answers;
}

Deno.test("drive connects, and a fresh terminal drops the line", async () => {
  await using server = await served();
  const answers = await drive(
    { open: "tandem-6530" },
    { connect: `telnet://127.0.0.1:${server.ports.telnet}` },
    { waitFor: "Name" },
    { type: "Ada" },
    { key: "F1" },
    { waitFor: "Hello, Ada", show: true },
    { open: "xterm" },
  );
  assert.deepEqual(answers.filter(({ ok }) => !ok), []);
  assert.match((answers[5].screen as string[])[6], /^ {4}Hello, Ada +$/);
  await until("the line to drop", () => server.sessions === 0);
});

Deno.test("drive runs a program, and gives its exit status and standard error", async () => {
  const script = 'printf "Ready on $TERM"; echo "got $(head -c 3)" >&2; exit 7';
  const answers = await drive(
    { open: "xterm" },
    { exec: ["sh", "-c", script] },
    { waitFor: "Ready on xterm" },
    { type: "abc" },
    { waitForExit: true },
    { waitFor: "More" },
  );
  assert.deepEqual(answers[4], { ok: true, sent: "", bell: false, exit: 7, stderr: "got abc\n" });
  assert.match(String(answers[5].error), /"More" does not show, .* status 7; .*got abc/);
});

Deno.test("drive explains a line that it cannot make, and keeps its terminal", async () => {
  const server = await served();
  await server.close();
  const [early, , , ...answers] = await drive(
    { exec: ["true"] },
    { open: "xterm" },
    { host: "kept" },
    { connect: "localhost" },
    { connect: `telnet://127.0.0.1:${server.ports.telnet}` },
    { exec: [] },
    { exec: ["no such program"] },
    { waitForExit: true },
    { waitFor: "absent" },
    { waitFor: "kept" },
  );
  assert.match(String(early.error), /no terminal is open/);
  const faults = [
    /no address of a host/,
    /cannot reach/,
    /takes a/,
    /cannot run/,
    /no program/,
    /not show/,
  ];
  faults.forEach((fault, index) => assert.match(String(answers[index].error), fault));
  assert.equal(answers.at(-1)!.ok, true);
});

Deno.test("a wait gives up when its time is out", async () => {
  const terminal = await RemoteOperator.dial(
    { scheme: "program", argv: ["cat"] },
    modelNamed("xterm"),
    { waitSeconds: 0.2 },
  );
  await assert.rejects(terminal.waitFor("Name"), /does not show after 0.2 s/);
  await assert.rejects(terminal.waitForExit(), /still running/);
  terminal.close();
  await until("the program to end", () => terminal.waitForExit().catch(() => undefined));
});

Deno.test("drive fills and reads by label, and repeats no faulty request", async () => {
  await using server = await served();
  const answers = await drive(
    { open: "prime-pt250", connect: `telnet://127.0.0.1:${server.ports.telnet}`, waitFor: "Name" },
    { fill: { Name: "Ada" }, read: "Name" },
    { key: "F1", waitFor: "Hello, Ada", read: ["Name"] },
    { read: "Nmae" },
    { open: "xterm", connect: `telnet://127.0.0.1:${server.ports.telnet}`, read: "Name" },
    { type: "Grace", read: "Name" },
    { open: "tandem-6530", connect: `telnet://127.0.0.1:${server.ports.telnet}`, waitFor: "Name" },
    { key: "Enter" },
  );
  assert.deepEqual([answers[4].value, answers[5].value, answers[7].ok], ["", "Grace", true]);
  assert.equal(answers[1].value, "Ada");
  assert.deepEqual(answers[2].values, { Name: "" });
  assert.match(String(answers[3].error), /did you mean "Name"/);
  const { error } = await new Driving().answer('{"password": engine}');
  assert.equal(error, "the request is not valid JSON");
});
