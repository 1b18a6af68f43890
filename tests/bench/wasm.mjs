// Times the packed npm package beside d3-polygon and three.js, and prints a Markdown table.
// Our time includes the copy into WebAssembly. The peers get their own kind of input, made beforehand.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installNpmPackage } from "../packages/outside.mjs";

const web = createRequire(new URL("../../web/", import.meta.url));
/** @param {string} path */
const load = (path) => import(pathToFileURL(path).href);
const { polygonHull } = await load(web.resolve("d3-polygon"));
const { ConvexHull } = await load(web.resolve("three/addons/math/ConvexHull.js"));
const { Vector3 } = await load(web.resolve("three/src/math/Vector3.js"));
const { convexHull2, convexHull3 } = await load(join(installNpmPackage(), "index.js"));

const count = 1_000_000;

/** Uniform in the unit ball, from a fixed seed. @param {number} dimension */
function ball(dimension) {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const coordinates = new Float64Array(count * dimension);
  for (let at = 0; at < coordinates.length; ) {
    let square = 0;
    for (let axis = 0; axis < dimension; axis++) {
      coordinates[at + axis] = 2 * (draw() + draw() / 2147483647) - 1;
      square += coordinates[at + axis] ** 2;
    }
    if (square <= 1) at += dimension;
  }
  return coordinates;
}

/**
 * Milliseconds for the first run and for the best: of at least 3, and up to 50 within 2 s. A run takes the
 * lesser of its wall time, which other load inflates, and its CPU time, which the collector's threads inflate.
 * @template Result @param {() => Result} work
 */
function measure(work) {
  const times = [];
  let result;
  globalThis.gc?.();
  for (const end = performance.now() + 2000; times.length < (performance.now() < end ? 50 : 3); ) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    result = work();
    const { user, system } = process.cpuUsage(usage);
    times.push(Math.min(performance.now() - start, (user + system) / 1000));
  }
  return { first: times[0], best: Math.min(...times), result };
}

/** @param {number} value */
const figure = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);
/** @param {Iterable<number>} indices */
const asSet = (indices) => [...new Set(indices)].sort((a, b) => a - b).join();

/**
 * @template Hull
 * @param {object} row
 * @param {string} row.name @param {string} row.peerName @param {number} row.target
 * @param {Float64Array} row.input
 * @param {(input: Float64Array) => {vertices: Uint32Array}} row.ours
 * @param {() => Hull} row.peer @param {(hull: Hull) => number[]} row.peerVertices
 */
function report({ name, peerName, target, input, ours, peer, peerVertices }) {
  const spare = new Float64Array(input.length);
  const copy = measure(() => spare.set(input));
  const own = measure(() => ours(input));
  const other = measure(peer);
  const agree = asSet(own.result.vertices) === asSet(peerVertices(other.result));
  if (!agree) {
    console.error(`bench: results differ: ${peerName} on ${name}`);
    process.exitCode = 1;
  }
  const ratio = other.best / own.best;
  const times = [copy.best, own.first, own.best, other.best].map((time) => `${figure(time)} ms`);
  const verdict = `${target}×${ratio < target ? ", missed" : ""}`;
  const cells = [name, agree ? peerName : `${peerName} (differs)`, ...times, `${figure(ratio)}×`, verdict];
  console.log(`| ${cells.join(" | ")} |`);
}

function plane() {
  const input = ball(2);
  const points = Array.from({ length: count }, (_, i) => [input[2 * i], input[2 * i + 1]]);
  report({
    name: "2D disk",
    peerName: "d3-polygon",
    target: 100,
    input,
    ours: convexHull2,
    peer: () => polygonHull(points),
    peerVertices: (hull) => hull.map((point) => points.indexOf(point)),
  });
}

function space() {
  const input = ball(3);
  const points = Array.from({ length: count }, (_, i) => new Vector3().fromArray(input, 3 * i));
  report({
    name: "3D ball",
    peerName: "three.js `ConvexHull`",
    target: 15,
    input,
    ours: convexHull3,
    peer: () => new ConvexHull().setFromPoints(points),
    peerVertices: ({ faces }) => {
      const corners = new Set(faces.flatMap((face) => [0, 1, 2].map((k) => face.getEdge(k).head().point)));
      return points.flatMap((point, index) => (corners.has(point) ? [index] : []));
    },
  });
}

console.log(`\n### The npm package on a million points, under Node ${process.versions.node}\n`);
console.log(
  "| Input | Peer | One copy | Hullscope's first call | Hullscope | Peer's time | Ratio | Target |",
);
console.log("|---|---|--:|--:|--:|--:|--:|--:|");
plane();
space();
