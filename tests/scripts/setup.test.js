// The set-up, on pretended machines: each has only the programs that its test gives it.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

/** What macOS has too: no `realpath -m`, `flock` or `apt-get`. */
const BASICS = ["bash", "cmp", "cp", "curl", "cut", "dirname", "env", "grep", "gzip", "ls", "mkdir", "mktemp", "mv", "rm", "sed", "shasum", "tar"];
const READY = { uname: "echo Darwin", cargo: "echo compiled; exit 1", rustc: "echo rustc 1.100.0", node: "echo v18.20.4", npm: "mkdir node_modules", cc: "", zip: "" };

/** A copy of the scripts, and a function that runs a command there. A program is its script, or null if it is missing. */
function machine(t, programs) {
  const home = mkdtempSync(join(tmpdir(), "saldo a "));
  t.after(() => rmSync(home, { recursive: true }));
  const bin = join(home, "bin");
  mkdirSync(bin);
  for (const name of ["scripts", "Cargo.toml", "package-lock.json"]) cpSync(name, join(home, name), { recursive: true });
  for (const name of BASICS) symlinkSync(String(execFileSync("bash", ["-c", `command -v ${name}`])).trim(), join(bin, name));
  for (const [name, script] of Object.entries({ ...READY, ...programs })) {
    if (script !== null) writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const run = (command, env) => {
    const { status, stdout, stderr } = spawnSync(join(bin, "bash"), ["-c", command], { cwd: home, env: { HOME: home, PATH: bin, ...env }, encoding: "utf8" });
    return { status, said: stdout + stderr };
  };
  return { home, run };
}

test("all that is missing or too old is named at once, before anything is compiled", (t) => {
  const { status, said } = machine(t, { rustc: "echo rustc 1.85.1", node: "echo v16.20.2", zip: null }).run("scripts/test");
  assert.equal(status, 1);
  for (const need of [/Rust is 1\.85\.1.*rustup update/, /Node is v16\.20\.2/, /Debian calls:.* shellcheck .* zip\./]) assert.match(said, need);
  assert.doesNotMatch(said, /compiled|webkit/);
});

test("Debian's packages are installed in one call", (t) => {
  const { home, run } = machine(t, { uname: "echo Linux", zip: null, cc: null, sudo: '"$@"', "apt-get": 'echo "$@" >>asked' });
  run("scripts/build");
  assert.match(readFileSync(join(home, "asked"), "utf8"), /^update -qq\ninstall .* build-essential zip\n$/);
});

test("a browser that a setting names is not asked for, and a wrong setting is named", (t) => {
  const { home, run } = machine(t, { zorro: "" });
  assert.doesNotMatch(run("scripts/test", { FIREFOX: join(home, "bin/zorro") }).said, /firefox/i);
  assert.match(run("scripts/test", { FIREFOX: "/nowhere/firefox" }).said, /FIREFOX is \/nowhere\/firefox, which is no program/);
});

test("Windows is told to use WSL", (t) => {
  assert.match(machine(t, { uname: "echo MINGW64_NT-10.0" }).run("scripts/serve").said, /need WSL/);
});

test("a Mac gets the wasm target from rustup, or is told that it could not", (t) => {
  const needs = "set -euo pipefail; source scripts/lib/setup.sh; meet_site_needs";
  assert.equal(machine(t, { rustup: "" }).run(needs).status, 0);
  const { status, said } = machine(t, { rustup: "exit 1" }).run(needs);
  assert.deepEqual([status, /rustup could not add it/.test(said)], [1, true]);
});

test("SALDO_TOOLS moves the wasm toolchain too", (t) => {
  const { home, run } = machine(t, { rustup: "exit 1", "apt-get": "", flock: "" });
  mkdirSync(join(home, "elsewhere/wasm-toolchain"), { recursive: true });
  writeFileSync(join(home, "elsewhere/wasm-toolchain/ready"), "");
  const { said } = run('source scripts/lib/setup.sh; meet_site_needs; echo "$RUSTUP_TOOLCHAIN"', { SALDO_TOOLS: "elsewhere" });
  assert.match(said, /\/elsewhere\/wasm-toolchain\/root\/usr\n/);
  assert.equal(existsSync(join(home, ".cache")), false);
});

test("a prebuilt tool is installed only if it has its checksum", (t) => {
  const { home, run } = machine(t, { tool: "echo prebuilt" });
  execFileSync("tar", ["-czf", "tool.tar.gz", "bin/tool"], { cwd: home });
  const archive = join(home, "tool.tar.gz");
  const download = (path, sum) => run(`source scripts/lib/setup.sh; source scripts/lib/tools.sh; download_tool tool ${pathToFileURL(path)} ${sum}`);
  const [sum, installed] = [createHash("sha256").update(readFileSync(archive)).digest("hex"), join(home, ".cache/saldo/bin/tool")];
  assert.match(download(archive, "0".repeat(64)).said, /wrong checksum/);
  assert.deepEqual([download(`${archive}.gone`, sum).status, existsSync(installed)], [1, false]);
  assert.equal(download(archive, sum).status, 0);
  assert.equal(String(execFileSync(installed)), "prebuilt\n");
});
