// The native archive through find_package, and the sources through FetchContent.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { archive, checkout, outside, run, save } from "./outside.mjs";

// The last triangle's third corner is one ulp off the line through the others.
const program = `
#include <cstdio>
#include <hullscope/hullscope.hpp>
using namespace hullscope;

void report() {
  std::vector<Point2> plane{{0, 0}, {4, 0}, {1, 1}, {0, 3}};
  const std::vector<Point3> space{{0, 0, 0}, {6, 0, 0}, {0, 6, 0}, {0, 0, 6}, {1, 1, 1}};
  const std::vector<Segment> segments{{{0, 0}, {3, 3}}, {{0, 1}, {3, 0}}};
  const std::vector<ConvexObject> disks{Disk{{0, 0}, 1}, Disk{{5, 0}, 1}};
  const std::vector<Point2> sliver{{12, 12}, {24, 24}, {0.5, 0x1.0000000000001p-1}};
  std::printf("%g %g %g %.4f %zu\\n", convex_hull(plane, 2).area, convex_hull(space).volume,
              upper_envelope(segments).pieces[0].to, convex_hull(disks).area, convex_hull(sliver).vertices.size());
  plane[2].y = std::numeric_limits<double>::quiet_NaN();
  try {
    convex_hull(plane);
  } catch (const InvalidItem& error) {
    std::puts(error.what());
  }
}
`;

/** Builds and runs a project that gets the library by `lines`, and uses it from a shared library. */
function consume(name, lines, flags) {
  save(`${name}/report.cpp`, program);
  save(`${name}/main.cpp`, "void report();\nint main() { report(); }\n");
  save(
    `${name}/CMakeLists.txt`,
    `cmake_minimum_required(VERSION 3.22)
     project(consumer CXX)
     add_library(report SHARED report.cpp)
     ${lines}
     target_link_libraries(report PRIVATE hullscope::hullscope)
     add_executable(consumer main.cpp)
     target_link_libraries(consumer PRIVATE report)
     set_target_properties(consumer report PROPERTIES EXPORT_COMPILE_COMMANDS ON)`,
  );
  const build = join(outside, name, "build");
  const env = { ...process.env, CXXFLAGS: "", CMAKE_BUILD_TYPE: "" };
  run("cmake", ["-S", name, "-B", build, "-G", "Ninja", ...flags], { env });
  run("cmake", ["--build", build, "--parallel", process.env.JOBS ?? `${availableParallelism()}`]);
  assert.equal(run(join(build, "consumer"), []), "6 36 0.75 13.1416 3\nitem 2: a coordinate is NaN\n");

  const commands = JSON.parse(readFileSync(join(build, "compile_commands.json"), "utf8"));
  const flagsOf = (source) => {
    const { command } = commands.find(({ file }) => file.endsWith(source));
    return (command.replace(/"[^"]*"/g, "").match(/(?<= )-(?![Ioc]|isystem|fPIC|Dreport)\S+/g) ?? []).sort();
  };
  assert.deepEqual(flagsOf("main.cpp"), []);
  assert.deepEqual(flagsOf("report.cpp"), ["-ffp-contract=off", "-std=gnu++20"]);
  return build;
}

const prefix = join(outside, "prefix");
mkdirSync(prefix);
run("tar", ["-xzf", archive(".tar.gz"), "-C", prefix, "--strip-components=1"]);

test("the native archive has a working command, its licence and its notices", () => {
  const output = run(join(prefix, "bin/hullscope"), ["solve", "-", "--json"], {
    input: "0 0\n4 0\n1 1\n0 3\n",
  });
  assert.deepEqual(JSON.parse(output).vertices, [0, 1, 3]);
  const text = (name) => readFileSync(join(prefix, "share/doc/hullscope", name), "utf8");
  assert.match(text("LICENSE"), /MIT License/);
  assert.match(text("notices.txt"), /Boost[\s\S]*CLI11/);
});

test("the installed headers and config need nothing outside the archive", () => {
  const files = readdirSync(prefix, { recursive: true }).filter((name) => /\.(hpp|cmake)$/.test(name));
  assert.ok(files.includes("include/hullscope/hull2d/chan.hpp"));
  for (const name of files) {
    const text = readFileSync(join(prefix, name), "utf8");
    assert.ok(!text.includes(checkout), `${name} names the checkout`);
    for (const [, header] of text.matchAll(/^#include ["<](.*\/.*)[">]/gm))
      assert.ok(existsSync(join(prefix, "include", header)), `${name} needs ${header}`);
  }
});

test("find_package finds the unpacked archive", () => {
  consume("installed", "find_package(hullscope 0.1 REQUIRED)", [`-DCMAKE_PREFIX_PATH=${prefix}`]);
});

test("FetchContent builds the library alone from a git URL, and leaves the parent as it was", () => {
  // A snapshot, so that changes not yet committed are tested too.
  const repository = join(outside, "repository");
  const files = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: checkout,
  });
  for (const file of files.split("\0"))
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(repository, file));
  const settings = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const words of ["init --initial-branch=main", "add .", "commit --message=Snapshot"])
    run("git", [...settings, ...words.split(" ")], { cwd: repository });

  // The library is built under the parent's -ffast-math, which would hide the NaN.
  const build = consume(
    "fetched",
    `include(FetchContent)
     FetchContent_Declare(hullscope GIT_REPOSITORY "${pathToFileURL(repository)}" GIT_TAG main)
     add_compile_options(-ffast-math)
     FetchContent_MakeAvailable(hullscope)
     set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
     file(APPEND report.cpp "#if __has_include(<io/input.hpp>)\\n#error Other layers are on the path\\n#endif\\n")`,
    [],
  );
  const cache = readFileSync(join(build, "CMakeCache.txt"), "utf8");
  assert.match(cache, /^CMAKE_BUILD_TYPE:STRING=$/m);
  assert.deepEqual(cache.match(/^HULLSCOPE_\w+(?=:(FILE)?PATH)/gm), ["HULLSCOPE_BOOST_INCLUDE"]);
  const built = readdirSync(join(build, "_deps/hullscope-build"), { recursive: true });
  assert.deepEqual(
    built.filter((name) => name.endsWith(".a")),
    ["src/libhullscope.a"],
  );
  run("cmake", ["--install", build, "--prefix", "parent-prefix"]);
  assert.ok(!existsSync(join(outside, "parent-prefix")));
});
