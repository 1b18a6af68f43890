// Runs clang-tidy on each unity source: the native build's, and those that only WebAssembly compiles.
// Arguments narrow it to the folders whose paths contain them.
import { execFile, execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { promisify } from "node:util";

const folders = process.argv.slice(2);
const commands = (build) => JSON.parse(readFileSync(`build/${build}/compile_commands.json`, "utf8"));
const emscriptenFlags = execFileSync("em++", ["--cflags", "-c"], { encoding: "utf8" })
  .replace(/-mllvm \S+/g, "")
  .split(/\s+/)
  .filter(Boolean);

// The benchmarks and fuzzers are in neither build. Their peers need CGAL, which the tests do not install.
const unbuilt = ["tests/bench", "tests/fuzz"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".cpp"))
    .map((name) => ({
      file: resolve(folder, name),
      command: "c++ -std=c++20 -Isrc -Itests -Itests/bench",
      extra: [],
    })),
);

const units = [
  ...unbuilt,
  ...commands("native").map((unit) => ({ ...unit, extra: [] })),
  ...commands("wasm")
    .filter((unit) => /hullscope_(page|npm)\.dir/.test(unit.command))
    .map((unit) => ({ ...unit, extra: emscriptenFlags })),
].filter(({ file }) => {
  if (file.includes("generated")) return false;
  const text = file + readFileSync(file, "utf8");
  return folders.length === 0 || folders.some((name) => text.includes(name));
});

async function work() {
  for (let unit = units.shift(); unit; unit = units.shift()) {
    const flags = unit.command.match(
      /(?<= )(-isystem \S+|-I\S+|-D\S+|-std=\S+|-fwasm-exceptions|-msimd128)/g,
    );
    const words = flags.flatMap((flag) => flag.replaceAll('\\"', '"').split(" "));
    const options = ["--quiet", "--config-file=.clang-tidy", unit.file, "--", ...words, ...unit.extra];
    await promisify(execFile)("clang-tidy", options, { maxBuffer: 1 << 26 }).catch((error) => {
      console.error(error.stdout || error.message);
      process.exitCode = 1;
    });
  }
}

console.log(`clang-tidy: ${units.length} units`);
await Promise.all(Array.from({ length: Number(process.env.JOBS ?? cpus().length) }, work));
