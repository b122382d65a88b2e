// Each tuned kernel against its plain version in plain/. Both are given the engine's fields and open
// moves, so that only the choice is compared.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runNative } from './native.js';
import { pacedPair, pacedStep } from './plain/real-people.js';
import { nineCells, pair } from './plain/suty-2023.js';
import { mixture, prediction } from './plain/walkers.js';

const BOUND = 0.001;

const MAP = [
  '......#....#...',
  '.#......#......',
  '.....L.....#...',
  '...#...#.......',
  '......#...#...E',
  '.#.............',
];
const THIN_WALLS = [
  [2, 2, 'north'],
  [4, 1, 'east'],
  [5, 4, 'north'],
  [3, 4, 'east'],
];

/** Who is due after `steps`, of a crowd that starts close together. */
function scenes({ preset, kind, count, steps, seed, params, traits }) {
  const text = JSON.stringify({
    preset,
    seed,
    params,
    map: kind === 'child' ? MAP : MAP.map((row) => row.replace('L', '.')),
    thinWalls: seed % 2 ? THIN_WALLS : [],
    crowds: [{ kind, count, area: [1, 1, 4, 4], params: traits }],
  });
  const lines = runNative('move_odds', [text], ([file]) => [`${steps}`, file]);
  return lines.filter(Boolean).map((line) => ({ ...JSON.parse(line), params, traits }));
}

function largestDifference(found, expected) {
  const differences = new Map();
  for (const [outcomes, sign] of [
    [found, 1],
    [expected, -1],
  ]) {
    for (const { to, facing, share } of outcomes) {
      const key = `${to} ${facing}`;
      differences.set(key, (differences.get(key) ?? 0) + sign * share);
    }
  }
  return Math.max(...[...differences.values()].map(Math.abs));
}

function assertAgree(t, rule, all) {
  const undecided = all.filter(({ outcomes }) => outcomes.length > 1);
  assert.ok(undecided.length >= 4, `only ${undecided.length} had a choice`);
  const differences = all.map((scene) =>
    largestDifference(scene.outcomes, rule(scene, scene.params)),
  );
  const wrong = all
    .map(({ people, facing }, i) => `${differences[i]} for ${JSON.stringify({ people, facing })}`)
    .filter((_, i) => !(differences[i] <= BOUND));
  assert.deepEqual(wrong, []);
  t.diagnostic(`${rule.name}: ${all.length} scenes, within ${Math.max(...differences).toFixed(5)}`);
}

const alone = (all) => all.filter(({ people }) => people.length === 1);
const paired = (all) => all.filter(({ people }) => people.length === 2);

// With few levels, those who follow each other through a cell share some traits and not others,
// which a cache of weights must notice.
const levels = (min, max, count = 2) => ({ uniform: [min, max], levels: count });
const tempers = (steepest) => [
  { kS: levels(0, 2), kO: levels(0, 1, 4), kD: 0.3 },
  { kS: 3, kO: 0, kD: levels(0, 1, 3) },
  { kS: levels(5, steepest, 3), kO: levels(0.4, 1), kD: levels(0, 0.8) },
];

const walkers = (preset, params, steepest) =>
  tempers(steepest).flatMap((traits, i) =>
    scenes({
      preset,
      kind: 'adult',
      count: 8,
      steps: i === 2 ? 1 : 3,
      seed: i + 1,
      params,
      traits,
    }),
  );

test('adults pick among nine cells as the plain rule does', (t) => {
  assertAgree(t, nineCells, walkers('suty-2023', {}, 100));
});

test('children, alone and in pairs, choose as the plain rules do', (t) => {
  const all = tempers(100).flatMap((traits, i) =>
    [0, 2].flatMap((steps) => {
      const params = { penalty: steps ? 0.6 : 1, cornerFactor: [0.5, 0, 0.8][i] };
      return scenes({
        preset: 'suty-2023',
        kind: 'child',
        count: 7,
        steps,
        seed: i + steps / 2,
        params,
        traits,
      });
    }),
  );
  assertAgree(t, nineCells, alone(all));
  assertAgree(t, pair, paired(all));
});

test('the mixture, with its cached weights, agrees with the plain rule', (t) => {
  assertAgree(t, mixture, walkers('hotlib-2023', { cycles: 'rotate' }, 100));
});

test('prediction agrees with the plain rule', (t) => {
  const params = { cycles: 'rotate', diagonalTime: 1 };
  assertAgree(t, prediction, walkers('hrabak-2013', params, 100));
});

test('real people, alone and in pairs, choose as the plain rules do', (t) => {
  const all = [levels(0, 2), levels(4, 10), levels(30, 100)].flatMap((kS, i) =>
    ['adult', 'child', 'child'].flatMap((kind, j) =>
      scenes({
        preset: 'preschool',
        kind,
        count: 7,
        steps: 0,
        seed: 3 * i + j,
        params: { delay: 0 },
        traits: { kS },
      }),
    ),
  );
  assertAgree(t, pacedStep, alone(all));
  assertAgree(t, pacedPair, paired(all));
});
