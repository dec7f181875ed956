import assert from "node:assert/strict";
import { serve, type ServeOptions, type Server } from "../../library/serve/serve.ts";
import { IAC, OPTION, WONT } from "../../lines/telnet/codes.ts";
import greeter from "./fixtures/greeter.ts";
import { dialled, greet, logged, press, served, type Socket, socketTo, until } from "./support.ts";

async function healthOf(server: Server): Promise<[number, unknown]> {
  const response = await fetch(`http://127.0.0.1:${server.ports.health}/health`);
  return [response.status, await response.json()];
}

Deno.test("a full host says so, and has room again when a session ends", async () => {
  await using server = await served({ health: 0, limits: { sessions: 1 } });
  await using first = await dialled(server.ports.telnet);
  await first.waitFor("Name");
  await using second = await dialled(server.ports.telnet);
  await second.waitFor("the host is full");
  assert.deepEqual(await healthOf(server), [503, { status: "full", sessions: 1 }]);

  press(first, "F4");
  await until("room", () => server.sessions === 0);
  assert.deepEqual(await healthOf(server), [200, { status: "ok", sessions: 0 }]);
  await using third = await dialled(server.ports.telnet);
  await greet(third, "Ada");
});

Deno.test("an idle session is ended, and its operator is told why", async () => {
  await using server = await served({ limits: { idleSeconds: 0.3 } });
  await using operator = await dialled(server.ports.telnet);
  await operator.waitForExit();
  await operator.waitFor("idle for too long");
  await logged(server.log, { event: "close", reason: "idle" });
});

Deno.test("a closing server takes no calls, and lets its sessions finish", async () => {
  await using server = await served();
  await using operator = await dialled(server.ports.telnet);
  await operator.waitFor("Name");
  const closed = server.close(600);
  await assert.rejects(dialled(server.ports.telnet), /cannot reach/);
  await greet(operator, "Ada");
  press(operator, "F4");
  await closed;
  await logged(server.log, { event: "close", reason: "the application ended" });
});

Deno.test("a closing server waits for a caller that is still negotiating", async () => {
  await using server = await served();
  using socket = await socketTo(server.ports.telnet);
  await until("the opening", () => socket.heard);
  server.close(600);
  socket.send(IAC, WONT, OPTION.terminalType);
  await socket.hear("Name");
});

Deno.test("a server with a health port takes calls until its balancer can have noticed", async () => {
  await using server = await served({ health: 0 });
  server.close(600);
  const [health, dialling] = [healthOf(server), dialled(server.ports.telnet)];
  await using operator = await dialling;
  assert.equal((await health)[0], 503);
  await greet(operator, "Ada");
  assert.deepEqual(await healthOf(server), [503, { status: "draining", sessions: 1 }]);
});

Deno.test("sessions that outstay the drain are told, and calls that never began are cut", async () => {
  await using server = await served({ limits: { drainSeconds: 0.05 } });
  await using operator = await dialled(server.ports.telnet);
  await operator.waitFor("Name");
  using silent = await socketTo(server.ports.telnet);
  await until("the opening", () => silent.heard);
  await server.close();
  await operator.waitFor("shutting down");
  await until("the host to hang up", () => silent.closed);
});

Deno.test("a port in use is explained, and frees the ports bound before it", async () => {
  await using server = await served();
  const taken = server.ports.telnet;
  await assert.rejects(served({ health: taken }), /cannot serve health .* the port is in use/);
});

Deno.test("a slip in the options is refused with the way out", async () => {
  const slips: [unknown, RegExp][] = [
    [{}, /no line to serve/],
    [{ telent: 23 }, /did you mean "telnet"/],
    [{ telnet: "23" }, /from 0 to 65535/],
    [{ telnet: 0, limits: { idle: 5 } }, /no limit "idle"/],
    [{ telnet: 0, limits: { sessions: NaN } }, /give a number/],
    [{ telnet: 0, messages: { idel: "" } }, /did you mean "idle"/],
    [{ ssh: 0, authenticate: "yes" }, /not a function/],
    [{ telnet: 0, codePage: 9 }, /no code page "9"/],
    [{ telnet: 0, model: "xtrem" }, /did you mean "xterm"/],
  ];
  for (const [options, message] of slips) {
    await assert.rejects(serve(options as ServeOptions, greeter), message);
  }
});

Deno.test("one address gets only its share of the sessions, but loopback has no limit", async () => {
  await using server = await served({ proxy: true, limits: { sessions: 4 } });
  async function callFrom(address: string, hears: string): Promise<Socket> {
    const socket = await socketTo(server.ports.telnet);
    socket.send(`PROXY TCP4 ${address} 192.0.2.1 51000 23\r\n`, IAC, WONT, OPTION.terminalType);
    await socket.hear(hears);
    return socket;
  }
  {
    using _first = await callFrom("192.0.2.7", "Name");
    using _second = await callFrom("192.0.2.7", "Name");
    using _third = await callFrom("192.0.2.7", "your address has too many sessions");
    using _other = await callFrom("192.0.2.8", "Name");
  }
  await until("the lines to drop", () => server.sessions === 0);
  using lines = new DisposableStack();
  for (const address of ["192.0.2.7", "127.0.0.1", "127.0.0.1", "127.0.0.1"]) {
    lines.use(await callFrom(address, "Name"));
  }
});

Deno.test("the server's own words to operators can be replaced, with the session's", async () => {
  const messages = { hostFull: "Alles besetzt", unusedKey: "{key} geht hier nicht" };
  await using server = await served({ messages, limits: { sessions: 1 } });
  await using first = await dialled(server.ports.telnet);
  await first.waitFor("Name");
  await first.press("F9");
  await first.waitFor("F9 geht hier nicht");
  await using second = await dialled(server.ports.telnet, "ibm-3278");
  await second.waitFor("Alles besetzt");
});
