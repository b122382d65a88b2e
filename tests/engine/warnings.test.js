// What the engine says before a run, and counts in it, so that no answer misleads.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, EXAMPLES, engine, example } from './drills.js';

const text = JSON.stringify;

/** Each as "key: message". */
function warningsOf(kind, scenario, options) {
  const report = engine.check(typeof scenario === 'string' ? scenario : text(scenario), options);
  assert.deepEqual(report.errors, []);
  return report.warnings
    .filter((warning) => warning.kind === kind)
    .map(({ key, message }) => `${key}: ${message}`);
}

const CLASS = { map: ['DL....E'], classes: [{ teacher: [1, 0], params: { delay: 20 } }] };

test('no example gets a warning', () => {
  for (const name of EXAMPLES) assert.deepEqual(engine.check(example(name)).warnings, [], name);
});

test('a start delay that every class and crowd overrides reaches nobody', () => {
  const params = { delay: 600 };
  const [warning, ...more] = warningsOf('unused', example('kindergarten'), { params });
  assert.match(warning, /^params.delay: "Start delay" reaches nobody: everyone has a value/);
  assert.deepEqual(more, []);
  assert.equal(warningsOf('unused', CLASS, { params: { delay: 0 } }).length, 1);
});

test('a value that reaches even one person gets no warning', () => {
  const changes = [
    { map: ['DL..A.E'] },
    { map: ['DL..L.E'] },
    { map: ['DL.E#D.E'] }, // this child has no teacher
    { crowds: [{ count: 1 }] },
    { map: ['DL.E#..E'], crowds: [{ kind: 'child', count: 1, area: [5, 0, 6, 0] }] },
  ];
  for (const change of changes) {
    const scenario = text({ ...CLASS, ...change });
    assert.deepEqual(warningsOf('unused', scenario, { params: { delay: 60 } }), []);
    assert.ok(engine.run(scenario, { params: { delay: 60 } }).runs[0].seconds > 60);
  }
});

test('a value for something that the plan lacks reaches nobody, and changes no run', () => {
  const thesis = { preset: 'suty-2023' };
  const cases = [
    [{ map: ['A...E'] }, { stairDown: 0.1 }, /no stairs/],
    [{ map: ['A...E'] }, { leash: 2 }, /no teacher/],
    [{ map: ['A...E'] }, { choosesExit: false }, /only one exit/],
    [{ map: ['E.DL..E'] }, { choosesExit: false }, /everyone has a teacher/],
    [{ map: ['AL...E'] }, { pairs: false }, /no teacher has any children/],
    [{ map: ['DL...E'], params: { leader: false } }, { startMode: 'back' }, /turned off/],
    [{ map: ['DDL...E'], params: { pairs: false }, ...thesis }, { penalty: 0 }, /in pairs/],
  ];
  for (const [scenario, params, reason] of cases) {
    assert.deepEqual(warningsOf('unused', scenario), []);
    assert.match(warningsOf('unused', scenario, { params }).join(), reason);
    assert.deepEqual(engine.run(text(scenario), { params }), engine.run(text(scenario)));
  }
  const crowds = [{ count: 1, params: { stairUp: 0.2 } }];
  assert.match(warningsOf('unused', { map: ['...E'], crowds })[0], /^crowd 1.*no stairs/);
});

test('goals that no class follows reach nobody', () => {
  const scenario = { map: ['DL..L.E'], goals: ['gather 2 0'] };
  const own = (x) => ({ teacher: [x, 0], goals: ['exit'] });
  assert.deepEqual(warningsOf('unused', { ...scenario, classes: [own(1)] }), []);
  assert.match(warningsOf('unused', { ...scenario, classes: [own(1), own(4)] })[0], /^goals: /);
});

test('cells of another size than the calibrated one get a warning, but not in a paper', () => {
  const sized = (cellMetres, preset) =>
    warningsOf('calibration', { map: ['A..E'], preset, params: { cellMetres } }).join();
  assert.match(sized(0.3, 'design'), /^params.cellMetres: .*0.4 m.*times are too short/);
  assert.match(sized(0.5, 'preschool'), /times are too long/);
  assert.equal(sized(0.4, 'adults'), '');
  assert.equal(sized(0.3, 'hotlib-2023'), '');
});

test('children under a preset for adults get a warning, unless they have a speed', () => {
  const children = { kind: 'child', count: 2 };
  const warned = (scenario) => warningsOf('calibration', { map: ['L...E'], ...scenario }).length;
  for (const preset of ['adults', 'design']) {
    assert.equal(warned({ preset, map: ['DL..E'] }), 1);
    assert.equal(warned({ preset, crowds: [children] }), 1);
    assert.equal(warned({ preset, crowds: [{ ...children, params: { speed: 1 } }] }), 0);
    assert.equal(warned({ preset, crowds: [{ count: 2 }] }), 0);
  }
  assert.equal(warned({ preset: 'preschool', crowds: [children] }), 0);
});

test('those whom a closure shuts in before they set off get a warning', () => {
  const rooms = (at, delay) => ({
    map: [
      '#.......#..........#',
      '#..................E',
      '#..L........L......E',
      '#.......#..........#',
    ],
    params: { delay },
    closures: [{ at, area: [8, 1, 8, 2] }],
    crowds: [
      { kind: 'child', count: 6, area: [1, 0, 7, 3] },
      { kind: 'child', count: 6, area: [9, 0, 18, 3] },
    ],
  });
  for (const scenario of [rooms(0, 0), rooms(20, 30)]) {
    const [crowd, teacher, ...more] = warningsOf('trapped', scenario);
    assert.match(crowd, /^crowd 1: there is no way out from 27 .*A closure cuts off the way/);
    assert.match(teacher, /teacher at \(3, 1\) has no way out/);
    assert.deepEqual(more, []);
    assert.equal(engine.run(text(scenario)).runs[0].remaining, 7);
  }
  assert.deepEqual(warningsOf('trapped', rooms(60, 0)), []);
  assert.equal(engine.run(text(rooms(60, 0))).runs[0].remaining, 0);
});

test('people in a closed area are counted, with their time in it', () => {
  const corridor = (closure) => ({
    map: [`${'.'.repeat(8)}E`],
    places: { door: [8, 0] },
    closures: [closure],
    crowds: [{ count: 2, area: [0, 0, 3, 0], params: { delay: 300 } }],
  });
  const burning = corridor({ at: 10, area: [0, 0, 3, 0] });
  const { runs } = engine.run(text(burning), { runs: 2 });
  for (const { status, exposure } of runs) {
    assert.deepEqual([status, exposure.people], ['evacuated', 2]);
    assertNear(exposure.personSeconds, 2 * 290 + 2, 2.5);
  }
  assert.match(warningsOf('exposed', burning)[0], /^crowd 1: 4 of the cells .* no pass/);

  const later = corridor({ at: 400, area: [0, 0, 3, 0] });
  assert.deepEqual(engine.run(text(later)).runs[0].exposure, { people: 0, personSeconds: 0 });
  assert.deepEqual(warningsOf('exposed', later), []);
  assert.equal(engine.run(text(corridor({ at: 400, exit: 'door' }))).runs[0].exposure, undefined);
});
