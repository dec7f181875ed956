/** The host's end of telnet over TLS. */
import { createSecureContext } from "node:tls";
import { messageOf } from "../../engine/errors.ts";
import type { Listener, Switchboard } from "../line.ts";
import { listenTcp, type TcpOptions } from "../tcp.ts";
import { acceptTls, type TlsIdentity } from "../tls.ts";
import { answerTelnet } from "./server.ts";

const KIND = "telnets";

export function listenTelnets(
  options: TcpOptions,
  identity: TlsIdentity,
  board: Switchboard,
): Listener {
  const context = createSecureContext(identity);
  return listenTcp(KIND, options, board.log, (caller) => {
    acceptTls(caller.carrier, context).then(
      (carrier) => answerTelnet(KIND, { ...caller, carrier }, options.model, board),
      (error) =>
        board.log("refused", { line: KIND, address: caller.address, reason: messageOf(error) }),
    );
  });
}
