// Curves as chains of points.

/** @import { Drawn, DrawnPoint } from './drawing.js' */

const TURN = 2 * Math.PI;
const CHORDS_A_TURN = 48;

/**
 * Anticlockwise. Equal angles give the whole ellipse.
 * @param {DrawnPoint} centre
 * @param {DrawnPoint} axis From the centre to the point at angle 0.
 * @param {number} ratio Of the other axis to this one.
 * @param {number} from In radians.
 * @param {number} to
 */
export function ellipse(centre, axis, ratio, from, to) {
  return sweep(centre, axis, ratio, from, (((to - from) % TURN) + TURN) % TURN || TURN);
}

/**
 * @type {(centre: DrawnPoint, axis: DrawnPoint, ratio: number, from: number, angle: number) =>
 *   DrawnPoint[]}
 */
function sweep([x, y], [u, v], ratio, from, angle) {
  const chords = Math.ceil((Math.abs(angle) / TURN) * CHORDS_A_TURN) || 1;
  return Array.from({ length: chords + 1 }, (_, i) => {
    const at = from + (angle * i) / chords;
    const [cos, sin] = [Math.cos(at), Math.sin(at) * ratio];
    return [x + u * cos - v * sin, y + v * cos + u * sin];
  });
}

/**
 * @param {{ x: Drawn, y: Drawn, bulge?: number }[]} vertices A bulge is the tangent of a quarter
 *   of the angle of the arc to the next vertex.
 * @param {boolean} closed
 * @returns {DrawnPoint[]}
 */
export function polyline(vertices, closed) {
  const chain = closed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return chain.flatMap(({ x, y, bulge = 0 }, i) => {
    const next = chain[i + 1];
    if (Math.abs(bulge) < 1e-6 || !next) return [[x, y]];
    const lean = (1 / bulge - bulge) / 4;
    const u = (x - next.x) / 2 + (next.y - y) * lean;
    const v = (y - next.y) / 2 - (next.x - x) * lean;
    return [[x, y], ...sweep([x - u, y - v], [u, v], 1, 0, 4 * Math.atan(bulge)).slice(1, -1)];
  });
}
