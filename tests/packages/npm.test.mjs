// The npm tarball, installed outside the checkout and used from Node and TypeScript.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { checkout, installNpmPackage, run, save } from "./outside.mjs";

const folder = installNpmPackage();
const library = await import(pathToFileURL(save("use.js", 'export * from "hullscope";')));
const { convexHull2, convexHull3, upperEnvelope, lowerEnvelope, diskHull, InvalidItemError } = library;

const triangle = [0, 0, 4, 0, 1, 1, 0, 3];
const intervals = ({ indices, from, to }) =>
  Array.from(indices, (index, i) => ({ index, from: from[i], to: to[i] }));
const facets = ({ facetStarts, facetCorners }) =>
  Array.from(facetStarts.subarray(1), (end, i) => [...facetCorners.subarray(facetStarts[i], end)]);
const envelopeFields = (envelope) => ({ pieces: intervals(envelope), spikes: [...envelope.spikes] });

/** Seeded integers below `range`. A small range gives many ties. */
function integers(length, range) {
  let state = length + range;
  return Float64Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return state % range;
  });
}

// libm differs between platforms, so angles and the measures of disks may differ in their last bits.
const roughly = (value) =>
  JSON.parse(JSON.stringify(value), (_, part) => (typeof part === "number" ? part.toFixed(5) : part));

const problems = [
  {
    solve: convexHull2,
    width: 2,
    flags: "hull2d",
    fields: ({ vertices, area }) => ({ vertices: [...vertices], area }),
  },
  {
    solve: convexHull3,
    width: 3,
    flags: "hull3d",
    fields: (hull) => ({
      dimension: hull.dimension,
      vertices: [...hull.vertices],
      facets: facets(hull),
      volume: hull.volume,
    }),
  },
  { solve: upperEnvelope, width: 4, flags: "envelope", fields: envelopeFields },
  { solve: lowerEnvelope, width: 4, flags: "envelope --set side=lower", fields: envelopeFields },
  {
    solve: diskHull,
    width: 3,
    flags: "objects",
    fields: (hull) => ({ arcs: intervals(hull), area: hull.area, perimeter: hull.perimeter }),
    compared: roughly,
  },
];

test("the tarball holds the module, its types and its licences", () => {
  assert.equal(
    readdirSync(folder).sort().join(" "),
    "LICENSE README.md errors.d.ts index.d.ts index.js library.md notices.txt package.json",
  );
});

for (const { solve, width, flags, fields, compared = (value) => value } of problems) {
  test(`${solve.name} agrees with the command`, () => {
    for (const [count, range] of [1, 2, 3, 40, 5000].flatMap((n) => [4, 1000].map((limit) => [n, limit]))) {
      const values = integers(count * width, range);
      const input = Array.from(values, (value, i) => value + ((i + 1) % width ? " " : "\n")).join("");
      const words = `solve - --json --problem ${flags}`.split(" ");
      const expected = JSON.parse(run(join(checkout, "build/native/hullscope"), words, { input }));
      for (const [key, value] of Object.entries(fields(solve(values))))
        assert.deepEqual(compared(value), compared(expected[key]), `${key} of ${count} items below ${range}`);
    }
  });

  test(`${solve.name} takes no items, and names a bad one`, () => {
    for (const [key, list] of Object.entries(fields(solve(new Float64Array()))))
      assert.deepEqual(list, Array.isArray(list) ? [] : key === "dimension" ? -1 : 0, key);
    const values = integers(5000 * width, 1000);
    const before = solve(values);
    for (const bad of [Number.NaN, Number.NEGATIVE_INFINITY]) {
      const message = /^item 4321: .*(NaN|infinite)/;
      assert.throws(() => solve(values.with(4321 * width + 1, bad)), {
        name: "InvalidItemError",
        index: 4321,
        message,
      });
    }
    assert.throws(() => solve(values.subarray(1)), { name: "RangeError", message: /each item takes/ });
    assert.deepEqual(solve(values), before);
  });
}

test("a cube has 6 facets, and 12 triangles that face outwards", () => {
  const corner = (i) => [1 + 2 * (i & 1), 1 + (i & 2), 1 + (i & 4) / 2];
  const hull = convexHull3(Float32Array.from([0, 1, 2, 3, 4, 5, 6, 7].flatMap(corner)));
  assert.deepEqual([facets(hull).length, hull.triangles.length, hull.volume, hull.area], [6, 36, 8, 24]);
  let sixVolumes = 0;
  for (let i = 0; i < hull.triangles.length; i += 3) {
    const [a, b, c] = Array.from(hull.triangles.subarray(i, i + 3), corner);
    for (const k of [0, 1, 2])
      sixVolumes += a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]);
  }
  assert.equal(sixVolumes, 48);
});

test("it is exact at one ulp and at both ends of the range", () => {
  assert.equal(convexHull2(Float64Array.of(12, 12, 24, 24, 0.5, 0.5 + 2 ** -53)).vertices.length, 3);
  const scaled = (scale) => convexHull2(Float64Array.from(triangle, (value) => value * scale));
  assert.deepEqual(scaled(Number.MIN_VALUE), { vertices: Uint32Array.of(0, 1, 3), area: 0 });
  assert.deepEqual(scaled(2 ** 1000), { vertices: Uint32Array.of(0, 1, 3), area: Number.POSITIVE_INFINITY });
});

test("any typed array of numbers will do, and nothing else", () => {
  const view = Float64Array.of(9, ...triangle, 9).subarray(1, -1);
  const foreign = runInNewContext(`Float64Array.of(${triangle})`);
  for (const input of [
    view,
    foreign,
    Float32Array.from(triangle),
    Int16Array.from(triangle),
    Buffer.from(triangle),
  ])
    assert.deepEqual(convexHull2(input), { vertices: Uint32Array.of(0, 1, 3), area: 6 });
  for (const input of [undefined, null, "0 0", new BigInt64Array(2), view.buffer, new DataView(view.buffer)])
    assert.throws(() => convexHull2(input), { name: "TypeError", message: /expected a typed array/ });
  assert.throws(() => convexHull2([[0, 0]]), { name: "TypeError", message: /Float64Array\.from/ });
  assert.throws(() => diskHull(Float64Array.of(0, 0, -1)), InvalidItemError);
});

test("results outlive later calls, memory growth and refusals", () => {
  const first = convexHull2(Float64Array.from(triangle));
  assert.equal(convexHull2(integers(2_000_000, 101)).area, 10_000);
  // These arrays are never touched, so they take no real memory.
  for (const length of [2 ** 28 - 2, 2 ** 28])
    assert.throws(() => convexHull2(new Uint8Array(length)), { name: "RangeError", message: /2 GiB/ });
  assert.deepEqual(first.vertices, Uint32Array.of(0, 1, 3));
  assert.equal(first.vertices.buffer.byteLength, 12);
  assert.deepEqual(convexHull2(Float64Array.from(triangle)), first);
});

test("repeated calls do not use more memory", () => {
  const points = integers(400_000, 1_000_000);
  convexHull2(points);
  const before = process.memoryUsage.rss();
  for (let i = 0; i < 40; i++) convexHull2(points);
  assert.ok(process.memoryUsage.rss() - before < 20 * points.byteLength);
});

test("TypeScript finds the types, without those of Node or the DOM", () => {
  const source = `
    import { convexHull2, convexHull3, diskHull, type Envelope, InvalidItemError, upperEnvelope } from "hullscope";
    const none = new Float32Array();
    export const lists: Uint32Array[] = [convexHull2(none).vertices, convexHull3(none).triangles];
    export const envelope: Envelope = upperEnvelope(none);
    export const angles: Float64Array = diskHull(none).from;
    export const place = (error: unknown): number => (error instanceof InvalidItemError ? error.index : -1);
    // @ts-expect-error
    convexHull2([[0, 0]]);
    // @ts-expect-error
    convexHull2(none).volume;`;
  const flags = "--strict --noEmit --module nodenext --lib es2020 --skipDefaultLibCheck".split(" ");
  run(join(checkout, "web/node_modules/.bin/tsc"), [...flags, save("typed.ts", source)]);
});
