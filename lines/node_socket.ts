import { Buffer } from "node:buffer";
import { Duplex } from "node:stream";
import type { Carrier } from "./line.ts";

/** A carrier as the Node stream that ssh2 and TLS want. Its owner passes on what arrives. */
export class NodeSocket extends Duplex {
  constructor(carrier: Carrier) {
    super({
      read() {},
      write(chunk: Uint8Array, _encoding, done) {
        carrier.write(chunk);
        done();
      },
      final(done) {
        carrier.close();
        done();
      },
      destroy(_error, done) {
        carrier.close();
        done(null);
      },
    });
  }

  receive(bytes: Uint8Array): void {
    this.push(Buffer.from(bytes));
  }
}
