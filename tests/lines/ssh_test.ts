import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { promisify } from "node:util";
import { join } from "node:path";
import ssh2 from "ssh2";
import type { Credentials } from "../../library/serve/serve.ts";
import { loadHostKey } from "../../lines/ssh/host_key.ts";
import { KEY_EXCHANGES } from "../../lines/ssh/algorithms.ts";
import { parsePrivateKey } from "../../lines/ssh/private_key.ts";
import { BREAK, IAC, OPTION, WILL } from "../../lines/telnet/codes.ts";
import { testWith } from "../support/programs.ts";
import {
  byteString,
  dialledAt,
  greet,
  logged,
  press,
  running,
  scratchFolder,
  served,
  socketTo,
  spawned,
  until,
} from "./support.ts";

/** The tests share their host keys, since an RSA key takes a while to make. */
const KEYS = scratchFolder();
const HOST_KEY = join(KEYS.path, "keys", "host");
addEventListener("unload", () => KEYS[Symbol.dispose]());

function ssh(port: number | undefined, folder: string, ...options: string[]): string[] {
  const settings = [
    `UserKnownHostsFile=${join(folder, "known_hosts")}`,
    "StrictHostKeyChecking=accept-new",
    "IdentityAgent=none",
    "IdentitiesOnly=yes",
    "NumberOfPasswordPrompts=1",
    ...options.some((one) => one.startsWith("IdentityFile")) ? [] : ["PubkeyAuthentication=no"],
    ...options,
  ];
  const flags = settings.flatMap((setting) => ["-o", setting]);
  return ["ssh", "-tt", "-F", "none", ...flags, "-p", String(port), "ada@127.0.0.1"];
}

/** Makes a key pair, and returns the public half as `authorized_keys` has it. */
async function makeKey(path: string, type: string): Promise<string> {
  const size = type === "rsa" ? ["-b", "2048"] : [];
  await spawned(["ssh-keygen", "-q", "-t", type, ...size, "-N", "", "-C", "", "-f", path]).exited;
  return Deno.readTextFileSync(`${path}.pub`).trim();
}

testWith(["ssh"], "the ssh client runs a form, and knows the host after a restart", async () => {
  using folder = scratchFolder();
  for (const checking of ["accept-new", "yes"]) {
    await using server = await served({ ssh: 0, hostKey: HOST_KEY });
    const argv = ssh(server.ports.ssh, folder.path, "HostKeyAlias=forms");
    await using operator = await running(argv.map((word) => word.replace("accept-new", checking)));
    await greet(operator, "Zoë");
    press(operator, "F4");
    assert.equal((await operator.waitForExit()).exit, 0);
    await logged(server.log, { event: "open", line: "ssh", model: "xterm", user: undefined });
  }
  assert.equal(Deno.statSync(HOST_KEY).mode! & 0o777, 0o600);
});

testWith(["plink"], "the application decides on passwords, and none is logged", async () => {
  using folder = scratchFolder();
  await using server = await served({
    ssh: 0,
    hostKey: HOST_KEY,
    authenticate({ user, password }: Credentials) {
      if (password === "explosive") throw new Error(`bad password ${password}`);
      return Promise.resolve(user === "ada" && password === "engine");
    },
  });
  const url = `ssh://ada@127.0.0.1:${server.ports.ssh}`;
  let fingerprint = "";
  const signOn = (password: string) =>
    dialledAt(url, "xterm", {
      password,
      knownHosts: join(folder.path, "known_hosts"),
      trust: (key) => Boolean(fingerprint = key.fingerprint),
    });
  for (const password of ["guessed", "explosive"]) {
    await assert.rejects(signOn(password), /no key or password was accepted/);
  }
  await using ours = await signOn("engine");
  await greet(ours, "Ada");

  const file = join(folder.path, "password");
  Deno.writeTextFileSync(file, "engine");
  const flags = ["-batch", "-t", "-noagent", "-hostkey", fingerprint, "-pwfile", file];
  const plink = ["plink", ...flags, "-P", String(server.ports.ssh), "ada@127.0.0.1"];
  await using putty = await running(["env", `HOME=${folder.path}`, ...plink]);
  await greet(putty, "Grace");
  await logged(server.log, { event: "open", session: 2, user: "ada" });
  await logged(server.log, { event: "unguarded" });
  assert.match(String((await logged(server.log, { event: "authenticate-failed" })).at), /ssh_test/);
  assert.doesNotMatch(JSON.stringify(server.log), /guessed|explosive|engine/);
});

testWith(["ssh", "ssh-keygen"], "the application decides on keys of each kind", async () => {
  using folder = scratchFolder();
  const keys: (string | undefined)[] = [];
  await using server = await served({
    ssh: 0,
    hostKey: HOST_KEY,
    authenticate: ({ key }) => keys.includes(key),
  });
  const signOn = (path: string) =>
    running(ssh(server.ports.ssh, folder.path, `IdentityFile=${path}`, "BatchMode=yes"));
  for (const type of ["ed25519", "ecdsa", "rsa"]) {
    const path = join(folder.path, type);
    const key = await makeKey(path, type);
    await using stranger = await signOn(path);
    assert.match((await stranger.waitForExit()).stderr!, /Permission denied/);
    keys.push(key);
    await using operator = await signOn(path);
    await greet(operator, type);
  }
});

Deno.test("a known public key without its private half does not sign on", async () => {
  using folder = scratchFolder();
  const [known, own] = ["known", "own"].map((name) => loadHostKey(join(folder.path, name)));
  known.sign = (data, algorithm) => own.sign(data, algorithm);
  await using server = await served({ ssh: 0, hostKey: HOST_KEY, authenticate: () => true });
  const client = new ssh2.Client();
  const closed = new Promise<void>((resolve) => client.on("close", resolve));
  const outcome = await new Promise((resolve) =>
    client.on("ready", () => resolve("signed on")).on("error", ({ level }) => resolve(level))
      .connect({
        host: "127.0.0.1",
        port: server.ports.ssh,
        username: "ada",
        authHandler: [{ type: "publickey", username: "ada", key: known } as ssh2.AuthMethod],
      })
  );
  client.end();
  await closed;
  assert.equal(outcome, "client-authentication");
});

testWith(["ssh"], "a client that prefers group exchange settles on its next choice", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  const preference = "KexAlgorithms=diffie-hellman-group-exchange-sha256,curve25519-sha256";
  await using operator = await running(ssh(server.ports.ssh, folder.path, preference));
  await greet(operator, "Ada");
});

testWith(["ssh"], "ssh runs no command", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  await using operator = await running([...ssh(server.ports.ssh, folder.path), "true"]);
  assert.match((await operator.waitForExit()).stderr!, /exec request failed/);
});

Deno.test("without authenticate, ssh serves loopback only", async () => {
  await using server = await served({ ssh: 0, proxy: true, hostKey: HOST_KEY });
  const headers = { "192.0.2.7": "TCP4 192.0.2.7 192.0.2.1 51000 22", unknown: "UNKNOWN" };
  for (const [address, header] of Object.entries(headers)) {
    using socket = await socketTo(server.ports.ssh);
    socket.send(`PROXY ${header}\r\n`);
    await until("the host to hang up", () => socket.closed);
    assert.equal(socket.heard, "");
    await logged(server.log, { event: "refused", address });
  }
});

Deno.test("noise on the ssh port ends that connection alone", async () => {
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  for (const noise of ["GET / HTTP/1.1\r\n\r\n", `SSH-2.0-x\r\n${"\xff".repeat(64)}`]) {
    using socket = await socketTo(server.ports.ssh);
    await socket.hear("SSH-2.0-blockform");
    socket.send(noise);
    await until("the host to hang up", () => socket.closed);
  }
});

Deno.test("a host key that others may read, or that is no key, is refused", () => {
  using folder = scratchFolder();
  const path = join(folder.path, "host");
  loadHostKey(path);
  Deno.chmodSync(path, 0o644);
  assert.throws(() => loadHostKey(path), /chmod 600/);
  Deno.chmodSync(path, 0o600);
  for (const text of ["", "not a key"]) {
    Deno.writeTextFileSync(path, text);
    assert.throws(() => loadHostKey(path), /not a private key/);
  }
});

/** A client that is signed on, to a host without `authenticate`. */
async function signedOn(port: number | undefined, algorithms?: ssh2.Algorithms) {
  const client = new ssh2.Client();
  const closed = new Promise<void>((resolve) => client.on("close", resolve));
  await new Promise<void>((resolve, reject) =>
    client.on("ready", resolve).on("error", reject)
      .connect({ host: "127.0.0.1", port, username: "ada", algorithms })
  );
  return Object.assign(client, { [Symbol.asyncDispose]: () => client.end() && closed });
}

Deno.test("each key exchange that is offered works", async () => {
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  for (const kex of KEY_EXCHANGES) {
    await using _client = await signedOn(server.ports.ssh, { kex: [kex] });
  }
  for (const kex of ["ecdh-sha2-nistp521", "diffie-hellman-group18-sha512"] as const) {
    await assert.rejects(signedOn(server.ports.ssh, { kex: [kex] }), /no matching/);
  }
});

testWith(["ssh"], "a client that knows only RSA or ECDSA host keys is served", async () => {
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  for (const algorithm of ["ecdsa-sha2-nistp256", "rsa-sha2-512", "ssh-rsa"]) {
    using folder = scratchFolder();
    const only = `HostKeyAlgorithms=${algorithm}`;
    await using operator = await running(ssh(server.ports.ssh, folder.path, only));
    await operator.waitFor("Name");
  }
});

Deno.test("an ECDSA key signs whatever its secret number starts with", () => {
  for (let count = 0; count < 16; count++) {
    const text = ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 }).private;
    const key = parsePrivateKey(text) as ssh2.ParsedKey;
    assert.equal(key.verify(Buffer.from("data"), key.sign(Buffer.from("data"))), true);
  }
});

Deno.test("the tacl subsystem is a Tandem's shell, with telnet inside for those who speak it", async () => {
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  await using client = await signedOn(server.ports.ssh);
  const open = (name: string) => promisify(client.subsys.bind(client))(name);
  await assert.rejects(open("sftp"));
  const channel = await open("tacl");
  let heard = "";
  channel.on("data", (bytes: Buffer) => heard += bytes.toString("latin1"));
  await until("the form", () => heard.includes("Name"));
  assert.ok(!heard.includes(byteString(IAC)));

  heard = "";
  channel.write(Uint8Array.of(IAC, WILL, OPTION.terminalType, IAC, BREAK));
  await until("the form again", () => heard.includes("Name"));
  assert.ok(heard.startsWith(byteString(IAC, WILL, OPTION.echo)));
  await logged(server.log, { event: "open", model: "tandem-6530" });
});

testWith(["ssh"], "ssh's own Break has the form painted again", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, hostKey: HOST_KEY });
  await using operator = await running(ssh(server.ports.ssh, folder.path));
  await operator.waitFor("Name");
  // ssh takes an escape only at the start of a line.
  await operator.press("Return");
  operator.emulator.write(Buffer.from("\x1b[2J"));
  operator.emulator.type("~B");
  await operator.waitFor("Name");
});
