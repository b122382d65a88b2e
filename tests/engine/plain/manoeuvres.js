// The 18 manoeuvres of a pair (Šutý 2023).

import { canStep, plus } from './cells.js';

const [N, E, S, W] = [0, 1, 2, 3];

// The lead's target, the partner's and the new facing, for a pair on (0, 0) and (1, 0) facing north.
const TABLE = [
  [[0, 0], [1, 0], N],
  [[0, 1], [1, 1], N],
  [[-1, 1], [0, 1], N],
  [[1, 1], [2, 1], N],
  [[1, 1], [0, 1], N],
  [[1, 1], [1, 0], E],
  [[1, -1], [1, 0], E],
  [[2, 1], [2, 0], E],
  [[2, -1], [2, 0], E],
  [[0, 0], [0, 1], W],
  [[0, 0], [0, -1], W],
  [[-1, 0], [-1, 1], W],
  [[-1, 0], [-1, -1], W],
  [[0, 0], [1, 0], S],
  [[0, -1], [1, -1], S],
  [[-1, -1], [0, -1], S],
  [[1, -1], [2, -1], S],
  [[1, -1], [0, -1], S],
].map(([lead, partner, turn]) => ({ offsets: [lead, partner], turn }));

const turned = ([x, y], turns) => (turns === 0 ? [x, y] : turned([y, -x], turns - 1));

export const isWide = (from, to) => Math.abs(to[0] - from[0]) + Math.abs(to[1] - from[1]) === 3;

/** The first is staying put. In a wide turn the outer child goes by way of the other's cell. */
export function manoeuvresOf(scene) {
  const from = scene.people.map(({ at }) => at);
  return TABLE.map(({ offsets, turn }) => {
    const to = offsets.map((offset) => plus(from[0], turned(offset, scene.facing)));
    return {
      to,
      facing: (scene.facing + turn) % 4,
      reaches: to.map((cell, i) => canStep(scene, from[isWide(from[i], cell) ? 1 - i : i], cell)),
      holdsHands: canStep(scene, to[0], to[1]),
    };
  });
}
