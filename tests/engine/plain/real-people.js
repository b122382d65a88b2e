// The choice under the clock of speeds, on one floor with one exit.

import { blockOf, cellAt, drawAmong, normalised, same, sum } from './cells.js';
import { isWide, manoeuvresOf } from './manoeuvres.js';

const STAYING_COST = 0.75;

/** What a move adds to the shortest way, in cells; Infinity if it cannot be made. */
function cost(scene, from, to) {
  if (same(from, to)) return STAYING_COST;
  const rise = cellAt(scene, to).field - cellAt(scene, from).field;
  if (rise > 0 || !cellAt(scene, to).open) return Infinity;
  return rise + (isWide(from, to) ? 1 + Math.SQRT2 : Math.hypot(to[0] - from[0], to[1] - from[1]));
}

const weightOf = (kS, cells) => (cells === Infinity ? 0 : Math.exp(-kS * cells));

export function pacedStep(scene) {
  const [{ at, kS }] = scene.people;
  const targets = blockOf(scene, at);
  return drawAmong(
    at,
    targets,
    targets.map((to) => weightOf(kS, cost(scene, at, to))),
  );
}

export function pacedPair(scene) {
  const from = scene.people.map(({ at }) => at);
  const rows = manoeuvresOf(scene);
  const weights = rows.map(({ to, facing, reaches, holdsHands }) => {
    const moves = to.map((cell, i) => !same(cell, from[i]));
    const isAboutFace = !moves.includes(true) && facing !== scene.facing;
    if (isAboutFace || reaches.includes(false) || !holdsHands) return 0;
    if (to.some((cell, i) => moves[i] && cellAt(scene, cell).narrow)) return 0;
    return weightOf(scene.people[0].kS, sum(to.map((cell, i) => cost(scene, from[i], cell))) / 2);
  });
  return normalised(weights).map((share, row) => ({
    to: rows[row].to,
    facing: rows[row].facing,
    share,
  }));
}
