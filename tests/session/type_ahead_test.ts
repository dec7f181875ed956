/** Keys that come while the host is busy, on a line whose clock the test turns. */
import assert from "node:assert/strict";
import { setImmediate as turn } from "node:timers/promises";
import * as fc from "fast-check";
import { textAt } from "../../engine/screen/snapshot.ts";
import { BURST_GAP_MS } from "../../engine/session/editor/key_decoder.ts";
import { Session } from "../../engine/session/session.ts";
import { bytesOf } from "../../engine/terminals/pieces.ts";
import { modelNamed } from "../../engine/terminals/registry.ts";
import { toBytes } from "../../engine/text/bytes.ts";
import { confirm } from "../../mod.ts";

const F1 = "\x1bOP";
const pay = {
  name: "pay",
  items: [
    { kind: "field", name: "account", row: 2, col: 10, length: 8 },
    { kind: "field", name: "amount", row: 3, col: 10, length: 6, type: "numeric" },
  ],
};

/** With a `lag`, what the host writes takes that long to show, and the terminal answers requests. */
function line(application, lag) {
  const realNow = Date.now;
  const sleepers = new Set();
  let now = 0;
  Date.now = () => now;
  const model = modelNamed("xterm");
  const emulator = model.emulate({
    onBell: () => self.bells++,
    onSend: (bytes) => session.receive(bytes),
  });
  const show = (pieces) => emulator.write(bytesOf(pieces));
  const write = lag ? (pieces) => self.sleep(lag).then(() => show(pieces)) : show;
  const session = new Session(model, { write }, { line: lag && "telnet" });
  const self = {
    bells: 0,
    shown: () => [2, 3].map((row) => textAt(emulator.snapshot(), row, 10, 8).trim()),
    sleep: (ms) => new Promise((wake) => sleepers.add({ at: now + ms, wake })),
    /** Sends one packet, and then lets time pass. */
    async send(bytes, ms = 0) {
      if (bytes) session.receive(toBytes(bytes));
      for (const end = now + ms;;) {
        await turn();
        const [due] = [...sleepers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
        now = due?.at ?? end;
        if (!due) return;
        sleepers.delete(due);
        due.wake();
      }
    },
    [Symbol.dispose]() {
      session.drop();
      Date.now = realNow;
    },
  };
  session.run((terminal) => application(terminal, self));
  return self;
}

/** Takes payments for ever, but none for an account that starts with X. */
function payments(taken, slowness = 0) {
  return async (terminal, { sleep }) => {
    const validate = async ({ account }) => {
      await sleep(slowness);
      return account.startsWith("X") ? { account: "No such account" } : undefined;
    };
    for (;;) taken.push(Object.values((await terminal.ask(pay, { validate })).values));
  };
}

Deno.test("fifty scans in one burst all arrive", async () => {
  const scans = Array.from({ length: 50 }, (_, i) => [`A${i}`, `${i}`]);
  const taken = [];
  using operator = line(payments(taken, 30));
  await operator.send(scans.map((scan) => `${scan.join("\t")}\r\n`).join(""), 5000);
  assert.deepEqual([taken, operator.bells], [scans, 0]);
});

Deno.test("keys struck ahead of a refusal are dropped, with the bell", async () => {
  const taken = [];
  using operator = line(payments(taken, 600));
  await operator.send("X9\t99000\r", 200);
  await operator.send("A2\t15\r", 2000);
  assert.deepEqual([taken, operator.bells, operator.shown()], [[], 1, ["X9", "99000"]]);
  await operator.send("A\r", 1000);
  assert.deepEqual(taken, [["A9", "99000"]]);
});

Deno.test("keys struck ahead do not mix with a record that the application shows again", async () => {
  const taken = [];
  using operator = line(async (terminal) => {
    const { values } = await terminal.ask(pay);
    taken.push(await terminal.ask(pay, { values: { amount: values.amount }, message: "Who?" }));
  });
  await operator.send("X9\t99000\rA2\t15\r", 1000);
  assert.deepEqual([taken, operator.bells, operator.shown()], [[], 1, ["A2", "99000"]]);
});

Deno.test("a typist who goes on through a refusal does not type into the refused record", async () => {
  const taken = [];
  using operator = line(payments(taken, 600));
  for (const key of "X9\t99000\rA2345\t15\r") await operator.send(key, 250);
  await operator.send("", 2000);
  assert.deepEqual([taken, operator.shown()], [[], ["X9", "99000"]]);
});

Deno.test("on a slow line, no key counts that was struck before the question could show", async () => {
  let confirmed;
  using operator = line(async (terminal, { sleep }) => {
    await terminal.ask(pay);
    await sleep(200);
    confirmed = await confirm(terminal, "Pay it?");
  }, 3000);
  await operator.send("", 4000);
  for (const wait of [1500, 1500, 4000]) await operator.send(F1, wait);
  assert.equal(confirmed, undefined);
  await operator.send(F1);
  assert.equal(confirmed, true);
});

Deno.test("a confirmation takes no key that was struck before it showed", async () => {
  for (const packets of [[F1 + F1], [F1, F1]]) {
    let confirmed;
    using operator = line(async (terminal) => {
      await terminal.ask(pay);
      confirmed = await confirm(terminal, "Pay it?");
    });
    for (const packet of packets) await operator.send(packet, BURST_GAP_MS / 2);
    await operator.send("", 1000);
    assert.deepEqual([confirmed, operator.bells], [undefined, 1]);
    await operator.send(F1);
    assert.equal(confirmed, true);
  }
});

/** Cuts text into packets, each with the delay that follows it. */
function packetsOf(text, cuts) {
  let at = 0;
  const packets = cuts.map(([length, delay]) => [text.slice(at, at += length), delay]);
  return [...packets, [text.slice(at), 60_000]].filter(([bytes], i) => bytes || i === cuts.length);
}

const cutsWith = (...delays) =>
  fc.array(fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(...delays)), { maxLength: 40 });
const slowness = fc.constantFrom(0, 20, 150, 600, 5000);

Deno.test("however a scanner's burst is cut, the application gets whole records, in order", async () => {
  const record = fc.tuple(
    fc.stringMatching(/^[AAAX][a-z]{0,5}$/),
    fc.stringMatching(/^[0-9.]{1,7}$/),
  );
  const property = fc.asyncProperty(
    fc.array(record, { minLength: 1, maxLength: 6 }),
    cutsWith(0, 1, 30, BURST_GAP_MS - 1),
    slowness,
    async (records, cuts, ms) => {
      const taken = [];
      using operator = line(payments(taken, ms));
      const text = records.map((one) => `${one.join("\t")}\r`).join("");
      for (const packet of packetsOf(text, cuts)) await operator.send(...packet);
      const bad = records.findIndex(([account, amount]) => /X|\.|\d{7}/.test(account + amount));
      assert.deepEqual(taken, bad < 0 ? records : records.slice(0, bad));
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 150 });
});

Deno.test("for any keys, packets and delays, a value is one that the operator saw or typed", async () => {
  const keys = fc.array(
    fc.constantFrom(
      ..."AXb159.\t\t\r\r\x7f",
      "\x1b[D",
      "\x1b[3~",
      "\x1b[15~",
      "\x1b[200~7\r8\x1b[201~",
    ),
    { minLength: 10, maxLength: 60 },
  );
  const cuts = cutsWith(0, 10, 90, 110, 400, 1300, 4000);
  const property = fc.asyncProperty(keys, cuts, slowness, async (keys, cuts, ms) => {
    // Each record has the screen as it stood when its key was obeyed, which is when it was checked.
    const taken = [];
    let isRefusing = false;
    let sentSinceRefusal = "";
    let refused;
    using operator = line(async (terminal, { sleep, shown }) => {
      async function validate(values) {
        assert.deepEqual(Object.values(values), shown());
        await sleep(ms);
        isRefusing = values.account.startsWith("X");
        if (isRefusing) [refused, sentSinceRefusal] = [values, ""];
        return isRefusing ? "No such account" : undefined;
      }
      for (;;) {
        const { values } = await terminal.ask(pay, { validate }).catch((error) => {
          if (error.name !== "LineDropped") taken.push({ error });
          throw error;
        });
        taken.push({ values, refused, sentSinceRefusal });
        refused = undefined;
      }
    });
    for (const [bytes, delay] of packetsOf(keys.join(""), cuts)) {
      sentSinceRefusal += bytes;
      await operator.send(bytes, delay);
    }
    for (const { error, values, refused, sentSinceRefusal } of taken) {
      if (error) throw error;
      assert.doesNotMatch(values.account, /[[~D0234]/, "part of a key's code was typed");
      if (!refused) continue;
      // What differs from the refused record was typed after the refusal showed.
      for (const name of ["account", "amount"]) {
        for (const one of values[name]) assert.ok((refused[name] + sentSinceRefusal).includes(one));
      }
      assert.match(sentSinceRefusal, /[\r~]/);
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 150 });
});
