import assert from "node:assert/strict";
import { join } from "node:path";
import ssh2 from "ssh2";
import type { Credentials } from "../../library/serve/serve.ts";
import { loadHostKey } from "../../lines/ssh/host_key.ts";
import { isLocal } from "../../lines/origin.ts";
import { testWith } from "../support/programs.ts";
import {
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
  await spawned(["ssh-keygen", "-q", "-t", type, "-N", "", "-C", "", "-f", path]).exited;
  return Deno.readTextFileSync(`${path}.pub`).trim();
}

testWith(["ssh"], "the ssh client runs a form, and knows the host after a restart", async () => {
  using folder = scratchFolder();
  const hostKey = join(folder.path, "keys", "host");
  for (const checking of ["accept-new", "yes"]) {
    await using server = await served({ ssh: 0, hostKey });
    const argv = ssh(server.ports.ssh, folder.path, "HostKeyAlias=forms");
    await using operator = await running(argv.map((word) => word.replace("accept-new", checking)));
    await greet(operator, "Zoë");
    press(operator, "F4");
    assert.equal((await operator.waitForExit()).exit, 0);
    await logged(server.log, { event: "open", line: "ssh", model: "xterm", user: undefined });
  }
  assert.equal(Deno.statSync(hostKey).mode! & 0o777, 0o600);
});

testWith(
  ["ssh", "sshpass"],
  "the application decides on passwords, and none is logged",
  async () => {
    using folder = scratchFolder();
    await using server = await served({
      ssh: 0,
      hostKey: join(folder.path, "host"),
      authenticate({ user, password }: Credentials) {
        if (password === "explosive") throw new Error(`bad password ${password}`);
        return Promise.resolve(user === "ada" && password === "engine");
      },
    });
    const signOn = (password: string) =>
      running(["sshpass", "-p", password, ...ssh(server.ports.ssh, folder.path)]);
    for (const password of ["guessed", "explosive"]) {
      await using stranger = await signOn(password);
      assert.match((await stranger.waitForExit()).stderr!, /Permission denied/);
    }
    await using operator = await signOn("engine");
    await greet(operator, "Ada");
    await logged(server.log, { event: "open", user: "ada" });
    assert.doesNotMatch(JSON.stringify(server.log), /guessed|explosive|engine/);
  },
);

testWith(["ssh", "ssh-keygen"], "the application decides on keys of each kind", async () => {
  using folder = scratchFolder();
  const keys: (string | undefined)[] = [];
  await using server = await served({
    ssh: 0,
    hostKey: join(folder.path, "host"),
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
  const hostKey = join(folder.path, "host");
  await using server = await served({ ssh: 0, hostKey, authenticate: () => true });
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
  await using server = await served({ ssh: 0, hostKey: join(folder.path, "host") });
  const preference = "KexAlgorithms=diffie-hellman-group-exchange-sha256,curve25519-sha256";
  await using operator = await running(ssh(server.ports.ssh, folder.path, preference));
  await greet(operator, "Ada");
});

testWith(["ssh"], "ssh runs no command", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, hostKey: join(folder.path, "host") });
  await using operator = await running([...ssh(server.ports.ssh, folder.path), "true"]);
  assert.match((await operator.waitForExit()).stderr!, /exec request failed/);
});

Deno.test("without authenticate, ssh serves loopback only", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, proxy: true, hostKey: join(folder.path, "host") });
  using socket = await socketTo(server.ports.ssh);
  socket.send("PROXY TCP4 192.0.2.7 192.0.2.1 51000 22\r\n");
  await until("the host to hang up", () => socket.closed);
  assert.equal(socket.heard, "");
  await logged(server.log, { event: "refused", address: "192.0.2.7" });

  assert.ok(isLocal({ address: "::ffff:127.0.0.1", peer: "::1" }));
  assert.ok(!isLocal({ address: "127.0.0.1", peer: "192.0.2.7" }));
});

Deno.test("noise on the ssh port ends that connection alone", async () => {
  using folder = scratchFolder();
  await using server = await served({ ssh: 0, hostKey: join(folder.path, "host") });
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
