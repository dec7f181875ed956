import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { FormFolder } from "../../cli/form_folder.ts";
import { writeForm } from "../../engine/form/write.ts";
import { designerApp } from "../../routes/designer/app.ts";
import { docsRoute } from "../../routes/designer/docs.tsx";
import { Hono } from "hono";
import { testWith } from "../support/programs.ts";
import { ORDER, ServedFolder } from "./folder.ts";

interface Reply {
  readonly status: number;
  readonly etag: string;
  readonly text: string;
}

async function call(
  folder: ServedFolder,
  method: string,
  path: string,
  etag?: string,
  body?: unknown,
): Promise<Reply> {
  const response = await fetch(folder.url + path, {
    method,
    headers: etag ? { "If-Match": etag } : {},
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
  return {
    status: response.status,
    etag: response.headers.get("ETag")!,
    text: await response.text(),
  };
}

const PATH = "/api/forms/order";
const SHORTER = { ...ORDER, items: ORDER.items.slice(0, 2) };

Deno.test("a script creates, lists, reads and replaces a form", async () => {
  await using folder = new ServedFolder();
  const created = await call(folder, "PUT", PATH, undefined, ORDER);
  assert.equal(created.status, 201);
  assert.equal((await call(folder, "GET", "/api/forms")).text, '["order"]');
  assert.deepEqual(await call(folder, "GET", PATH), {
    status: 200,
    etag: created.etag,
    text: writeForm(ORDER),
  });
  assert.equal((await call(folder, "PUT", PATH, created.etag, SHORTER)).status, 200);
  assert.equal(folder.text("order"), writeForm(SHORTER));
  assert.deepEqual(folder.entries(), ["order.form.json"]);
});

Deno.test("a write that has not seen the file as it is now is refused", async () => {
  await using folder = new ServedFolder({ order: ORDER });
  const { etag } = await call(folder, "GET", PATH);
  assert.equal((await call(folder, "PUT", PATH, undefined, SHORTER)).status, 428);
  folder.write("order", { ...ORDER, name: "theirs" });
  for (const [method, path] of [["PUT", PATH], ["DELETE", PATH], ["POST", `${PATH}/rename?to=x`]]) {
    assert.equal((await call(folder, method, path, etag, SHORTER)).status, 412, method);
  }
  assert.equal(folder.form("order").name, "theirs");
});

Deno.test("of writes that race with one ETag, exactly one wins", async () => {
  await using folder = new ServedFolder({ order: ORDER });
  const { etag } = await call(folder, "GET", PATH);
  const names = ["a", "b", "c", "d", "e", "f"];
  const replies = await Promise.all(
    names.map((name) => call(folder, "PUT", PATH, etag, { ...ORDER, name })),
  );
  assert.deepEqual(names.filter((_, index) => replies[index].status === 200), [
    folder.form("order").name,
  ]);
});

Deno.test("a form with problems is saved, and what is no form is not", async () => {
  await using folder = new ServedFolder();
  const overlapping = { ...ORDER, items: [...ORDER.items, ORDER.items[0]] };
  assert.match((await call(folder, "PUT", PATH, undefined, overlapping)).text, /overlaps/);
  for (const body of ["", "{", "[]", { name: "x", items: [{ kind: "feild" }] }]) {
    assert.equal((await call(folder, "PUT", "/api/forms/x", undefined, body)).status, 422);
  }
  assert.deepEqual(folder.entries(), ["order.form.json"]);
});

Deno.test("a file saved as UTF-16 reads as the same form", async () => {
  const units = Uint16Array.from(`\ufeff${writeForm(ORDER)}`, (one) => one.charCodeAt(0));
  await using folder = new ServedFolder({ order: new Uint8Array(units.buffer) });
  assert.equal((await call(folder, "GET", PATH)).text, writeForm(ORDER));
});

Deno.test("a deleted file comes back byte for byte, but never over a new one", async () => {
  await using folder = new ServedFolder({ order: "{ broken" });
  const { status, etag } = await call(folder, "GET", PATH);
  assert.equal(status, 422);
  assert.equal((await call(folder, "DELETE", PATH, etag)).status, 204);
  folder.write("order", ORDER);
  assert.equal((await call(folder, "POST", `${PATH}/restore`)).status, 409);
  Deno.removeSync(folder.pathOf("order"));
  assert.equal((await call(folder, "POST", `${PATH}/restore`)).status, 204);
  assert.equal(folder.text("order"), "{ broken");
});

Deno.test("a rename takes the form's name along, and replaces nothing", async () => {
  await using folder = new ServedFolder({ order: ORDER, other: SHORTER });
  const { etag } = await call(folder, "GET", PATH);
  assert.equal((await call(folder, "POST", `${PATH}/rename?to=other`, etag)).status, 409);
  assert.equal((await call(folder, "POST", `${PATH}/rename?to=sale`, etag)).status, 204);
  assert.deepEqual(folder.entries(), ["other.form.json", "sale.form.json"]);
  assert.equal(folder.form("sale").name, "sale");
});

Deno.test("names and links that leave the folder are refused", async () => {
  await using outside = new ServedFolder({ secret: ORDER });
  await using folder = new ServedFolder({ order: ORDER });
  const { etag } = await call(folder, "GET", PATH);
  for (
    const name of [
      "../up",
      "..\\up",
      "a/../../up",
      "/root",
      "a//b",
      ".blockform/trash/x",
      ".hidden",
      "nul\0",
      "C:x",
      "x".repeat(65),
    ]
  ) {
    const encoded = encodeURIComponent(name);
    assert.equal(
      (await call(folder, "PUT", `/api/forms/${encoded}`, undefined, ORDER)).status,
      400,
      name,
    );
    assert.equal(
      (await call(folder, "POST", `${PATH}/rename?to=${encoded}`, etag)).status,
      400,
      name,
    );
  }
  Deno.symlinkSync(outside.pathOf("secret"), folder.pathOf("link"));
  assert.equal((await call(folder, "GET", "/api/forms/link")).status, 403);
  for (const link of ["away", ".blockform"]) {
    Deno.symlinkSync(outside.path, join(folder.path, link));
  }
  const throughLinks = [
    ["GET", "/api/forms/away%2Fsecret"],
    ["PUT", "/api/forms/away%2Fnew"],
    ["POST", `${PATH}/rename?to=away/new`],
    ["DELETE", PATH],
  ];
  for (const [method, path] of throughLinks) {
    const body = method === "PUT" ? ORDER : undefined;
    assert.equal((await call(folder, method, path, etag, body)).status, 403, path);
  }
  assert.deepEqual(outside.entries(), ["secret.form.json"]);
  assert.equal((await call(folder, "GET", "/api/forms")).text, '["order"]');
});

Deno.test("a form in a subfolder is named by its path", async () => {
  await using folder = new ServedFolder({ "node_modules/x/order": ORDER, ".git/order": ORDER });
  const path = "/api/forms/sales%2Forder";
  const { etag } = await call(folder, "PUT", path, undefined, ORDER);
  assert.equal((await call(folder, "DELETE", path, etag)).status, 204);
  assert.equal((await call(folder, "POST", `${path}/restore`)).status, 204);
  assert.equal((await call(folder, "POST", `${path}/rename?to=old/1990/sale`, etag)).status, 204);
  assert.equal((await call(folder, "GET", "/api/forms")).text, '["old/1990/sale"]');
  assert.equal(folder.form("old/1990/sale").name, "sale");
});

Deno.test("a rename mends the forms that name it, and passes over those that cannot be read", async () => {
  const items = [{ kind: "include", form: "../order", row: 1, col: 1 }];
  const user = { name: "user", keys: [{ key: "F1", to: "../order" }], items };
  await using folder = new ServedFolder({
    order: ORDER,
    "a/user": user,
    broken: "{",
    plain: JSON.stringify(ORDER),
  });
  const { etag } = await call(folder, "GET", PATH);
  assert.equal((await call(folder, "POST", `${PATH}/rename?to=a/sale`, etag)).status, 204);
  assert.equal(folder.text("a/user"), writeForm(user).replaceAll("../order", "sale"));
  assert.deepEqual([folder.text("broken"), folder.text("plain")], ["{", JSON.stringify(ORDER)]);
  const many = [{ name: "a/user", form: folder.form("a/user") }];
  assert.match((await call(folder, "POST", "/api/export/many?to=c", undefined, many)).text, /qty/);
});

Deno.test("in an export of many, a form that is at fault stops no other", async () => {
  await using folder = new ServedFolder();
  const [label, item] = ORDER.items;
  const forms = Object.entries({
    shapeless: {},
    crowded: { name: "crowded", items: [label, { ...item, col: 9 }] },
    order: ORDER,
    "old/order": ORDER,
  }).map(([name, form]) => ({ name, form }));
  const path = "/api/export/many?to=c&model=tandem-6530";
  const { files, leftOut } = JSON.parse((await call(folder, "POST", path, undefined, forms)).text);
  assert.deepEqual(leftOut.map(({ name }) => name), ["shapeless", "crowded", "old/order"]);
  assert.match(leftOut[1].errors[0], /needs a free cell/);
  assert.ok(files.some(({ name }) => name === "order_form.c"));
});

testWith(["git"], "a form is read as the last commit has it", async () => {
  await using folder = new ServedFolder({ "a/order": ORDER });
  const path = "/api/forms/a%2Forder/committed";
  assert.equal((await call(folder, "GET", path)).status, 204);
  folder.commit();
  folder.write("a/order", SHORTER);
  assert.equal((await call(folder, "GET", path)).text, writeForm(ORDER));
});

Deno.test("a save and a rename keep the file's mode", async () => {
  await using folder = new ServedFolder({ order: ORDER });
  for (const [name, to, mode] of [["order", "a", 0o600], ["a", "b", 0o666]]) {
    Deno.chmodSync(folder.pathOf(name), mode);
    const path = `/api/forms/${name}`;
    const saved = await call(folder, "PUT", path, (await call(folder, "GET", path)).etag, SHORTER);
    await call(folder, "POST", `${path}/rename?to=${to}`, saved.etag);
    assert.equal(Deno.statSync(folder.pathOf(to)).mode & 0o777, mode);
  }
});

Deno.test("a file that cannot be read is never replaced", async () => {
  for (const text of ["{ broken", '{"format": 2, "name": "order", "items": []}']) {
    await using folder = new ServedFolder({ order: text });
    const { etag } = await call(folder, "GET", PATH);
    assert.equal((await call(folder, "PUT", PATH, etag, ORDER)).status, 409);
    const list = [{ name: "order", etag, form: ORDER }];
    assert.equal((await call(folder, "PATCH", "/api/forms", undefined, list)).status, 409);
    assert.equal(folder.text("order"), text);
  }
});

Deno.test("a form whose file would be too large to read back is not written", async () => {
  await using folder = new ServedFolder();
  const form = { name: "x", $schema: "", items: [] };
  form.$schema = "x".repeat(4 * 2 ** 20 - JSON.stringify(form).length);
  assert.match((await call(folder, "PUT", PATH, undefined, form)).text, /could not be read back/);
  assert.deepEqual(folder.entries(), []);
});

Deno.test("several forms are saved wholly or not at all", async () => {
  await using folder = new ServedFolder({ order: ORDER });
  const { etag } = await call(folder, "GET", PATH);
  const saveWith = async (...others) => {
    const list = [{ name: "order", etag, form: SHORTER }, ...others];
    return (await call(folder, "PATCH", "/api/forms", undefined, list)).status;
  };
  assert.equal(await saveWith({ name: "new", etag, form: ORDER }), 412);
  assert.equal(await saveWith({ name: "new", form: {} }), 422);
  // The second makes a file where the third needs a folder, so the writing fails half way.
  const clash = [{ name: "a", form: ORDER }, { name: "a.form.json/b", form: ORDER }];
  assert.equal(await saveWith(...clash), 422);
  assert.deepEqual([folder.entries(), folder.text("order")], [
    ["order.form.json"],
    writeForm(ORDER),
  ]);
  assert.equal(await saveWith({ name: "new", form: ORDER }), 200);
  assert.deepEqual(folder.entries(), ["new.form.json", "order.form.json"]);
});

Deno.test("a change that a crash cut short is undone at the next start", async () => {
  await using folder = new ServedFolder({ a: ORDER, b: ORDER, c: ORDER });
  await using crashed = new ServedFolder();
  const content = new TextEncoder().encode(writeForm(SHORTER));
  // The folder is copied as it stands when the third file is about to be written.
  const { renameSync } = Deno;
  Deno.renameSync = (from, to) => {
    if (to === folder.pathOf("c")) cpSync(folder.path, crashed.path, { recursive: true });
    renameSync(from, to);
  };
  try {
    new FormFolder(folder.path).change(["a", "b", "c"].map((name) => ({ name, content })));
  } finally {
    Deno.renameSync = renameSync;
  }
  assert.equal(crashed.text("a"), writeForm(SHORTER));
  crashed.write("b", "edited since");
  new FormFolder(crashed.path);
  assert.deepEqual(["a", "b", "c"].map((name) => crashed.text(name)), [
    writeForm(ORDER),
    "edited since",
    writeForm(ORDER),
  ]);
  assert.ok(!crashed.entries().some((name) => name.includes("journal")));
});

Deno.test("a foreign Host or Origin and an oversized body are refused", async () => {
  await using folder = new ServedFolder();
  const app = designerApp(new FormFolder(folder.path));
  const put = async (headers: HeadersInit, body = JSON.stringify(ORDER)) =>
    (await app.request(PATH, { method: "PUT", headers, body })).status;
  assert.equal(await put({ Host: "other.example" }), 403);
  assert.equal(await put({ Origin: "http://other.example" }), 403);
  assert.equal(await put({}, " ".repeat(5 * 2 ** 20)), 413);
  assert.deepEqual(folder.entries(), []);
  for (const path of ["/", "/docs/", "/api/forms/none"]) {
    assert.match(
      (await app.request(path)).headers.get("Content-Security-Policy")!,
      /default-src 'self'/,
    );
  }
});

Deno.test("an export comes as JSON or as a zip of the same files", async () => {
  await using folder = new ServedFolder();
  const { files } = JSON.parse(
    (await call(folder, "POST", "/api/export?to=c", undefined, ORDER)).text,
  );
  const zip = await fetch(`${folder.url}/api/export?to=c&zip`, {
    method: "POST",
    body: writeForm(ORDER),
  });
  const unzipped = Object.entries(unzipSync(await zip.bytes()));
  assert.deepEqual(
    unzipped.map(([name, bytes]) => ({ name, text: new TextDecoder().decode(bytes) })),
    files,
  );
  assert.match(
    (await call(folder, "POST", "/api/export?to=cc", undefined, ORDER)).text,
    /did you mean/,
  );
});

Deno.test("the form's JSON Schema is served", async () => {
  await using folder = new ServedFolder();
  assert.deepEqual(JSON.parse((await call(folder, "GET", "/form.schema.json")).text).required, [
    "name",
    "items",
  ]);
});

Deno.test("the manual serves pages, sub-folders and images, and nothing outside it", async () => {
  await using folder = new ServedFolder({ order: ORDER });
  const docs = join(folder.path, "docs");
  Deno.mkdirSync(join(docs, "terminals"), { recursive: true });
  Deno.writeTextFileSync(join(docs, "README.md"), "# Start\n\n## The `ask` call\n");
  Deno.writeTextFileSync(
    join(docs, "terminals", "xl.md"),
    "# Ann Arbor\n[in](../README.md) [out](../../mod.ts)",
  );
  Deno.writeTextFileSync(join(docs, "shot.png"), "pixels");
  const app = new Hono().route("/docs", docsRoute(docs));
  const textAt = async (path: string) => (await app.request(path)).text();
  assert.equal((await app.request("/docs")).headers.get("Location"), "/docs/");
  assert.match(
    await textAt("/docs/"),
    /href="\/docs\/terminals\/xl.md">Ann Arbor.*id="the-ask-call"/s,
  );
  assert.match(await textAt("/docs/terminals/xl"), /<h1 id="ann-arbor">/);
  assert.match(await textAt("/docs/terminals/xl"), /<a href="..\/README.md">in<\/a> out</);
  for (const query of ["ask+CAL", "stort"]) {
    assert.match(await textAt(`/docs/?q=${query}`), /<p><a href="\/docs\/README.md#/, query);
  }
  assert.match(await textAt("/docs/?q=<b>(zzz"), /Nothing about “&lt;b>\(zzz”/);
  assert.equal((await app.request("/docs/shot.png")).headers.get("Content-Type"), "image/png");
  assert.equal((await app.request("/docs/..%2Forder.form.json")).status, 404);
});
