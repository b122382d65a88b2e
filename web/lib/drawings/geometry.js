// Points, segments and regions on the grid.

/** @import { Cells } from '../units.js' */

/** @typedef {[x: Cells, y: Cells]} Point */
/** @typedef {[Point, Point]} Segment */
/** @typedef {Point[][]} Region Rings that end on their first point: an outline, then its holes. */
/** @typedef {{ floors: Region[], solids: Region[], lines: Point[][] }} Geometry What is built. */

/** @type {(o: Point, a: Point, b: Point) => number} */
export const dot = (o, a, b) => (a[0] - o[0]) * (b[0] - o[0]) + (a[1] - o[1]) * (b[1] - o[1]);

/** @type {(a: Point, b: Point) => Cells} */
export const distance = (a, b) => Math.sqrt(dot(a, b, b));

/** @type {(a: Point, b: Point, share: number) => Point} */
export const between = (a, b, share) => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

/** @type {(wall: Segment, point: Point) => Point} */
export const nearestOn = ([p, q], point) =>
  between(p, q, Math.max(0, Math.min(1, dot(p, q, point) / dot(p, q, q))));

/** @type {(region: Region, point: Point) => boolean} */
export function contains(region, [x, y]) {
  let inside = false;
  for (const ring of region) {
    for (let i = 1; i < ring.length; i++) {
      const [p, q] = [ring[i - 1], ring[i]];
      if (p[1] > y === q[1] > y) continue;
      if (x < p[0] + ((y - p[1]) / (q[1] - p[1])) * (q[0] - p[0])) inside = !inside;
    }
  }
  return inside;
}

/** @type {(a: Point, b: Point, p: Point, q: Point) => boolean} Whether ab crosses pq. */
export function crosses(a, b, p, q) {
  /** @type {(o: Point, u: Point, v: Point) => number} */
  const side = (o, u, v) => (u[0] - o[0]) * (v[1] - o[1]) - (u[1] - o[1]) * (v[0] - o[0]);
  return side(a, b, p) * side(a, b, q) <= 0 && side(p, q, a) * side(p, q, b) < 0;
}

/** @type {(geometry: Geometry) => Point[][]} Every chain of points that may be a wall. */
export const chainsOf = ({ floors, solids, lines }) => [
  ...floors.flat(),
  ...solids.flat(),
  ...lines,
];

/**
 * @param {Point[][]} chains
 * @param {Cells} reach
 * @param {(amount: number) => void} spend
 * @returns {(point: Point) => Segment[]} At least the walls within reach of a point.
 */
export function indexWalls(chains, reach, spend) {
  /** @type {Map<number, Segment[]>} */
  const buckets = new Map();
  const size = 1.25 * reach;
  /** @param {Point} point */
  const key = ([x, y]) => Math.floor(x / size) * 2 ** 24 + Math.floor(y / size);
  for (const chain of chains) {
    for (let i = 1; i < chain.length; i++) {
      /** @type {Segment} */
      const wall = [chain[i - 1], chain[i]];
      const steps = Math.ceil((2 * distance(...wall)) / reach);
      spend(20 * steps);
      for (let step = 0; steps > 0 && step <= steps; step++) {
        const home = key(between(...wall, step / steps));
        for (let n = 0; n < 9; n++) {
          const near = home + (Math.floor(n / 3) - 1) * 2 ** 24 + (n % 3) - 1;
          const bucket = buckets.get(near) ?? [];
          if (bucket.at(-1) !== wall) bucket.push(wall);
          buckets.set(near, bucket);
        }
      }
    }
  }
  return (point) => buckets.get(key(point)) ?? [];
}
