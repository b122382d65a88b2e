// The figures of Šutý (2023), on our own drawings of his rooms.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, engine, example } from './drills.js';
import { runNative } from './native.js';

const MAPS = ['01', '02', '03', '11', '12', '13', '21', '22', '23'];
const room = (number) => example(`suty-2023/map${number}`);
const steps = (text, params, runs = 500) => engine.run(text, { runs, params }).summary.steps;

const TABLE_5_1 = [
  ['the baseline', {}, [277, 281, 287, 160, 166, 173, 175, 186, 178]],
  ['no leader', { leader: false, pairs: false }, [279, 278, 279, 170, 170, 170, 183, 183, 183]],
  ['no pairs', { pairs: false }, [257, 269, 277, 152, 164, 171, 166, 183, 176]],
];

for (const [column, params, means] of TABLE_5_1) {
  test(`Table 5.1, ${column}: every mean is within 3%`, () => {
    MAPS.forEach((number, i) => {
      const { summary } = engine.run(room(number), { runs: 200, params });
      assert.equal(summary.unfinished, 0);
      assertNear(summary.steps.mean, means[i], 0.03 * means[i], `map${number}`);
    });
  });
}

test('a teacher alone takes the optimal path', () => {
  const taken = MAPS.map((number) => steps(room(number), { kS: 30, 'class.count': 0 }, 1).mean);
  assert.deepEqual(taken, [140, 148, 148, 76, 84, 84, 83, 91, 98]);
});

test('a stronger pull of the way shortens the drill and its spread', () => {
  for (const [kS, mean, sd] of [
    [1, 250, 18.3],
    [3, 178.4, 5.7],
    [5, 171.4, 3.6],
  ]) {
    const found = steps(room('23'), { kS });
    assertNear(found.mean, mean, 0.03 * mean, `the mean at kS = ${kS}`);
    assertNear(found.sd, sd, 0.2 * sd, `the spread at kS = ${kS}`);
  }
});

test('a room and its mirror image take the same time', () => {
  const { map, places, crowds, goals, preset } = JSON.parse(room('23'));
  const mirrored = {
    preset,
    goals,
    map: map.toReversed(),
    places: Object.fromEntries(Object.entries(places).map(([name, [x, y]]) => [name, [x, 16 - y]])),
    crowds: [{ ...crowds[0], area: [1, 5, 15, 15] }],
  };
  const { mean } = steps(JSON.stringify(mirrored));
  assertNear(mean, steps(room('23')).mean, 1);
  assertNear(mean, 178.9, 0.03 * 178.9);
});

test('a pair draws each of the 18 manoeuvres with the probability of the worked example', () => {
  const expected = [
    0.0028, 0.111, 0.0241, 0.5117, 0.0987, 0.0403, 0.0012, 0.1902, 0.0056, 0.0105, 0.0002, 0.0023,
    0, 0.0014, 0, 0, 0.0002, 0,
  ];
  const rows = JSON.parse(room('21')).map.map((row) => [...row.replace('L', '.')]);
  rows[16 - 10][7] = 'L';
  rows[16 - 6].splice(7, 2, 'D', 'D');
  const text = JSON.stringify({ preset: 'suty-2023', map: rows.map((row) => row.join('')) });
  const found = runNative('manoeuvre_odds', [text], ([file]) => [file, '9', '13']);
  assert.equal(found.length, 18);
  found.forEach((line, i) => {
    assertNear(Number(line), expected[i], 0.00006, `manoeuvre ${i + 1}`);
  });
});

test('pairs near the teacher face the wrong way less, and only because of the penalty', () => {
  const ratios = (penalty) => {
    const options = { runs: 300, params: { penalty }, measures: ['orientation'] };
    const { orientation } = engine.run(room('23'), options).measures;
    return [1, 2, 5, 10, 20].map((d) => orientation.find((bin) => bin.distance === d).wrongRatio);
  };
  ratios(1).forEach((ratio, i) => {
    assertNear(ratio, [0.02, 0.13, 0.21, 0.23, 0.27][i], 0.02);
  });
  for (const ratio of ratios(0)) assertNear(ratio, 0.3, 0.04);
});

test('pairs string out behind a teacher, and close up ahead of one', () => {
  for (const [name, expected] of [
    ['gaps', [3.3, 1.7, 1.3]],
    ['gaps_back', [1.3, 1.4, 1.5]],
  ]) {
    const { measures } = engine.run(example(`suty-2023/${name}`), {
      runs: 500,
      measures: ['gaps'],
    });
    assert.equal(measures.gaps.length, 3);
    measures.gaps.forEach((gap, i) => {
      assertNear(gap, expected[i], 0.2, `${name}, gap ${i + 1}`);
    });
  }
});
