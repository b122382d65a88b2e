// What the plain rules share. Each rule turns a scene into a list of { to, facing, share }, where
// `to` has a cell for each person, and only a pair has a facing.

/** Clockwise from north, and then staying put. */
export const STEPS = [
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
  [-1, -1],
  [-1, 0],
  [-1, 1],
  [0, 0],
];

export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const same = (a, b) => a[0] === b[0] && a[1] === b[1];
export const isDiagonal = (a, b) => a[0] !== b[0] && a[1] !== b[1];
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const cellAt = (scene, at) => scene.cells.find((cell) => same(cell.at, at));

export function canStep(scene, from, to) {
  const direction = STEPS.findIndex((step) => same(plus(from, step), to));
  return same(from, to) || ((cellAt(scene, from)?.moves >> direction) & 1) === 1;
}

/** The cells that are one step from `at`, and `at` itself. */
export const blockOf = (scene, at) =>
  STEPS.map((step) => plus(at, step)).filter((to) => canStep(scene, at, to));

/** Weights that add up to 1, or are all 0. */
export function normalised(weights) {
  const total = sum(weights);
  return weights.map((weight) => (total > 0 ? weight / total : 0));
}

/** A draw in proportion to the weights. If all are 0, the person stays. */
export function drawAmong(at, targets, weights) {
  if (sum(weights) === 0) return [{ to: [at], share: 1 }];
  return normalised(weights).map((share, i) => ({ to: [targets[i]], share }));
}

/** exp(-k (S(y) - S(a))) (1 - kD D(y)), which all three papers start from. */
export function pull(scene, { at, kD }, k, to) {
  const rise = cellAt(scene, to).field - cellAt(scene, at).field;
  return Math.exp(-k * rise) * (isDiagonal(at, to) ? 1 - kD : 1);
}
