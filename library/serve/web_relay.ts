/** Joins each web terminal to one telnet host. Nothing that a page sends can name another. */
import { messageOf } from "../../engine/errors.ts";
import { fromBytes } from "../../engine/text/bytes.ts";
import type { LineEvents } from "../../lines/line.ts";
import { dialTelnet, type TelnetAddress, type TelnetClient } from "../../lines/telnet/client.ts";
import type { WebLine, WebSwitchboard } from "./web.ts";

/** Another's host may list a whole file at once, and a page that reads is never this far behind. */
const MAX_QUEUED = 16 * 1024 * 1024;

export function relayTo(address: TelnetAddress, report: (fault: string) => void): WebSwitchboard {
  return {
    accept: (line) => relay(line, address, report),
    health: () => Response.json({ status: "ok" }),
  };
}

function relay(line: WebLine, address: TelnetAddress, report: (fault: string) => void): LineEvents {
  let client: TelnetClient | undefined;
  let isDropped = false;

  dialTelnet(address, {
    terminalType: line.model.terminalTypes[0],
    receive(bytes): void {
      if (line.queued > MAX_QUEUED) line.destroy();
      else line.write([{ bytes: fromBytes(bytes), note: "from the host" }]);
    },
    drop: () => line.close(),
  }).then((dialled) => {
    if (isDropped) dialled.close();
    else client = dialled;
  }, (error) => {
    report(messageOf(error));
    line.close(messageOf(error).split(";")[0]);
  });

  return {
    // What is typed before the host answers is lost, as on a modem that is still dialling.
    receive: (bytes) => client?.write(bytes),
    resize(): void {},
    drop(): void {
      isDropped = true;
      client?.close();
    },
  };
}
