/** Joins each web terminal to one host. Nothing that a page sends can name another. */
import { messageOf } from "../engine/errors.ts";
import { fromBytes } from "../engine/text/bytes.ts";
import type { Address } from "../lines/address.ts";
import { dial, type DialOptions } from "../lines/dial.ts";
import type { HostLine, LineEvents } from "../lines/line.ts";
import type { WebLine } from "../lines/websocket.ts";
import type { WebSwitchboard } from "./web.ts";

export interface RelayOptions extends DialOptions {
  report(fault: string): void;
}

/** Another's host may list a whole file at once, and a page that reads is never this far behind. */
const MAX_QUEUED = 16 * 1024 * 1024;

export function relayTo(address: Address, options: RelayOptions): WebSwitchboard {
  return {
    accept: (page) => relay(page, address, options),
    health: () => Response.json({ status: "ok" }),
  };
}

function relay(page: WebLine, address: Address, options: RelayOptions): LineEvents {
  let host: HostLine | undefined;
  let isDropped = false;

  dial(address, page.model, {
    receive(bytes): void {
      if (page.queued > MAX_QUEUED) page.destroy();
      else page.write([{ bytes: fromBytes(bytes), note: "from the host" }]);
    },
    drop: () => page.close(),
  }, options).then((dialled) => {
    if (isDropped) dialled.close();
    else host = dialled;
  }, (error) => {
    options.report(messageOf(error));
    page.close(messageOf(error).split(";")[0]);
  });

  return {
    // What is typed before the host answers is lost, as on a modem that is still dialling.
    receive: (bytes) => host?.write(bytes),
    interrupt: () => host?.sendBreak?.(),
    resize(): void {},
    drop(): void {
      isDropped = true;
      host?.close();
    },
  };
}
