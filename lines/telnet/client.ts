/** The terminal's end of telnet. */
import type { Model } from "../../engine/terminals/model.ts";
import { fromBytes, toBytes } from "../../engine/text/bytes.ts";
import type { Carrier, HostLine, Receiver } from "../line.ts";
import { OPTION, TYPE_IS, TYPE_SEND } from "./codes.ts";
import { Telnet, type TelnetEnds } from "./protocol.ts";

export function speakTelnet(carrier: Carrier, model: Model, receiver: Receiver): HostLine {
  const telnet = terminalTelnet(Telnet, model, {
    transmit: (bytes) => carrier.write(bytes),
    deliver: (bytes) => receiver.receive(bytes),
  });
  telnet.open();
  carrier.listen({
    receive: (bytes) => telnet.receive(bytes),
    drop: (reason) => receiver.drop(reason),
  });
  return {
    write: (bytes) => telnet.send(fromBytes(bytes)),
    sendBreak: () => telnet.sendBreak(),
    close: () => carrier.close(),
  };
}

/** One kind of telnet, set up to agree to what the model needs and to tell its type. */
export function terminalTelnet<T extends Telnet>(
  Kind: new (...args: ConstructorParameters<typeof Telnet>) => T,
  { line, terminalTypes: [type] }: Model,
  ends: Pick<TelnetEnds, "transmit" | "deliver">,
): T {
  const needed = line.telnetOptions.map((name) => OPTION[name]);
  const shared = [OPTION.binary, OPTION.suppressGoAhead, ...needed];
  const telnet: T = new Kind({
    ours: [...shared, OPTION.terminalType],
    theirs: [...shared, OPTION.echo],
    // Some NonStop hosts wait for the offer.
    opening: { ours: [OPTION.terminalType] },
  }, {
    ...ends,
    subnegotiated(option, [verb]) {
      if (option === OPTION.terminalType && verb === TYPE_SEND) {
        telnet.subnegotiate(option, [TYPE_IS, ...toBytes(type)]);
      }
    },
  });
  telnet.carriesRecords = line.records ?? false;
  return telnet;
}
