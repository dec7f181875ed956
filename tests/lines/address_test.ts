import assert from "node:assert/strict";
import { parseAddress } from "../../lines/address.ts";
import { isLocal, siteOf } from "../../lines/origin.ts";

Deno.test("each kind of address is read, with its default port", () => {
  const addresses = {
    "telnet://example.org": { scheme: "telnet", host: "example.org", port: 23 },
    "TELNETS://[::1]/": { scheme: "telnets", host: "::1", port: 992 },
    "tcp://example.org:4001": { scheme: "tcp", host: "example.org", port: 4001 },
    "ssh://SUPER.%C3%A9@example.org/tacl": {
      scheme: "ssh",
      host: "example.org",
      port: 22,
      user: "SUPER.é",
      subsystem: "tacl",
    },
    "serial:COM3": { scheme: "serial", device: "COM3" },
    "serial:///dev/ttyS0?baud=1200&parity=Mark&flow=none": {
      scheme: "serial",
      device: "/dev/ttyS0",
      baud: 1200,
      parity: "mark",
      flowControl: false,
    },
  };
  for (const [text, address] of Object.entries(addresses)) {
    assert.deepEqual(parseAddress(text), address);
  }
});

Deno.test("a faulty address is explained, and a password in one is not repeated", () => {
  for (const wrong of ["example.org:23", "tcp://example.org", "telnet://", "telnet://a:99999"]) {
    assert.throws(() => parseAddress(wrong), /write telnet:\/\/HOST:PORT/);
  }
  assert.throws(() => parseAddress("serial:tty?party=odd"), /did you mean "parity"/);
  for (const start of ["ssh://ada:", "shh://ada:", "ada:"]) {
    assert.throws(
      () => parseAddress(`${start}engine@example.org:99999`),
      ({ message }) => /no password/.test(message) && !/engine/.test(message),
    );
  }
});

Deno.test("a caller is local only if the socket and the proxy both say so", () => {
  assert.ok(isLocal({ address: "::ffff:127.0.0.1", peer: "::1" }));
  assert.ok(!isLocal({ address: "127.0.0.1", peer: "192.0.2.7" }));
  assert.ok(!isLocal({ address: "unknown", peer: "127.0.0.1" }));
});

Deno.test("an IPv6 network is one site, and IPv4 is the same however it is written", () => {
  const site = (address) => siteOf({ address, peer: "127.0.0.1" });
  assert.equal(site("2001:db8::7"), site("2001:0DB8:0:0:ffff::1"));
  assert.notEqual(site("2001:db8::7"), site("2001:db8:0:1::7"));
  assert.equal(site("::ffff:192.0.2.7"), site("192.0.2.7"));
  assert.equal(site("0::FFFF:c000:207"), site("192.0.2.7"));
  assert.equal(site("::1"), undefined);
});
