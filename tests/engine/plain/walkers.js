// Hotlib's mixture (2023) and Hrabák's prediction (2013).

import { blockOf, cellAt, drawAmong, normalised, plus, pull, STEPS, same } from './cells.js';

export function mixture(scene) {
  const [person] = scene.people;
  const targets = blockOf(scene, person.at);
  const weights = targets.map((to) => pull(scene, person, person.kS, to));
  const isHeld = (to) => !same(to, person.at) && cellAt(scene, to).occupant;
  const ofVacant = normalised(weights.map((weight, i) => (isHeld(targets[i]) ? 0 : weight)));
  const mixed = normalised(weights).map(
    (share, i) => (1 - person.kO) * share + person.kO * ofVacant[i],
  );
  return drawAmong(person.at, targets, mixed);
}

export function prediction(scene) {
  const [person] = scene.people;
  const predicted = scene.cells
    .filter(
      ({ at, occupant }) =>
        occupant && !same(at, person.at) && !same(STEPS[occupant.momentum], [0, 0]),
    )
    .map(({ at, occupant }) => plus(at, STEPS[occupant.momentum]));
  const targets = blockOf(scene, person.at).filter((to) => !same(to, person.at));
  const weights = targets.map(
    (to) =>
      pull(scene, person, person.kS, to) *
      (cellAt(scene, to).occupant ? 1 - person.kO : 1) *
      (predicted.some((cell) => same(cell, to)) ? 1 - person.kP : 1),
  );
  return drawAmong(person.at, targets, weights);
}
