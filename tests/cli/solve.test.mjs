import assert from "node:assert/strict";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, json, output, refused, run, save, saved, square, tetrahedron } from "./command.mjs";

test("solve prints the result, and nothing else for plain rows", () => {
  const { stdout, stderr } = run("solve -", square);
  assert.equal(stdout, "problem: hull2d\nalgorithm: auto\nn: 5\nvertices: 0 1 2 3\narea: 16\n");
  assert.equal(stderr, "");
  assert.equal(json("solve - --json", tetrahedron).volume, 36);
  assert.equal(json("solve - --json", "-1e308 0\n1e308 0\n0 1e308").area, null);
  assert.ok(json("solve - --json --stats --algorithm jarvis", square).stats.tests > 10);
});

test("every listed algorithm runs, and agrees with the others", () => {
  const inputs = {
    hull2d: square,
    hull3d: tetrahedron,
    envelope: "0 0 2 2\n0 2 2 0\n",
    objects: "0 0 1\n5 0 2\n",
  };
  const answers = {};
  for (const { problem, algorithm } of json("list --json")) {
    const result = json(`solve - --json --problem ${problem} --algorithm ${algorithm}`, inputs[problem]);
    assert.equal(result.algorithm, algorithm);
    const items = result.vertices ?? (result.pieces ?? result.arcs).map(({ index }) => index);
    answers[problem] ??= items;
    assert.deepEqual(items, answers[problem], algorithm);
  }
  assert.deepEqual(answers.hull2d, [0, 1, 2, 3]);
  assert.match(output("list"), /^ {2}chan +O\(n log h\)/m);
});

test("generate gives the hull size that it is asked for, and follows its seed", () => {
  const rows = output("generate disk -n 50 --hull-size 7 --seed 3");
  const { n, vertices } = json("solve - --json", rows);
  assert.deepEqual([n, vertices.length], [50, 7]);
  assert.equal(output("generate disk -n 50 --hull-size 7 --seed 03"), rows);
  assert.notEqual(output("generate disk -n 50 --hull-size 7 --seed 4"), rows);
});

test("species records give their extent, their labels and a count of what was skipped", () => {
  save("records é.csv", "name;Latitude;Longitude\nA;0;135\nlost;;\nB;0;-135\nC;90,0;0\n");
  const { stdout, stderr } = run(["solve", "records é.csv", "--json"]);
  const result = JSON.parse(stdout);
  assert.ok(Math.abs(result.area_km2 / ((Math.PI / 2) * 6371.0088 ** 2) - 1) < 1e-12);
  assert.deepEqual(result.labels, ["B", "C", "A"]);
  assert.ok(result.notes.includes("Skipped 1 row without coordinates (line 3)."));
  assert.match(stderr, /^hullscope: records é.csv: Skipped 1 row without coordinates \(line 3\)\.$/m);
});

test("an ambiguity names flags that settle it", () => {
  const rows = "0;0\n1,500;0\n0;2\n";
  refused(1, /line 2: "1,500".*\n {2}--decimal comma .*\n {2}--decimal point /, "solve -", rows);
  assert.equal(json("solve - --json --decimal comma", rows).area, 1.5);
  assert.equal(json("solve - --json --decimal point", rows).area, 1500);
  refused(1, /no hemisphere.*\n {2}--coordinates planar/, "solve -", "lon,lat\n0,0\n120,0\n-120,0\n");
});

test("results go out in the format that is named, or that the file's name gives", () => {
  assert.equal(output("solve - --to wkt", square), "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\n");
  assert.equal(json("solve - --to geojson", square).geometry.coordinates[0].length, 5);
  assert.equal(output("solve - --to csv", "0 0 2 2\n0 2 2 0\n"), "index,from,to\n1,0,1\n0,1,2\n");
  for (const name of ["hull.STL", "hull.off", "hull.obj", "hull.wkt", "hull.csv"]) {
    assert.equal(output(`solve - -o ${name}`, tetrahedron), "");
    assert.equal(json(`solve ${name} --json`).volume, 36, saved(name));
  }
});

test("bad input exits with 1, and names the place and the cause", () => {
  refused(
    1,
    /^hullscope: standard input: line 2: "x" in column 2 is not a number\n$/,
    "solve -",
    "1 2\n3 x\n",
  );
  refused(1, /absent.csv: cannot be read: No such file/, "solve absent.csv");
  refused(1, /cannot be read: Is a directory/, "solve .");
  refused(1, /cannot be written/, "solve - -o absent/hull.csv", square);
  refused(1, /stopped after 3 tests/, "solve - --algorithm jarvis --budget 3", square);
  save("huge.csv", "");
  truncateSync(join(folder, "huge.csv"), 2 ** 31 + 1);
  refused(1, /past the limit of 2,147,483,648 bytes/, "solve huge.csv");
});

test("bad usage exits with 2, and says what would do", () => {
  refused(2, /subcommand is required/, []);
  refused(2, /FILE is required/, "solve");
  refused(2, /--colour/, "solve - --colour", square);
  refused(2, /the problems are hull2d/, "solve - --problem hull4d", square);
  refused(2, /no algorithm "fast"; it has .*jarvis/, "solve - --algorithm fast", square);
  refused(2, /KEY=VALUE/, "solve - --set side", square);
  refused(2, /no option "side"/, "solve - --set side=lower", square);
  refused(2, /one of: comma semicolon/, "solve - --delimiter colon", square);
  refused(2, /its formats are csv, json/, "solve - --to stl", square);
  refused(2, /--stats needs/, "solve - --to csv --stats", square);
  refused(2, /no generator "blob"/, "generate blob -n 3");
  refused(2, /not a whole number/, "generate disk -n -1");
  refused(2, /past the limit/, "generate disk -n 20000001");
});

test("help and the version exit with 0", () => {
  assert.match(output("--version"), /^\d+\.\d+\.\d+/);
  assert.match(output("solve --help"), /--decimal point\|comma/);
});
