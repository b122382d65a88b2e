// Attraction, for someone alone and for a pair.

import {
  blockOf,
  canStep,
  cellAt,
  drawAmong,
  isDiagonal,
  normalised,
  plus,
  pull,
  sum,
} from './cells.js';
import { manoeuvresOf } from './manoeuvres.js';

/** A target is null if it is out of reach. One that is listed twice counts twice. */
function attraction(scene, person, targets) {
  const k = person.kS * (person.toLeader > 0 ? 1 + 1 / person.toLeader : 1);
  const weights = targets.map((to) => (to ? pull(scene, person, k, to) : 0));
  const isTaken = (to) => to && cellAt(scene, to).occupant && !cellAt(scene, to).occupant.resting;
  const ofVacant = normalised(weights.map((weight, i) => (isTaken(targets[i]) ? 0 : weight)));
  return normalised(weights).map((share, i) => (1 - person.kO) * share + person.kO * ofVacant[i]);
}

export function nineCells(scene) {
  const [person] = scene.people;
  const targets = blockOf(scene, person.at);
  return drawAmong(person.at, targets, attraction(scene, person, targets));
}

function cutsCorner(scene, from, to) {
  const sides = [
    [Math.sign(to[0] - from[0]), 0],
    [0, Math.sign(to[1] - from[1])],
  ];
  return isDiagonal(from, to) && sides.some((side) => !canStep(scene, from, plus(from, side)));
}

export function pair(scene, { cornerFactor, penalty }) {
  const rows = manoeuvresOf(scene);
  const [lead, partner] = scene.people.map((child, i) =>
    attraction(
      scene,
      child,
      rows.map(({ to, reaches }) => (reaches[i] ? to[i] : null)),
    ),
  );
  const weights = rows.map(({ to, holdsHands }, row) => {
    if (lead[row] === 0 || partner[row] === 0 || !holdsHands) return 0;
    const cuts = scene.people.some(({ at }, i) => cutsCorner(scene, at, to[i]));
    return (lead[row] + partner[row]) * (cuts ? cornerFactor : 1);
  });
  const heaviest = Math.max(...weights);
  const correct = rows[weights.findIndex((weight) => weight >= heaviest * (1 - 1e-9))].facing;
  const nearer = Math.min(...scene.people.map(({ toLeader }) => toLeader));
  const wrong = nearer > 0 ? 1 - penalty / Math.sqrt(nearer) : 1;
  const shares = normalised(
    weights.map((weight, row) => weight * (rows[row].facing === correct ? 1 : wrong)),
  );
  if (sum(shares) === 0) shares[0] = 1;
  return rows.map(({ to, facing }, row) => ({ to, facing, share: shares[row] }));
}
