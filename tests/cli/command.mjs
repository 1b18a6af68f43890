// Runs the built command in a scratch folder that is removed at exit.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const program = fileURLToPath(new URL("../../build/native/hullscope", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "hullscope-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export const square = "0 0\n4 0\n4 4\n0 4\n1 2\n";
export const tetrahedron = "0 0 0\n6 0 0\n0 6 0\n0 0 6\n1 1 1\n";

/** `words` is a list of arguments, or a string of them separated by blanks. */
export function run(words, input = "") {
  const list = Array.isArray(words) ? words : words.split(" ");
  return spawnSync(program, list, { input, cwd: folder, encoding: "utf8", timeout: 60_000 });
}

export function output(words, input) {
  const { status, stdout, stderr } = run(words, input);
  assert.equal(status, 0, stderr);
  return stdout;
}

export const json = (words, input) => JSON.parse(output(words, input));

export function refused(expectedStatus, message, words, input) {
  const { status, stdout, stderr } = run(words, input);
  assert.match(stderr, message);
  assert.equal(status, expectedStatus, stderr);
  assert.equal(stdout, "");
}

export const save = (name, bytes) => writeFileSync(join(folder, name), bytes);
export const saved = (name) => readFileSync(join(folder, name), "utf8");
