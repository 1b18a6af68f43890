// The npm package: coordinates in, indices out. Calls are synchronous, and results own their arrays.
import { type Reply, solve } from "./engine.js";

export { InvalidItemError } from "./errors.js";

/** The items' coordinates, one item after another. Every value converts to a double exactly. */
export type Coordinates =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

export interface Hull2 {
  /**
   * Strict corners, counter-clockwise from the lexicographically smallest. Among equal points the lowest
   * index stands for all. Empty, single-point and collinear inputs give 0, 1 and 2 vertices.
   */
  vertices: Uint32Array;
  /** The exact area, rounded to the nearest double. */
  area: number;
}

export interface Hull3 {
  /** −1 for no points, 0 for one, 1 for collinear points, 2 for coplanar ones, and otherwise 3. */
  dimension: number;
  /** Strict corners, ascending. Among equal points the lowest index stands for all. */
  vertices: Uint32Array;
  /** Facet i is `facetCorners.subarray(facetStarts[i], facetStarts[i + 1])`. It has one entry more than there are facets. */
  facetStarts: Uint32Array;
  /** Maximal planar polygons, counter-clockwise from outside. Flat input has two, back to back. */
  facetCorners: Uint32Array;
  /** The facets cut into fans, three indices to a triangle, as an index buffer wants them. */
  triangles: Uint32Array;
  /** The exact volume, rounded to the nearest double. */
  volume: number;
  /** The sum of the facets' areas. */
  area: number;
}

/** Maximal pieces, left to right: segment `indices[i]` is the envelope for x from `from[i]` to `to[i]`. */
export interface Envelope {
  indices: Uint32Array;
  from: Float64Array;
  to: Float64Array;
  /** The vertical and zero-length segments that stick out, left to right. */
  spikes: Uint32Array;
}

/**
 * Maximal arcs, counter-clockwise: disk `indices[i]` reaches farthest for outward normals from `from[i]` to
 * `to[i]`, in radians from the x axis. The first arc holds the direction just past (−1, 0).
 */
export interface DiskHull {
  indices: Uint32Array;
  from: Float64Array;
  to: Float64Array;
  area: number;
  perimeter: number;
}

function checked(coordinates: Coordinates, fields: string[]): Coordinates {
  // The tag, unlike instanceof, also knows an array from another frame or context.
  const kind = Object.prototype.toString.call(coordinates).slice("[object ".length, -1);
  const layout = fields.join(", ");
  if (!ArrayBuffer.isView(coordinates) || !/^(Float|Int|Uint)\d/.test(kind)) {
    const hint = kind === "Array" ? "; Float64Array.from(items.flat()) makes one" : "";
    throw new TypeError(`expected a typed array of numbers (${layout}, …), but got ${kind}${hint}`);
  }
  if (coordinates.length % fields.length !== 0) {
    throw new RangeError(
      `each item takes ${fields.length} numbers (${layout}), but the array's length is ${coordinates.length}`,
    );
  }
  return coordinates;
}

function fans(starts: Uint32Array, corners: Uint32Array): Uint32Array {
  const triangles = new Uint32Array(3 * (corners.length - 2 * (starts.length - 1)));
  let first = 0;
  let filled = 0;
  for (const end of starts) {
    for (let last = first + 2; last < end; last++) {
      triangles[filled++] = corners[first] as number;
      triangles[filled++] = corners[last - 1] as number;
      triangles[filled++] = corners[last] as number;
    }
    first = end;
  }
  return triangles;
}

const intervals = (reply: Reply) => ({
  indices: reply.integers(),
  from: reply.numbers(),
  to: reply.numbers(),
});

function envelope(solver: "solve_upper" | "solve_lower", segments: Coordinates): Envelope {
  return solve(solver, checked(segments, ["x1", "y1", "x2", "y2"]), (reply) => ({
    ...intervals(reply),
    spikes: reply.integers(),
  }));
}

/** The exact hull of points given as x, y, x, y, … */
export function convexHull2(points: Coordinates): Hull2 {
  return solve("solve_hull2", checked(points, ["x", "y"]), (reply) => ({
    vertices: reply.integers(),
    area: reply.number(),
  }));
}

/** The exact hull of points given as x, y, z, x, y, z, … */
export function convexHull3(points: Coordinates): Hull3 {
  const hull = solve("solve_hull3", checked(points, ["x", "y", "z"]), (reply) => ({
    dimension: reply.number(),
    vertices: reply.integers(),
    facetStarts: reply.integers(),
    facetCorners: reply.integers(),
    volume: reply.number(),
    area: reply.number(),
  }));
  return { ...hull, triangles: fans(hull.facetStarts, hull.facetCorners) };
}

/** The exact upper envelope of segments given as x1, y1, x2, y2, … */
export function upperEnvelope(segments: Coordinates): Envelope {
  return envelope("solve_upper", segments);
}

/** The exact lower envelope of segments given as x1, y1, x2, y2, … */
export function lowerEnvelope(segments: Coordinates): Envelope {
  return envelope("solve_lower", segments);
}

/** The hull of disks given as x, y, radius, … Which disks have arcs, and their order, are exact. */
export function diskHull(disks: Coordinates): DiskHull {
  return solve("solve_disks", checked(disks, ["x", "y", "radius"]), (reply) => ({
    ...intervals(reply),
    area: reply.number(),
    perimeter: reply.number(),
  }));
}
