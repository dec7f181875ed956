import assert from "node:assert/strict";
import { parseProxyHeader } from "../../lines/proxy_header.ts";

function version2(command: number, family: number, block: number[]): string {
  const head = [command, family, block.length >> 8, block.length & 0xff];
  return `\r\n\r\n\0\r\nQUIT\n${String.fromCharCode(...head, ...block)}`;
}

const zeros = (count: number) => new Array<number>(count).fill(0);

const HEADERS: [string, string | undefined][] = [
  ["PROXY TCP4 192.0.2.7 192.0.2.1 51000 23\r\n", "192.0.2.7"],
  ["PROXY TCP6 2001:db8::7 2001:db8::1 51000 23\r\n", "2001:db8::7"],
  ["PROXY TCP6 ::ffff:c000:207 ::1 51000 23\r\n", "192.0.2.7"],
  ["PROXY UNKNOWN\r\n", undefined],
  [version2(0x21, 0x11, [192, 0, 2, 7, ...zeros(8)]), "192.0.2.7"],
  [version2(0x21, 0x11, [192, 0, 2, 7, ...zeros(8), 4, 0, 1, 0]), "192.0.2.7"],
  [version2(0x21, 0x21, [0x20, 1, 0x0d, 0xb8, ...zeros(11), 7, ...zeros(20)]), "2001:db8::7"],
  [version2(0x21, 0x21, [...zeros(10), 255, 255, 192, 0, 2, 7, ...zeros(20)]), "192.0.2.7"],
  [version2(0x21, 0x31, zeros(216)), undefined],
  [version2(0x20, 0, []), undefined],
];

Deno.test("a PROXY header gives the client's address, and ends where the data starts", () => {
  for (const [header, address] of HEADERS) {
    const expected = { length: header.length, ...address ? { address } : {} };
    assert.deepEqual(parseProxyHeader(`${header}data\r\n`), expected);
  }
});

Deno.test("a PROXY header may arrive in pieces", () => {
  for (const [header] of HEADERS) {
    for (let length = 0; length < header.length; length++) {
      assert.equal(parseProxyHeader(header.slice(0, length)), "incomplete");
    }
  }
});

Deno.test("what is no PROXY header is refused without waiting for more", () => {
  const wrong = [
    "\xff\xfb\x18",
    "PROXY TCP4 example.org 192.0.2.1 51000 23\r\n",
    "PROXY TCP4 2001:db8::7 2001:db8::1 51000 23\r\n",
    "PROXY TCP4 ".padEnd(107, "1"),
    "PROXY TCP4 192.0.2.7 nowhere 51000 23\r\n",
    "PROXY TCP4 192.0.2.7 192.0.2.1 65536 23\r\n",
    "PROXY TCP4 192.0.2.7 192.0.2.1 051000 23\r\n",
    "PROXY TCP4 192.0.2.07 192.0.2.1 51000 23\r\n",
    "PROXY TCP6 fe80::7%eth0 ::1 51000 23\r\n",
    "PROXY UNKNOWNISH\r\n",
    "PROXY UNKNOWN \nPROXY\r\n",
    version2(0x21, 0x41, zeros(12)),
    version2(0x21, 0x13, zeros(12)),
    version2(0x21, 0x11, [...zeros(12), 4, 0, 9, 0]),
    version2(0x31, 0x11, zeros(12)),
    version2(0x21, 0x11, zeros(4)),
    version2(0x21, 0x11, zeros(5000)).slice(0, 16),
  ];
  for (const bytes of wrong) assert.equal(parseProxyHeader(bytes), "invalid");
});
