import assert from "node:assert/strict";
import { userInfo } from "node:os";
import { join } from "node:path";
import ssh2 from "ssh2";
import { toBytes } from "../../engine/text/bytes.ts";
import { KnownHost } from "../../lines/ssh/known_hosts.ts";
import { loadHostKey } from "../../lines/ssh/host_key.ts";
import { DO, IAC, OPTION, WILL } from "../../lines/telnet/codes.ts";
import { programPath, testWith } from "../support/programs.ts";
import { byteString, dialledAt, freePort, scratchFolder, spawned, until } from "./support.ts";

async function makeKey(path, type, ...flags) {
  await spawned(["ssh-keygen", "-q", "-t", type, "-N", "", ...flags, "-f", path]).exited;
  return Deno.readTextFileSync(`${path}.pub`);
}

testWith(["sshd", "ssh-keygen"], "dialling OpenSSH's sshd", async (t) => {
  using folder = scratchFolder();
  const at = (name) => join(folder.path, name);
  const [, ecdsa] = [await makeKey(at("ed"), "ed25519"), await makeKey(at("ec"), "ecdsa")];
  const own = await makeKey(at("own"), "ed25519");
  const locked = await makeKey(at("locked"), "ecdsa", "-N", "open sesame", "-a", "1");
  Deno.writeTextFileSync(at("authorized"), own + locked);
  const port = freePort();
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${at("ed")}`,
    `HostKey ${at("ec")}`,
    `AuthorizedKeysFile ${at("authorized")}`,
    "AuthenticationMethods publickey",
    "StrictModes no",
    "PidFile none",
    "LogLevel DEBUG1",
    'ForceCommand echo "On $TERM $(stty size)"; read name; echo "Hello, $name"; exit 7',
  ];
  Deno.writeTextFileSync(at("config"), settings.join("\n"));
  // Run as root, sshd wants the empty folder that its service would have made.
  if (Deno.uid() === 0) Deno.mkdirSync("/run/sshd", { recursive: true });
  await using sshd = spawned([programPath("sshd"), "-D", "-e", "-f", at("config")]);
  await until("sshd", () => sshd.output.stderr.includes("listening"));

  const name = `[127.0.0.1]:${port}`;
  const knownHosts = at("known_hosts");
  const dial = (options, model = "xterm") =>
    dialledAt(`ssh://${userInfo().username}@127.0.0.1:${port}`, model, {
      knownHosts,
      identity: at("own"),
      ...options,
    });

  await t.step("a new key needs trust, and is then remembered for ssh too", async () => {
    const listing = spawned(["ssh-keygen", "-l", "-f", at("ed")]);
    await listing.exited;
    const [fingerprint] = /SHA256:\S+/.exec(listing.output.stdout);
    await assert.rejects(dial(), ({ message }) => message.includes(fingerprint));
    await assert.rejects(dial({ trust: () => false }), /is not in/);
    await assert.rejects(dial({ trust: "SHA256:other" }), /not the one that you trust/);
    await using operator = await dial({ trust: fingerprint }, "att-610");
    await operator.waitFor("On att610 24 80");
    await operator.press("Break");
    await until("the Break", () => /req break/.test(sshd.output.stderr));
    await operator.type("Ada");
    await operator.press("Return");
    await operator.waitFor("Hello, Ada");
    assert.equal((await operator.waitForExit()).exit, 7);
    assert.equal(await spawned(["ssh-keygen", "-F", name, "-f", knownHosts]).exited, 0);
  });

  await t.step("a hashed entry of another kind is found, and a locked key is opened", async () => {
    Deno.writeTextFileSync(knownHosts, `${name} ${ecdsa}`);
    await spawned(["ssh-keygen", "-H", "-f", knownHosts]).exited;
    await using operator = await dial({ identity: at("locked"), prompt: () => "open sesame" });
    await operator.waitFor("On xterm");
    await assert.rejects(
      dial({ identity: at("locked"), password: "wrong" }),
      /passphrase does not open/,
    );
    await assert.rejects(dial({ identity: at("locked") }), /has a passphrase; give it/);
    await assert.rejects(dial({ identity: at("ed") }), /no key or password was accepted/);
  });

  await t.step("a changed key is refused, whatever is trusted", async () => {
    Deno.writeTextFileSync(knownHosts, `# hosts\r\n${name} ${own}`);
    await assert.rejects(dial({ trust: () => true }), /known_hosts:2: the key of .* has changed/);
  });
});

Deno.test("known_hosts may have wildcards, exceptions and revoked keys", async () => {
  using folder = scratchFolder();
  const file = join(folder.path, "known_hosts");
  const [good, bad] = ["a", "b"].map((name) => loadHostKey(join(folder.path, name)).getPublicSSH());
  const entry = (hosts, key) => `${hosts} ssh-ed25519 ${key.toString("base64")}\n`;
  Deno.writeTextFileSync(
    file,
    entry("*.Example.org,!x.example.org", good) + entry("@revoked *", bad),
  );
  const check = (host, key) => new KnownHost({ host, port: 22 }, file).check(key, undefined);
  await check("forms.example.org", good);
  await assert.rejects(check("x.example.org", good), /is not in/);
  await assert.rejects(check("formsXexample.org", good), /is not in/);
  await assert.rejects(check("other.test", bad), /revoked/);
});

/** An ssh host that decides on attempts as it is told, and gives each shell to `onShell`. */
async function scriptedHost(folder, onAttempt, onShell) {
  const hostKeys = [{ key: loadHostKey(join(folder.path, "host")) }];
  const server = new ssh2.Server(
    { hostKeys },
    (client) =>
      client.on("error", () => {}).on("authentication", onAttempt).on(
        "session",
        (accept) =>
          accept().on("pty", (accept) => accept()).on("shell", (accept) => onShell(accept())),
      ),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const options = { knownHosts: join(folder.path, "known_hosts"), trust: () => true };
  return {
    dial: (model, more) =>
      dialledAt(`ssh://ada@127.0.0.1:${server.address().port}`, model, { ...options, ...more }),
    [Symbol.asyncDispose]: () => new Promise((resolve) => server.close(resolve)),
  };
}

Deno.test("keyboard-interactive takes the password, and asks the script for the rest", async () => {
  using folder = scratchFolder();
  const heard = [];
  await using host = await scriptedHost(folder, (attempt) => {
    const refuse = () => attempt.reject(["keyboard-interactive"]);
    if (attempt.method !== "keyboard-interactive") return refuse();
    const prompts = [{ prompt: "Password: ", echo: false }, { prompt: "Code: ", echo: true }];
    attempt.prompt(prompts, (answers) => {
      heard.push(answers.join());
      return answers.join() === "engine,1843" ? attempt.accept() : refuse();
    });
  }, (shell) => shell.write("TACL 1>"));

  const prompt = ({ text, secret }) => text === "Code: " && !secret ? "1843" : undefined;
  await using operator = await host.dial("xterm", { password: "engine", prompt });
  await operator.waitFor("TACL 1>");
  await assert.rejects(
    host.dial("xterm", { password: "guessed" }),
    ({ message }) => /takes keyboard-interactive/.test(message) && !/guessed/.test(message),
  );
  assert.deepEqual(heard, ["engine,1843", "guessed,"]);
});

Deno.test("a Tandem speaks telnet inside ssh to a host that does", async () => {
  using folder = scratchFolder();
  let heard = "";
  await using host = await scriptedHost(folder, (attempt) => attempt.accept(), (shell) => {
    shell.on("data", (bytes) => heard += bytes.toString("latin1"));
    shell.write(toBytes(byteString(IAC, WILL, OPTION.echo, "TACL 1>")));
  });
  await using operator = await host.dial("tandem-6530");
  await operator.waitFor("TACL 1>");
  assert.match(operator.screen.trimStart(), /^TACL 1>/);
  await until("the answer", () => heard.includes(byteString(IAC, DO, OPTION.echo)));
});
