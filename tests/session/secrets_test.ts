import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Secrets } from "../../engine/session/secrets.ts";
import { testApplication } from "../../mod.ts";

function redacted(values, text) {
  const secrets = new Secrets();
  secrets.remember(values);
  return secrets.redact(text);
}

Deno.test("a secret is struck out however it was quoted", () => {
  const json = JSON.stringify;
  for (const secret of ['a"b', "c\\d'e", "é&z y", `Tr0ub"ad'or\``]) {
    for (
      const quoted of [
        json(secret),
        json(json(secret)),
        inspect(secret),
        secret.toUpperCase(),
        secret.replaceAll("'", "''"),
        encodeURIComponent(secret),
        new URLSearchParams({ "": secret }).toString(),
      ]
    ) {
      assert.match(redacted([secret], `: ${quoted}.`), /^: ['"`\\=]*\*\*\*['"`\\]*\.$/, quoted);
    }
  }
});

Deno.test("secrets that overlap, or were cut short, leave nothing behind", () => {
  assert.equal(
    redacted(["winter", "winter-Zq81!"], "old winter, new winter-Zq81!"),
    "old ***, new ***",
  );
  assert.equal(redacted(["abc", "bcd"], "<abcd>"), "<***>");
  assert.equal(redacted(["correct-horse"], "near correct-h…"), "near ***…");
});

Deno.test("a password is emptied whichever way it is refused", async () => {
  const field = { kind: "field", col: 5, length: 10 };
  const form = {
    name: "sign-on",
    items: [
      { ...field, name: "user", row: 2 },
      { ...field, name: "password", row: 3, video: ["invisible"], pattern: "[a-z]*" },
    ],
  };
  for (const model of ["xterm", "tandem-6530"]) {
    for (
      const [typed, verdict] of [["long1"], ["long", "No"], ["long", {
        user: "No",
        password: "No",
      }]]
    ) {
      let answer;
      const validate = ({ password }) => password ? verdict : undefined;
      await using operator = await testApplication(async (terminal) => {
        answer = await terminal.ask(form, { cursor: "password", validate });
      }, { model });
      await operator.type(typed);
      await operator.press("Tab", "F1", "F1");
      assert.equal(answer.values.password, "");
    }
  }
});
