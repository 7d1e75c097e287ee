// The packages, installed outside the checkout as users install them, and `npm start`'s server.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { capture, executable, root } from "../../scripts/shell.mjs";
import { Driver, launch, serve } from "../browser/harness.mjs";

// The temporary folder's name is an alias on macOS and Windows, which confuses Vite.
const scratch = mkdtempSync(join(realpathSync.native(tmpdir()), "polypack-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

// A clone finds the tools of this checkout on the PATH, and need not build its own.
const run = (cwd, command, args, options) => capture(command, args, { cwd, ...options });

function project(name, files) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

/** A repository with the checkout's present files, committed or not. */
function snapshot() {
  const folder = project("repository", {});
  const files = run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter((file) => file && existsSync(join(root, file)))) {
    cpSync(join(root, file), join(folder, file));
  }
  const author = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    run(folder, "git", args);
  return folder;
}

const repository = snapshot();
const gitUrl = pathToFileURL(repository).href;

const APP = {
  "package.json": '{ "type": "module" }',
  "solve.js": `import { init, pack } from "polypack";
    import "polypack/element";
    await init();
    console.log(String(pack("###\\n###").dominoes));`,
  "index.html": `<script type="module" src="solve.js"></script>
    <script type="module">import "polypack/polypack.de.js";</script>
    <polypack-playground example="chessboard" lang="de"></polypack-playground>`,
  "types.ts": `import { pack, tile, type Rect } from "polypack";
    import "polypack/element";
    const count: bigint = pack({ rings: [[[0, 0]]] }, { method: "paper" }).dominoes;
    const tiling = tile("##", { size: 2 });
    const where: Rect[] | number = tiling.tileable ? tiling.blocks : tiling.reason.x;
    const area: bigint | undefined = document.querySelector("polypack-playground")?.result?.area;
    document.addEventListener("polypack-step", ({ detail }) => detail.caption.length);
    // @ts-expect-error: there is no such method.
    pack("##", { method: "greedy" });`,
};
const INSTALL = ["install", "--no-audit", "--no-fund", "--prefer-offline"];

test("the npm tarball works in Node, under strict TypeScript, and in a Vite app", async (t) => {
  // The build is fresh, and `prepare` would only repeat it.
  const built = project("built", {});
  for (const entry of ["lib", "dist", "package.json"])
    cpSync(join(root, entry), join(built, entry), { recursive: true });
  run(built, "npm", ["pkg", "delete", "scripts"]);
  const tarball = join(built, run(built, "npm", ["pack", "--silent"]).trim());

  const app = project("from-tarball", APP);
  run(app, "npm", [...INSTALL, tarball]);
  assert.equal(run(app, "node", ["solve.js"]), "3\n");
  run(app, "tsc", [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "types.ts",
  ]);
  assert.ok(existsSync(join(app, "node_modules", "polypack", "dist", "polypack.js")));

  // Vite 6, the last to accept Node 20.0, refuses a top-level await by default.
  run(app, "vite", ["build", "--target", "es2022"]);
  const [browser, site] = await Promise.all([launch(), serve(join(app, "dist"))]);
  t.after(() => browser.close().then(site.close));
  const page = await browser.newPage();
  const logged = page.waitForEvent("console", (message) => message.type() === "log");
  await page.goto(site.origin);
  assert.equal((await logged).text(), "3");
  await new Driver(page).until((element) => element.result?.dominoes === 30n);
  await page.locator(".headline", { hasText: "30 Dominos" }).waitFor();
  const resolved = run(app, "node", ["-p", 'require.resolve("polypack/polypack.de.ftl")']);
  assert.ok(existsSync(resolved.trim()));
});

test("npm installs from a git URL", () => {
  const app = project("from-git", APP);
  run(app, "npm", [...INSTALL, "--allow-git=root", `git+${gitUrl}`]);
  assert.equal(run(app, "node", ["solve.js"]), "3\n");
});

test("cargo installs the command from a git URL", () => {
  // Unoptimised, which compiles sooner.
  const env = { CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_PROFILE_DEV_DEBUG: "false" };
  run(scratch, "cargo", ["install", "--git", gitUrl, "--root", scratch, "--debug"], { env });
  const command = join(scratch, "bin", executable("polypack"));
  assert.match(run(scratch, command, ["pack", "-"], { input: "###\n###" }), /dominoes +3\n/);
});

test("the crate pulls in the browser's and the command's dependencies only when asked", () => {
  const tree = (...flags) =>
    run(repository, "cargo", ["tree", "--edges", "normal", "--prefix", "none", ...flags]);
  const [browser, command] = [/^(wasm|js-sys|web-sys|gif|tsify)/m, /^(clap|indicatif)/m];
  assert.doesNotMatch(tree(), browser);
  assert.match(tree(), command);
  assert.match(tree("--no-default-features", "--features", "wasm"), browser);
  assert.doesNotMatch(tree("--no-default-features", "--features", "wasm"), command);
});

test("the server listens on 127.0.0.1 at $PORT", async (t) => {
  const server = spawn(process.execPath, ["scripts/serve.mjs"], {
    cwd: root,
    env: { ...process.env, PORT: "0" },
  });
  t.after(() => server.kill());
  const [url] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
  assert.doesNotMatch(url, /:8080/);
  assert.match(await (await fetch(url)).text(), /<polypack-playground/);
  assert.equal((await fetch(`${url}polypack.js`)).status, 200);
});
