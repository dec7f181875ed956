import assert from "node:assert/strict";
import { join } from "node:path";
import { connect as connectTcp } from "node:net";
import { connect as connectTls } from "node:tls";
import { get } from "node:https";
import { connect } from "../../mod.ts";
import { testWith } from "../support/programs.ts";
import {
  dialledAt,
  freePort,
  greet,
  logged,
  press,
  scratchFolder,
  served,
  socketTo,
  spawned,
  until,
} from "./support.ts";

/** A certificate that signs itself, as `openssl req` makes one. */
async function certificate(folder, name, host = "IP:127.0.0.1") {
  const [tlsCert, tlsKey] = [join(folder.path, `${name}.pem`), join(folder.path, `${name}.key`)];
  const flags = "-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1".split(" ");
  const names = ["-subj", "/CN=forms", "-addext", `subjectAltName=${host}`];
  await spawned(["openssl", "req", ...flags, ...names, "-out", tlsCert, "-keyout", tlsKey]).exited;
  return { tlsCert, tlsKey };
}

testWith(
  ["openssl"],
  "telnets serves our terminal and openssl's, and the web is HTTPS",
  async () => {
    using folder = scratchFolder();
    const identity = await certificate(folder, "host");
    await using server = await served({ telnets: 0, web: 0, ...identity });
    const { telnets, web } = server.ports;

    const url = `telnets://127.0.0.1:${telnets}`;
    await using operator = await dialledAt(url, "tandem-6530", { ca: identity.tlsCert });
    await greet(operator, "Ada", "tandem-6530");
    press(operator, "F4", "tandem-6530");
    await operator.waitForExit();
    await logged(server.log, { event: "open", line: "telnets", model: "tandem-6530" });

    const verified = `-quiet -verify_return_error -CAfile ${identity.tlsCert}`;
    const refusingType = String.raw`printf '\377\374\030Grace\033OP\033OS'`;
    const client = `${refusingType} | openssl s_client ${verified} -connect 127.0.0.1:${telnets}`;
    await using openssl = spawned(["sh", "-c", client]);
    await openssl.exited;
    assert.match(openssl.output.stdout, /Hello, Grace/);

    const ca = Deno.readTextFileSync(identity.tlsCert);
    const status = await new Promise((resolve, reject) =>
      get(`https://127.0.0.1:${web}/health`, { ca, agent: false })
        .on("response", (response) => resolve(response.resume().statusCode)).on("error", reject)
    );
    assert.equal(status, 200);

    using plain = await socketTo(telnets);
    plain.send("this is no handshake\r\n");
    await until("the host to hang up", () => plain.closed);
    await logged(server.log, { event: "refused", line: "telnets" });
  },
);

testWith(["openssl"], "a PROXY header comes before the handshake", async () => {
  using folder = scratchFolder();
  const identity = await certificate(folder, "host");
  await using server = await served({ telnets: 0, proxy: true, ...identity });
  const socket = connectTcp(server.ports.telnets, "127.0.0.1");
  await new Promise((sent) => socket.write("PROXY TCP4 192.0.2.7 192.0.2.1 5 992\r\n", sent));
  const ca = Deno.readTextFileSync(identity.tlsCert);
  const tls = connectTls({ socket, host: "127.0.0.1", ca }).end(Uint8Array.of(255, 252, 24));
  await logged(server.log, { event: "open", address: "192.0.2.7" });
  tls.destroy();
});

testWith(["openssl"], "a host is trusted only by its authority and its name", async () => {
  using folder = scratchFolder();
  const right = await certificate(folder, "right");
  const stranger = await certificate(folder, "stranger");
  const misnamed = await certificate(folder, "misnamed", "DNS:example.org");

  async function dial({ tlsCert, tlsKey }, ca) {
    const address = `127.0.0.1:${freePort()}`;
    const flags = ["-accept", address, "-cert", tlsCert, "-key", tlsKey];
    await using host = spawned(["openssl", "s_server", "-rev", ...flags]);
    await until("openssl", () => host.output.stdout.includes("ACCEPT"));
    await using operator = await dialledAt(`telnets://${address}`, "xterm", { ca });
    operator.emulator.type("drawer");
    operator.emulator.press("Ctrl+J");
    await operator.waitFor("reward");
  }
  await dial(right, right.tlsCert);
  await assert.rejects(dial(right), /cannot trust telnets:.*as the ca/);
  await assert.rejects(dial(right, stranger.tlsCert), /cannot trust.*did not sign it/);
  await assert.rejects(dial(misnamed, misnamed.tlsCert), /cannot trust.*does not match/);

  await assert.rejects(served({ telnets: 0, ...right, tlsKey: stranger.tlsKey }), /not the key of/);
  await assert.rejects(
    served({ telnets: 0, ...right, tlsCert: right.tlsKey }),
    /not a certificate/,
  );
  await assert.rejects(served({ telnets: 0 }), /give both/);
  await assert.rejects(connect("telnet://127.0.0.1:1", { ca: right.tlsCert }), /use telnets/);
});
