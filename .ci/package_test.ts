/** Installs the package as a user would. It needs the npm registry, so it is not in `tests/`. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { saveTutorial } from "../tests/docs/tutorial.ts";
import { dialled, portOf, scratchFolder, spawned, until } from "../tests/lines/support.ts";
import { ROOT } from "../tests/support/command.ts";

const BLOCKFORM = "node_modules/.bin/blockform";

async function run(cwd: string, ...argv: string[]): Promise<string> {
  await using child = spawned(argv, cwd);
  assert.equal(
    await child.exited,
    0,
    `${argv.join(" ")}\n${child.output.stdout}${child.output.stderr}`,
  );
  return child.output.stdout;
}

async function designerRuns(folder: string): Promise<void> {
  await using designer = spawned([join(folder, BLOCKFORM), "design", "--port", "0"], folder);
  const { output } = designer;
  const [url] = await until(
    "its address",
    () => /http:\/\/[\d.:]+/.exec(output.stdout + output.stderr),
  );
  for (
    const path of ["/", "/islands/designer.js", "/fonts/mono.woff2", "/static/base.css", "/docs"]
  ) {
    const response = await fetch(url + path);
    assert.ok(response.ok && (await response.bytes()).length > 100, path);
  }
  designer.child.kill("SIGTERM");
  await designer.exited;
}

async function tutorialRuns(folder: string): Promise<void> {
  saveTutorial(folder);
  Deno.copyFileSync(join(ROOT, "tests/docs/fixtures/types.ts"), join(folder, "types.ts"));
  await run(folder, "npx", "deno", "check", "types.ts");
  await run(folder, "npx", "deno", "test", "-A");
  await serves(join(folder, BLOCKFORM), folder);
}

async function serves(command: string, folder: string): Promise<void> {
  await using server = spawned([
    command,
    "serve",
    "app.ts",
    "--telnet",
    "0",
    "--drain",
    "0",
  ], folder);
  await using operator = await dialled(await portOf(server, "telnet"), "tandem-6530");
  await operator.waitFor("Add a part");
  server.child.kill("SIGTERM");
  assert.equal(await server.exited, 0);
}

/** As after a global install, the application's folder has no `node_modules` over it. */
async function servesElsewhere(folder: string): Promise<void> {
  using elsewhere = scratchFolder();
  saveTutorial(elsewhere.path);
  await serves(join(folder, BLOCKFORM), elsewhere.path);
}

/** The starter is made, tested and served with no install of its own, and `kill -9` ends all of it. */
async function starterRuns(folder: string): Promise<void> {
  using elsewhere = scratchFolder();
  const command = join(folder, BLOCKFORM);
  await run(elsewhere.path, command, "init", ".");
  await run(elsewhere.path, command, "test");
  assert.equal(await spawned([command, "init"]).exited, 2);

  await using server = spawned(
    [command, "serve", "app.ts", "--telnet", "0", "--watch"],
    elsewhere.path,
  );
  await using operator = await dialled(await portOf(server, "telnet"));
  await operator.waitFor("Badge");
  server.child.kill("SIGKILL");
  await operator.waitForExit();
}

const SOURCES = {
  "its tarball": async (folder) => {
    const packed = await run(ROOT, "npm", "pack", "--silent", "--pack-destination", folder);
    return join(folder, packed.trim().split("\n").at(-1));
  },
  // A repository made from the files, so that it has what is not committed yet too.
  "a git URL": async (folder) => {
    const repository = join(folder, "blockform.git");
    const git = ["git", `--git-dir=${repository}`, `--work-tree=${ROOT}`];
    await run(folder, "git", "init", "--bare", repository);
    await run(ROOT, ...git, "add", "--all");
    await run(
      ROOT,
      ...git,
      "-c",
      "user.name=CI",
      "-c",
      "user.email=ci@localhost",
      "commit",
      "-m",
      "Test",
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, sourceFor] of Object.entries(SOURCES)) {
  Deno.test(`installed from ${name}, it runs the designer and a typed application`, async () => {
    using folder = scratchFolder();
    await run(folder.path, "npm", "init", "-y");
    await run(
      folder.path,
      "npm",
      "install",
      "--no-audit",
      "--no-fund",
      await sourceFor(folder.path),
    );
    await designerRuns(folder.path);
    await tutorialRuns(folder.path);
    await servesElsewhere(folder.path);
    await starterRuns(folder.path);
  });
}
