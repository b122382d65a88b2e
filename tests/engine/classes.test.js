// Classes under the clock of speeds.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND } from '../../web/lib/index.js';
import { assertNear, engine, example, film } from './drills.js';

const text = JSON.stringify;
const rows = (count, row) => Array.from({ length: count }, (_, y) => row(y)).reverse();
const dots = (count) => '.'.repeat(count);
const teacherOf = ({ people }) => people.find(({ kind }) => kind === KIND.leader);
const childrenOf = ({ people }) => people.filter(({ kind }) => kind === KIND.child);
const unfinished = (scenario, runs = 200) => engine.run(scenario, { runs }).summary.unfinished;

const ROOM = (door) => ({
  map: rows(
    12,
    (y) => `${dots(10)}${y === 5 ? 'L' : '.'}.${y >= 5 && y < 5 + door ? '.' : '#'}${dots(20)}E`,
  ),
  crowds: [{ kind: 'child', count: 22, area: [0, 0, 9, 11] }],
});

for (const door of [1, 2, 3]) {
  test(`a class passes a door of ${door} cells, and no child goes back through it`, () => {
    const sim = engine.open(text(ROOM(door)));
    for (let seed = 1; seed <= 200; seed++) {
      const through = new Set();
      sim.restart(seed);
      while (sim.step() === 'running') {
        const { id, x } = sim.agents();
        id.forEach((who, i) => {
          if (x[i] >= 12) through.add(who);
          else assert.ok(!through.has(who));
        });
      }
      assert.equal(sim.status, 'evacuated');
    }
    sim.close();
  });
}

test('two classes pass head-on in a corridor 1.2 m wide', () => {
  const map = rows(3, (y) => (y === 1 ? `E${dots(12)}L${dots(30)}L${dots(12)}E` : `E${dots(56)}E`));
  const scenario = text({
    map,
    classes: [
      { teacher: [13, 1], goals: ['exit 57 1'] },
      { teacher: [44, 1], goals: ['exit 0 1'] },
    ],
    crowds: [
      [1, 0, 12, 2],
      [45, 0, 56, 2],
    ].map((area) => ({ kind: 'child', count: 22, area })),
  });
  assert.equal(unfinished(scenario), 0);
  assert.deepEqual(
    engine.run(scenario).runs[0].exits.map(({ count }) => count),
    [23, 23],
  );
});

test('two rooms of 30 swap through one door of 0.8 m, as adults and as classes', () => {
  const wall = (y) => (y === 5 || y === 6 ? '.' : '#');
  const areas = [
    [1, 0, 10, 11],
    [16, 0, 25, 11],
  ];
  const places = { west: [0, 5], east: [26, 5] };
  const map = (teacher) =>
    rows(
      12,
      (y) =>
        `E${dots(11)}${y === 8 ? teacher : '.'}${wall(y)}${y === 8 ? teacher : '.'}${dots(11)}E`,
    );
  const crowds = areas.map((area, i) => ({ count: 30, area, exit: i ? 'west' : 'east' }));
  assert.equal(unfinished(text({ preset: 'adults', map: map('.'), places, crowds })), 0);
  const classes = [
    { teacher: [12, 8], goals: ['exit east'] },
    { teacher: [14, 8], goals: ['exit west'] },
  ];
  const children = areas.map((area) => ({ kind: 'child', count: 29, area }));
  assert.equal(unfinished(text({ map: map('L'), places, classes, crowds: children })), 0);
});

test('200 seeds of each school end with everyone out', () => {
  for (const name of ['kindergarten', 'primary-school', 'primary-school-stair-blocked']) {
    assert.equal(unfinished(example(name)), 0, name);
  }
});

test('a gathering ends only with every child round the teacher', () => {
  const room = { ...ROOM(2), goals: ['gather 6 6'] };
  room.crowds.push({ kind: 'child', count: 1, area: [0, 0, 0, 0], params: { delay: 40 } });
  const { frames } = film(text(room));
  const last = frames.findLastIndex(({ classes }) => classes[0].kind === 'gather');
  const teacher = teacherOf(frames[last]);
  assert.ok(last / 3 > 40);
  for (const { x, y } of childrenOf(frames[last]))
    assert.ok(Math.hypot(x - teacher.x, y - teacher.y) * 0.4 < 3);
});

const corridor = (rest) =>
  text({ map: rows(4, (y) => `${y ? '..' : '.D'}${y === 1 ? 'L' : '.'}${dots(100)}E`), ...rest });

test('a slow child holds the teacher back', () => {
  const crowds = [{ kind: 'child', count: 1, area: [0, 3, 0, 3], params: { speed: 0.25 } }];
  const { runs } = engine.run(corridor({ crowds }), { measures: ['exitTimes', 'supervision'] });
  assert.ok(Math.min(...runs[0].exitTimes) > 40 / 0.25 - 20);
  assertNear(runs[0].supervision[0].maxMetres, 1.2 + 2 * 0.75, 1);
  assert.equal(runs[0].supervision[0].secondsAway, 0);
});

test('the teacher is first out from the front, and last from the back', () => {
  const rank = (mode) => {
    const { frames } = film(text({ ...ROOM(2), goals: [`exit ${mode}`] }));
    return frames.flatMap(({ leavers }) => leavers).findIndex(({ kind }) => kind === KIND.leader);
  };
  assert.deepEqual([rank('front'), rank('back')], [0, 22]);
});

test('a teacher on guard sees every child past', () => {
  const { frames } = film(text({ ...ROOM(2), goals: ['guard 13 8'] }));
  const last = frames.findLast(({ classes }) => classes[0].kind === 'guard');
  assert.ok(childrenOf(last).every(({ x }) => x >= teacherOf(last).x));
  assert.ok(Math.abs(teacherOf(last).x - 13) <= 1);
});

test('pairs walk freely at a speed within the published 0.69 to 1.33 m/s', () => {
  const crowds = [{ kind: 'child', count: 7, area: [0, 0, 1, 3] }];
  const { frames } = film(corridor({ crowds }));
  const mean = (frame) => childrenOf(frame).reduce((sum, { x }) => sum + x, 0) / 8;
  const speed = ((mean(frames[90]) - mean(frames[30])) * 0.4) / 20;
  assert.ok(speed > 0.69 && speed < 1.33, `${speed}`);
  assert.ok(childrenOf(frames[90]).filter(({ partner }) => partner >= 0).length >= 4);
});

test('a class has its own delay and its own children', () => {
  const scenario = text({
    map: ['E.L.......L.E', '#...........#'],
    classes: [{ name: 'Bees', teacher: [2, 1], params: { delay: 30 } }],
    crowds: [{ kind: 'child', count: 2, area: [9, 0, 11, 0], class: 'Bees' }],
  });
  const [bees, other] = engine.run(scenario).runs[0].classes;
  assert.deepEqual([bees.name, bees.people, other.name, other.people], ['Bees', 3, 'class 2', 1]);
  assert.ok(bees.seconds > 30 && other.seconds < 2);
  assert.ok(engine.run(scenario, { params: { 'Bees.delay': 0 } }).runs[0].seconds < 10);
});

/** A teacher with one child in single file, frame by frame, as the x of each. */
function walkOf(row, { child = {}, teacher = {}, ...rest }) {
  const [at, childAt] = [row.indexOf('L'), row.indexOf('c')];
  const { frames, result } = film(
    JSON.stringify({
      map: [row.replace('c', '.')],
      classes: [{ teacher: [at, 0], params: teacher }],
      crowds: [{ kind: 'child', count: 1, area: [childAt, 0, childAt, 0], params: child }],
      ...rest,
    }),
  );
  const xOf = ({ people }, id) => people.find((one) => one.id === id)?.x;
  const walk = frames.map((frame) => ({
    teacher: xOf(frame, 0),
    child: xOf(frame, 1),
  }));
  return { seconds: result.seconds, at: (seconds) => walk[Math.round(3 * seconds)] };
}

const PASSAGE = '.'.repeat(30);

test('a teacher waits for a child at the end of her leash, but not on a stair', () => {
  const waitsAt = (stairs) =>
    walkOf(`cL${PASSAGE}E`, { child: { delay: 40 }, stairs }).at(35).teacher;
  assertNear(waitsAt([]), 5.5, 0.5);
  assertNear(waitsAt([{ area: [3, 0, 20, 0], down: 'east' }]), 21.5, 0.5);
});

test('children go no farther than the leash ahead of a teacher at the back', () => {
  const late = { teacher: { delay: 40 }, child: { delay: 0 }, goals: ['exit back'] };
  assertNear(walkOf(`Lc${PASSAGE}E`, late).at(35).child, 5, 1);
});

test('children stay behind a teacher who is on her way to stand guard', () => {
  const map = [`..${PASSAGE}E`, `.L${PASSAGE}E`, `..${PASSAGE}E`];
  const classes = [{ teacher: [1, 1], params: { speed: 0.3 } }];
  const crowds = [{ kind: 'child', count: 1, area: [0, 1, 0, 1], params: { speed: 1 } }];
  const { frames } = film(JSON.stringify({ map, classes, crowds, goals: ['guard 20 1'] }));
  const onHerWay = frames.filter(({ people }) => people[0]?.x < 18);
  assert.ok(onHerWay.length > 30);
  assert.ok(onHerWay.every(({ people: [teacher, child] }) => child?.x <= teacher.x));
});

test("a goal's wait counts in full, and only once the teacher has started", () => {
  const seconds = (wait) =>
    walkOf('cL....E', { teacher: { delay: 10 }, goals: [`gather 1 0 wait ${wait}s`] }).seconds;
  assertNear(seconds(6) - seconds(1), 5, 0.4);
});
