// One name for each class and exit, and where a class is heading after a closure.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { describeGoal } from '../../web/lib/results/instructions.js';
import { EXAMPLES, engine, example } from './drills.js';

const check = (scenario) => engine.check(JSON.stringify(scenario));
const namesOf = (things) => things.map(({ name }) => name);
const labelsOf = (things) => things.map(({ name, number }) => `${number} ${name}`);

test('a trapped teacher keeps her number, so the others have the same in a run', () => {
  const scenario = { map: ['L#L.L.E'], classes: [{ name: 'Foxes', teacher: [4, 0] }] };
  assert.deepEqual(
    check(scenario).teachers.map(({ traits, ...teacher }) => teacher),
    [
      { name: 'class 1', number: 1, cell: [0, 0], index: -1, crowds: [], trapped: true },
      { name: 'class 2', number: 2, cell: [2, 0], index: -1, crowds: [], trapped: false },
      { name: 'Foxes', number: 3, cell: [4, 0], index: 0, crowds: [], trapped: false },
    ],
  );
  const [{ classes }] = engine.run(JSON.stringify(scenario)).runs;
  assert.deepEqual(namesOf(classes), ['class 2', 'Foxes']);
});

test('no two classes or exits share a name or a number, whatever they were called', () => {
  const classes = [
    { name: 'Class 1', teacher: [1, 0] },
    { name: 'class 2', teacher: [2, 0] },
    { name: 'class 9', teacher: [3, 0] },
  ];
  assert.deepEqual(labelsOf(check({ map: ['LLLLE'], classes }).teachers), [
    '3 class 3',
    '1 Class 1',
    '2 class 2',
    '9 class 9',
  ]);
  const scenario = { map: ['E.E.EA'], places: { exit1: [2, 0], yard: [4, 0], gate: [4, 0] } };
  const { exits } = check(scenario);
  assert.deepEqual(labelsOf(exits), ['2 exit 2', '1 exit1', '3 yard']);
  assert.deepEqual(namesOf(engine.run(JSON.stringify(scenario)).runs[0].exits), namesOf(exits));
});

test('an error names its class as the results do, and says which entry that is', () => {
  const goals = ['gaurd 1 0'];
  const classes = [
    { teacher: [2, 0], goals },
    { name: 'Foxes', teacher: [0, 0], goals },
    { name: 'Bats', teacher: [3, 0] },
    { teacher: [3, 0] },
  ];
  assert.deepEqual(
    check({ map: ['L.L.E'], classes }).errors.map((error) => [error.class, error.key]),
    [
      [0, 'class 2, goal 1'],
      [1, 'class "Foxes", goal 1'],
      [2, 'class "Bats", teacher'],
      [3, 'a class, teacher'],
    ],
  );
});

test('a teacher lists the crowds whose children can start in her class', () => {
  const crowd = (x0, x1, rest) => ({ kind: 'child', count: 1, area: [x0, 0, x1, 0], ...rest });
  const scenario = {
    map: ['EL......L..#..LE'],
    classes: [{ name: 'Owls', teacher: [1, 0] }],
    crowds: [
      crowd(2, 3),
      crowd(4, 6),
      crowd(9, 9, { class: 'Owls' }),
      crowd(10, 10, { kind: 'adult' }),
      crowd(12, 13, { class: 'Owls' }),
    ],
  };
  const listed = check(scenario).teachers.map(({ crowds }) => crowds);
  assert.deepEqual(listed, [[0, 1, 2], [1], [4]]);

  const seen = listed.map(() => new Set());
  const sim = engine.open(JSON.stringify(scenario));
  for (let seed = 1; seed <= 30; seed++) {
    sim.restart(seed);
    const { group, crowd } = sim.agents();
    for (const [id, index] of crowd.entries()) if (index >= 0) seen[group[id]]?.add(index);
  }
  sim.close();
  assert.deepEqual(
    seen.map((crowds) => [...crowds].sort()),
    listed,
  );
});

test('the examples’ classes and exits have the same names before a run as in it', () => {
  for (const name of EXAMPLES) {
    const sim = engine.open(example(name));
    const { teachers, exits } = sim.report;
    assert.deepEqual(namesOf(sim.classes()), namesOf(teachers), name);
    assert.deepEqual(namesOf(sim.result().exits ?? exits), namesOf(exits), name);
    sim.close();
  }
});

test('an exit is as wide as its widest open side, or as the gate on it says', () => {
  const { exits, gates } = check({
    map: ['##EEE##', 'E.....E', 'E..A..E', '#######'],
    thinWalls: [[0, 1, 'east']],
    gates: [{ from: [6, 0], to: [6, 2], metres: 0.7 }],
  });
  const widths = (things) => things.map(({ metres, drawnMetres }) => [metres, drawnMetres]);
  assert.deepEqual(widths(exits), [
    [null, 0.4],
    [0.7, 0.8],
    [null, 1.2],
  ]);
  assert.deepEqual(widths(gates), [[0.7, 0.8]]);
});

for (const [closing, closure] of Object.entries({
  'its exit closes': { exit: 'west' },
  'its way is cut off': { area: [2, 0, 2, 0] },
})) {
  test(`a class says where it is going once ${closing}, at the alarm or later`, () => {
    for (const at of [0, 1]) {
      const sim = engine.open(
        JSON.stringify({
          map: ['E..............LD...........E'],
          places: { west: [0, 0] },
          goals: ['exit west'],
          closures: [{ at, ...closure }],
        }),
      );
      const heading = () => [describeGoal(sim.classes()[0], sim.report), sim.routes()[0][0].at(-1)];
      if (at > 0) {
        assert.deepEqual(heading(), ['Leave by west', [0, 0]]);
        sim.step(Math.ceil(at / sim.report.params.stepSeconds) + 1);
      }
      assert.deepEqual(heading(), ['Leave by exit 2', [28, 0]]);
      assert.deepEqual(sim.routes()[0][0][0], sim.classes()[0].guide);
      sim.step(Infinity);
      assert.deepEqual(
        sim.result().exits.map(({ count }) => count),
        [0, 2],
      );
      sim.close();
    }
  });
}

test('a stop that a closure cuts off is neither the goal nor on the route', () => {
  const closures = [{ at: 0, area: [2, 0, 2, 0] }];
  const sim = engine.open(JSON.stringify({ map: ['....LD.E'], goals: ['gather 0 0'], closures }));
  assert.equal(sim.classes()[0].kind, 'exit');
  assert.equal(JSON.stringify(sim.routes()), '[[[],[[4,0],[7,0]]]]');
  sim.close();
});
