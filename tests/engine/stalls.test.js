// No drill of real people locks up. `npm run test:stalls` runs this at its full length.

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { describeStall } from '../../web/lib/results/failures.js';
import { meanOf } from '../../web/lib/statistics.js';
import { assertNear, EXAMPLES, engine, example, film } from './drills.js';
import { randomSchool } from './random-schools.js';

const IS_FULL = process.env.FIREDRILL_STALLS === 'all';
const SEEDS = IS_FULL ? { case: 200, example: 200 } : { case: 20, example: 3 };
const SCHOOLS = IS_FULL ? 1000 : 50;
const PRESETS = ['preschool', 'adults', 'design'];

const FOLDER = new URL('stalls/', import.meta.url);
const caseNamed = (name) => readFileSync(new URL(`${name}.json`, FOLDER), 'utf8');
const CASES = readdirSync(FOLDER).map((file) => file.replace('.json', ''));
const text = JSON.stringify;

function runWithoutStall(name, scenario, options) {
  const ensemble = engine.run(scenario, options);
  const run = ensemble.runs.find(({ status }) => status === 'stalled');
  if (!run) return ensemble;
  const report = engine.check(scenario, { preset: options.preset });
  const classes = run.stalled.map((one) => describeStall(report, one));
  assert.fail([`${name} stalled with seed ${run.seed}.`, ...classes].join('\n'));
}

const meanSeconds = (scenario, options) =>
  meanOf(engine.run(scenario, { runs: 20, ...options }).runs.map(({ seconds }) => seconds));

for (const preset of PRESETS) {
  test(`${preset}: the hard cases end, none in over twice the median`, () => {
    for (const name of CASES) {
      const { summary } = runWithoutStall(name, caseNamed(name), { preset, runs: SEEDS.case });
      assert.equal(summary.unfinished, 0, name);
      assert.ok(summary.seconds.max <= 2 * summary.seconds.p50, name);
    }
  });

  test(`${preset}: no example stalls`, () => {
    const names = EXAMPLES.filter(
      (name) => engine.check(example(name), { preset }).errors.length === 0,
    );
    assert.ok(names.includes('primary-school-stair-blocked') && names.length > 30);
    for (const name of names) runWithoutStall(name, example(name), { preset, runs: SEEDS.example });
  });

  test(`${preset}: none of ${SCHOOLS} random schools stalls`, () => {
    let evacuated = 0;
    for (let seed = 1; seed <= SCHOOLS; seed++) {
      const { summary } = runWithoutStall(`school ${seed}`, text(randomSchool(seed)), { preset });
      evacuated += 1 - summary.unfinished;
    }
    assert.ok(evacuated > 0.6 * SCHOOLS, 'closures trap people in too many of them');
  });
}

test('the random schools have all that real ones do', () => {
  const schools = Array.from({ length: 200 }, (_, i) => randomSchool(i + 1));
  const goals = schools.flatMap(({ classes }) => classes.flatMap((entry) => entry.goals)).join();
  assert.deepEqual(new Set(schools.map(({ floors }) => floors.length)), new Set([1, 2, 3]));
  assert.ok(schools.some(({ classes }) => classes.length > 25));
  for (const word of ['gather', 'guard', 'exit', 'wait', 'front', 'back']) {
    assert.ok(goals.includes(word), word);
  }
  for (const key of ['exit', 'area']) {
    assert.ok(schools.some(({ closures }) => closures.some((closure) => key in closure)));
  }
  assert.deepEqual(randomSchool(7), schools[6]);
});

test('classes that share a corridor lose no more than 5% to the leash', () => {
  for (const name of ['four-classes', 'four-classes-slow']) {
    const free = meanSeconds(caseNamed(name), { params: { leash: 100 } });
    assertNear(meanSeconds(caseNamed(name)) / free, 1, 0.05, name);
  }
});

test('pairs let go at a slanting gap, although their teacher is waiting beyond it', () => {
  const room = Array(3).fill('####........');
  const way = `${'.'.repeat(81)}E`;
  const gaps = {
    'past a closed exit': {
      rows: ['.E..........', '.E.L........', '..'],
      closures: [{ at: 0, area: [1, 3, 1, 4] }],
    },
    'between corners': { rows: ['##..........', '##.L........', '..'], params: { squeeze: true } },
  };
  for (const [name, { rows, ...rest }] of Object.entries(gaps)) {
    const scenario = text({
      map: [...[...room, ...rows].map((row) => row.padEnd(way.length, '#')), way, way],
      goals: ['exit 81 0'],
      crowds: [{ kind: 'child', count: 24, area: [4, 3, 10, 7] }],
      ...rest,
    });
    const free = meanSeconds(scenario, { params: { leash: 100 } });
    assertNear(meanSeconds(scenario) / free, 1, 0.1, name);
  }
});

test('six classes at one assembly point take at most a fifth longer than at six', () => {
  const shared = JSON.parse(caseNamed('shared-assembly-point'));
  const classes = shared.classes.map((entry) => ({
    ...entry,
    goals: [`gather ${entry.teacher[0]} 7 wait 20s`, 'exit'],
  }));
  assert.ok(meanSeconds(text(shared)) < 1.2 * meanSeconds(text({ ...shared, classes })));
});

test('a class does not go past an open exit towards one whose way is closed', () => {
  const school = JSON.parse(caseNamed('past-open-exit'));
  const scripts = [[], ['exit 31 7'], ['exit 31 7 back']];
  const adults = { places: { east: [31, 7] }, crowds: [{ count: 20, exit: 'east' }] };
  adults.crowds[0].area = school.crowds[0].area;
  for (const change of [...scripts.map((goals) => ({ goals })), adults]) {
    for (const { exits } of engine.run(text({ ...school, ...change }), { runs: 10 }).runs) {
      const used = exits.filter(({ count }) => count > 0).map(({ cell }) => cell[0]);
      assert.deepEqual(used, [2], text(change));
    }
  }
});

test('a closure that only lengthens the way to a named exit does not change the exit', () => {
  const map = [`E${'.'.repeat(60)}E`, `#${'.'.repeat(20)}DL${'.'.repeat(38)}#`];
  const scenario = { map, goals: ['exit 61 1'], closures: [{ at: 0, area: [40, 1, 42, 1] }] };
  const [{ exits }] = engine.run(text(scenario)).runs;
  assert.deepEqual(
    exits.map(({ count }) => count),
    [0, 2],
  );
});

test('children do not shut their teacher in a closed room', () => {
  const scenario = text({
    map: ['####################', '#.L.DDDD...........E', '####################'],
    closures: [{ at: 0, area: [1, 1, 3, 1] }],
  });
  const [run] = engine.run(scenario).runs;
  assert.equal(run.exposure.people, 1);
  assert.ok(run.exposure.personSeconds < 6, `${run.exposure.personSeconds} s`);
});

test('someone who was cut off, and is then caught in a closed area, walks out through it', () => {
  for (const person of ['L', 'A']) {
    const closures = [
      { at: 0, area: [2, 0, 3, 0] },
      { at: 2, area: [0, 0, 1, 0] },
    ];
    const [run] = engine.run(text({ map: [`.${person}..A${'.'.repeat(20)}E`], closures })).runs;
    assert.deepEqual([run.status, run.exposure.people], ['evacuated', 1], person);
  }
});

test('nobody is pushed into a closed area', () => {
  const scenario = text({
    map: ['A.A....E'],
    crowds: [{ count: 1, area: [3, 0, 3, 0], params: { delay: 20 } }],
    closures: [{ at: 0, area: [0, 0, 2, 0] }],
  });
  assert.ok(film(scenario).frames.every(({ people }) => people.every((p) => p.id < 2 || p.x > 2)));
});

test('children do not walk on from a closed area to a goal that has no way out', () => {
  const scenario = text({
    map: ['.........DL.........E', '.....................'],
    goals: ['guard 9 0', 'gather 1 1'],
    closures: [{ at: 0, area: [6, 0, 12, 1] }],
  });
  assert.equal(engine.run(scenario, { runs: 10 }).summary.unfinished, 0);
});

test('a stalled run names each class, its goal and what it was waiting for', () => {
  const stallOf = (goals, { child = {}, ...params }, rest) => {
    const scenario = text({
      map: [`..L${'.'.repeat(40)}E`, '.'.repeat(44)],
      classes: [{ name: 'Owls', teacher: [2, 1], goals }],
      crowds: [{ kind: 'child', count: 1, area: [0, 0, 0, 0], params: child }],
      params: { maxSteps: 30, ...params },
      ...rest,
    });
    const [{ status, stalled }] = engine.run(scenario).runs;
    assert.equal(status, 'stalled');
    return describeStall(engine.check(scenario), stalled[0]);
  };
  const slow = { child: { speed: 0.05 } };
  assert.equal(
    stallOf(['gather 2 1', 'gather 4 1 wait 60s'], {}),
    'Owls was waiting as its goal says (goal 2, gather: cell (4, 1)).',
  );
  assert.match(stallOf([], { delay: 60 }), /^Owls was waiting for a start delay to end .*exit/);
  assert.match(stallOf([], { ...slow, maxSteps: 22 }), /waiting for a child who lagged/);
  assert.match(stallOf(['gather 7 1'], { ...slow, leash: 100 }), /waiting for all to gather/);
  assert.match(stallOf(['guard 7 1'], slow), /waiting for the children to pass/);
  assert.match(stallOf([], {}), /had not got there/);
  const thesis = { preset: 'suty-2023' };
  assert.match(stallOf(['gather 4 1 wait 99'], {}, thesis), /waiting as its goal says/);
});
