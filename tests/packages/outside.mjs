// A scratch folder outside the checkout, in which the archives of `./run package` are used.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));
export const outside = mkdtempSync(join(tmpdir(), "hullscope "));
process.on("exit", () => rmSync(outside, { recursive: true }));

/** The one archive whose name ends so. @param {string} ending */
export function archive(ending) {
  const folder = join(checkout, "build/packages");
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  assert.equal(names.length, 1, `build/packages should hold one *${ending}`);
  return join(folder, names[0]);
}

/**
 * Runs a program, which must succeed, and returns its output.
 * @param {string} program @param {string[]} words @param {import("node:child_process").SpawnSyncOptions} options
 */
export function run(program, words, options = {}) {
  const settings = { cwd: outside, encoding: "utf8", timeout: 600_000, maxBuffer: 1 << 28, ...options };
  const { status, stdout, stderr, error } = spawnSync(program, words, settings);
  assert.equal(status, 0, `${program} ${words.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** @param {string} name @param {string} text */
export function save(name, text) {
  const path = join(outside, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** Installs the tarball in the scratch folder, and returns the package's folder. */
export function installNpmPackage() {
  save("package.json", '{"private": true, "type": "module"}');
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", "--cache", "npm-cache", archive(".tgz")]);
  return join(outside, "node_modules/hullscope");
}
