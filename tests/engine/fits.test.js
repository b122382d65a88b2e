import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, engine, example } from './drills.js';
import { noisySeries } from './noisy-series.js';

// Recorded from R's segmented 1.6-2, started half a step from the true knots:
//   control <- seg.control(n.boot = 50, tol = 1e-9, alpha = 0.02)
//   f <- segmented(lm(y ~ t), psi = ..., control = control)
// `at` and `margins` are from confint(f), and `rss` is deviance(f).
const FROM_R = [
  {
    knots: [
      [0, 0],
      [10, 0.6],
      [70, 0.6],
      [90, 0.15],
      [105, 0],
      [130, 0],
    ],
    length: 130,
    noise: 0.01,
    seed: 1,
    at: [10.04, 70.097, 90, 105.149],
    margins: [0.119, 0.269, 0.614, 0.678],
    rss: 0.00379313,
  },
  {
    knots: [
      [0, 0],
      [15, 1],
      [60, 0.95],
      [80, 0.3],
      [100, 0.02],
      [140, 0],
    ],
    length: 140,
    noise: 0.02,
    seed: 2,
    at: [15.157, 60, 79.627, 100.181],
    margins: [0.196, 0.382, 0.777, 0.858],
    rss: 0.0171299,
  },
  {
    knots: [
      [0, 0.1],
      [20, 1.4],
      [50, 1],
      [75, 0.9],
      [100, 0.1],
      [120, 0.1],
    ],
    length: 120,
    noise: 0.03,
    seed: 3,
    at: [20.047, 48.633, 75.394, 100.644],
    margins: [0.231, 1.838, 0.66, 0.591],
    rss: 0.0281319,
  },
  {
    knots: [
      [0, 0],
      [12, 0.3],
      [150, 0.31],
      [200, 0.1],
      [230, 0],
      [280, 0],
    ],
    length: 280,
    noise: 0.01,
    seed: 4,
    at: [12.072, 150.844, 197, 229.204],
    margins: [0.257, 0.889, 6.936, 1.396],
    rss: 0.00879634,
  },
  {
    knots: [
      [0, 2],
      [25, 0],
      [50, 3],
      [75, 1],
      [100, 4],
      [125, 3],
    ],
    length: 125,
    noise: 0.3,
    seed: 5,
    at: [25, 50.047, 74.719, 99.371],
    margins: [1.068, 1.048, 1.053, 1.333],
    rss: 4.05812,
  },
];

test("the segmented fit agrees with R's on five noisy series", () => {
  for (const { at, margins, rss, ...series } of FROM_R) {
    const fit = engine.fitSegments(noisySeries(series));
    // Where the best breakpoint is a whole step, plain Muggeo steps to and fro across it, while R
    // searches on to the step itself. Elsewhere the two find the same point.
    const isAtKink = at.some(Number.isInteger);
    assertNear(fit.rss, rss, (isAtKink ? 0.005 : 1e-5) * rss, 'the residual sum of squares');
    fit.breakpoints.forEach((point, k) => {
      assertNear(point.at, at[k], isAtKink ? margins[k] / 5 : 0.001, `breakpoint ${k + 1}`);
      assertNear(
        point.high - point.at,
        margins[k],
        isAtKink ? margins[k] / 10 : 0.001,
        'its margin',
      );
    });
  }
});

test("the margins of a very short series follow Student's t", () => {
  // Five lines through two points each leave no residual, so the last piece holds all the error.
  const firstFour = [0, 1, 1.1, 0.1, 0.2, 2.2, 2.3, 0.3];
  for (const [last, student] of [
    [[0, 0.01, 0], 12.706],
    [[0, 0.01, 0.01, 0], 4.303],
    [[0, 0.01, 0, 0.01, 0], 3.182],
    [[0, 0.01, 0, 0, 0.01, 0], 2.776],
  ]) {
    const { rss, breakpoints } = engine.fitSegments([...firstFour, ...last]);
    const { at, high } = breakpoints[0];
    const leverage = (middle) => 1 / 2 + 2 * (at - middle) ** 2;
    const variance = (rss / (last.length - 2)) * (leverage(1.5) + leverage(3.5));
    const changeOfSlope = 2;
    assertNear(((high - at) * changeOfSlope) / Math.sqrt(variance), student, 0.01, 't');
  }
});

test('a broken line with no noise gives back its own breakpoints', () => {
  const knots = [
    [0.5, 0],
    [6.5, 0.6],
    [70.5, 0.6],
    [90.5, 0.1],
    [100.5, 0],
    [120, 0],
  ];
  const { breakpoints, line } = engine.fitSegments(noisySeries({ knots, length: 120 }));
  assert.deepEqual(
    breakpoints.map(({ at }) => at),
    [6.5, 70.5, 90.5, 100.5],
  );
  assert.deepEqual(line.slice(1), knots.slice(1));
});

test('a series that is too short to fit gets the window estimate, and says so', () => {
  assert.equal(engine.fitSegments([1, 2, 3]), null);
  const text = JSON.stringify({ map: ['AAAAAAAAAAE'], preset: 'suty-2023', params: { kS: 100 } });
  const { method, stationary, from, to } = engine.run(text, { measures: ['flow'] }).measures.flow;
  assert.deepEqual([method, stationary, from, to], ['window', 1, 1, 8]);
});

const GRID = [-1, -0.5, 0, 0.5, 1];
const CUBE = GRID.flatMap((x) => GRID.flatMap((y) => GRID.map((z) => [x, y, z])));
const ranges = [
  [-1, 1],
  [-1, 1],
  [-1, 1],
];

test('the Sobol indices of a polynomial are those worked by hand', () => {
  // On [-1, 1], 2x has the variance 4/3, y^2 has 1/5 - 1/9 = 4/45, and 3xz has 1.
  const outputs = CUBE.map(([x, y, z]) => 5 + 2 * x + y * y + 3 * x * z);
  const fit = engine.fitSurrogate({ inputs: CUBE, outputs, ranges, at: [[0.2, 0.3, 0.4]] });
  const variance = 4 / 3 + 4 / 45 + 1;
  const found = [
    ...fit.first,
    ...fit.total,
    fit.second[0][2],
    fit.second[0][1],
    fit.sd ** 2 / variance,
  ];
  const expected = [4 / 3, 4 / 45, 0, 4 / 3 + 1, 4 / 45, 1, 1, 0, variance];
  found.forEach((index, i) => {
    assertNear(index, expected[i] / variance, 1e-6);
  });
  assertNear(fit.mean, 5 + 1 / 3, 1e-9);
  assertNear(fit.predictions[0], 5.73, 1e-9);
  assert.equal(fit.r2, 1);
});

test('a surrogate is judged on points that it has not seen, and needs enough of them', () => {
  const outputs = noisySeries({
    knots: [
      [0, 0],
      [1, 0],
    ],
    length: CUBE.length,
    noise: 1,
  });
  assert.ok(engine.fitSurrogate({ inputs: CUBE, outputs, ranges }).r2 < 0.1);
  // A cubic in three inputs has 20 terms, and 15% of 23 points is 3.
  const fitTo = (count) =>
    engine.fitSurrogate({ inputs: CUBE.slice(0, count), outputs: outputs.slice(0, count), ranges });
  assert.throws(() => fitTo(22), /at least 23 points/);
  assert.equal(fitTo(23).heldOut, 3);
});

test('measures add up to the same, however the runs were shared out', () => {
  const [text, options] = [example('suty-2023/map23'), { measures: engine.measures }];
  const [part, sum] = [engine.open(text, options), engine.open(text, options)];
  sum.clearMeasures();
  for (const [runs, seed] of [
    [5, 4],
    [3, 1],
  ]) {
    part.runBatch(runs, seed);
    sum.addMeasures(part.rawMeasures());
  }
  assert.deepEqual(sum.measures(), engine.run(text, { ...options, runs: 8 }).measures);
  assert.throws(() => sum.addMeasures(Float64Array.of(1, 99)), /other measures/);
  part.close();
  sum.close();
});
