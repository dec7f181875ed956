import assert from "node:assert/strict";
import * as fc from "fast-check";
import { patternFault } from "../../engine/form/pattern/fault.ts";
import { matchesWhole } from "../../engine/form/pattern/match.ts";
import { patternTable } from "../../engine/form/pattern/table.ts";

const RUNS = {
  seed: Number(Deno.env.get("SEED") ?? 1),
  numRuns: Number(Deno.env.get("RUNS") ?? 300),
};
const ALPHABET = "abA1 -";

function patterns(...beyondTables) {
  const atom = fc.constantFrom("a", "b", ".", "\\d", "[^a]", "[a-]", "\\s", "\\w", "\\x41");
  const { choice } = fc.letrec((tie) => ({
    choice: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((all) => all.join("|")),
    sequence: fc.array(tie("piece"), { maxLength: 3 }).map((all) => all.join("")),
    piece: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(atom, tie("count")).map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "\\b", "\\B", ...beyondTables.length > 0 ? ["\\1"] : []),
      fc.tuple(fc.constantFrom("(", "(?:", "(?i:"), tie("choice"), tie("count"))
        .map(([open, inner, count]) => `${open}${inner})${count}`),
      ...beyondTables.map((open) => tie("choice").map((inner) => `${open}${inner})`)),
    ),
    count: fc.constantFrom("", "", "*", "+", "?", "*?", "{2}", "{1,3}", "{2,}", "{0,99}"),
  }));
  return choice;
}

const values = fc.array(fc.string({ unit: fc.constantFrom(...ALPHABET), maxLength: 5 }), {
  minLength: 20,
  maxLength: 20,
});
const natively = (pattern, value) => new RegExp(`^(?:${pattern})$`).test(value);

Deno.test("a pattern means what it means in JavaScript", async () => {
  const property = fc.property(patterns("(?=", "(?!", "(?<=", "(?<!"), values, (pattern, texts) => {
    for (const text of texts) {
      assert.equal(matchesWhole(pattern, text), natively(pattern, text), text);
    }
  });
  await fc.assert(property, RUNS);
});

Deno.test("lookarounds and backreferences keep their meaning", () => {
  const cases = [
    ["(?=.*\\d)(?!.*(.)\\1).{4,}", ["ab1c", "abcd", "aab1", "a1"]],
    ["(?<q>['\"]).*\\k<q>", ["'a'", "'a\""]],
    ["(?:(a)|b)+\\1", ["ab", "aba", "baa"]],
    ["(?=(a+))a*b\\1", ["aaaba", "aaabaaa"]],
    [".*(?<=\\1(ab))", ["abab", "bab"]],
    ["\\c]{,2}\\8", ["\\c]{,2}8", "8"]],
  ];
  for (const [pattern, texts] of cases) {
    for (const text of texts) {
      assert.equal(matchesWhole(pattern, text), natively(pattern, text), text);
    }
  }
});

// A backtracking matcher would not finish these within the life of the machine.
Deno.test("no pattern stalls on a value that nearly matches", () => {
  const name = "northern rope and chandlery supply company ltd".repeat(20);
  assert.equal(matchesWhole("([a-z]+ ?)*", `${name}.`), false);
  assert.equal(matchesWhole("([a-z]+ ?)*", name), true);
  assert.equal(matchesWhole("(a*)*b|a*c", `${"a".repeat(200)}c`), true);
  for (const pattern of ["(?=(a+)+b)a*", "(a*)*(a*)*(a*)*\\1\\2\\3b", "((a?){9999}){9999}b"]) {
    assert.equal(matchesWhole(pattern, "a".repeat(200)), false);
  }
  assert.match(patternFault(`${"(".repeat(5000)}${")".repeat(5000)}`), /within each other/);
});

Deno.test("a pattern's table takes the same values", async () => {
  const property = fc.property(patterns(), values, (pattern, texts) => {
    const table = patternTable(pattern, ALPHABET, 5);
    fc.pre(typeof table !== "string");
    for (const text of texts) {
      const end = [...text].reduce(
        (state, one) =>
          table.states[state]?.next[table.classes.findIndex((all) => all.includes(one))],
        0,
      );
      assert.equal(table.states[end]?.accepts ?? false, natively(pattern, text), text);
    }
  });
  await fc.assert(property, RUNS);
});

Deno.test("a pattern that no table can hold says why", () => {
  assert.equal(patternTable("(?!0)\\d+", ALPHABET, 5), "looks ahead or behind");
  assert.equal(patternTable("(.)\\1", ALPHABET, 5), "refers back to a group");
  assert.equal(patternTable(".*a.{20}", ALPHABET, 60), "is too intricate for a table");
});
