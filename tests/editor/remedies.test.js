import assert from 'node:assert/strict';
import { test } from 'node:test';
import { moveArea, resized } from '../../web/page/editor/edits/areas.js';
import { paintCells } from '../../web/page/editor/edits/cells.js';
import { removeItems } from '../../web/page/editor/edits/items.js';
import { renamePlace } from '../../web/page/editor/edits/places.js';
import { itemOfProblem } from '../../web/page/editor/edits/problem-items.js';
import { area, check, edit, planOf } from './plans.js';

const HALL = { map: ['##########', 'E..L..#..#', 'E.....#..E', '#.....#..#', '##########'] };
const wall = (cells) => (plan) => ({
  scenario: paintCells(plan.scenario, [cells], { symbol: '#' }),
});
const OFF_EXIT = { places: { west: [1, 2] } };
const PAPER = { preset: 'suty-2023' };

/** Each kind of error that an edit on the plan can leave, by the type of item that is to blame. */
const FAULTS = [
  ['place', { places: { west: [0, 1] }, closures: [{ at: 5, exit: 'west' }] }],
  ['place', { places: { 'a.b': [6, 1] }, crowds: [{ count: 1, exit: 'a.b' }] }],
  ['closure', { ...OFF_EXIT, closures: [{ at: 5, exit: 'west' }] }],
  ['closure', { closures: [{ at: 'soon', area: [1, 1, 2, 1] }] }],
  ['closure', { closures: [...Array(9).keys()].map((at) => ({ at, area: [1, 1, 1, 1] })) }],
  ['crowd', { ...OFF_EXIT, crowds: [{ count: 1, exit: 'west' }] }],
  ['crowd', { crowds: [{ count: 9, area: [1, 1, 2, 1] }] }],
  ['crowd', { crowds: [{ area: [1, 1, 2, 1] }] }],
  ['crowd', { places: { west: [0, 2] }, crowds: [{ kind: 'child', count: 1, exit: 'west' }] }],
  ['goal', { goals: ['# first', 'gather 6 2'] }],
  ['goal', { goals: ['gather 8 2'] }],
  ['goal', { goals: ['exit 2 2'] }],
  ['goal', { goals: ['gaurd 2 2'] }],
  ['goal', { classes: [{ teacher: [3, 3], goals: ['gather 1 1', 'gather 6 2'] }] }],
  ['teacher', { classes: [{ name: 'Owls', teacher: [2, 2] }] }],
  ['teacher', { classes: ['Owls', 'Bats'].map((name) => ({ name, teacher: [3, 3] })) }],
  ['gate', { gates: [{ from: [1, 1], to: [1, 2], metres: 0 }] }],
  ['gate', { gates: [1, 2].map((x) => ({ name: 'door', from: [x, 1], to: [x, 2] })) }],
  ['stair', { stairs: [{ area: [1, 1, 2, 1], down: 'east', continues: [7, 1, 8, 1] }] }],
  ['lowerStair', { stairs: [{ area: [4, 1, 5, 1], down: 'east', continues: [7, 1, 8, 2] }] }],
  ['doorway', { ...PAPER, doorways: [[4, 1]] }],
  ['doorway', { ...PAPER, doorways: [[3, 3]] }],
  ['doorway', { ...PAPER, doorways: [[6, 1]] }],
  ['thinWall', { thinWalls: [[20, 1, 'east']] }],
];

test('each error leads to an item on the plan, without which the drill runs', () => {
  for (const [type, fault] of FAULTS) {
    const what = JSON.stringify(fault);
    const plan = planOf({ ...HALL, ...fault });
    const culprit = itemOfProblem(plan, plan.report.errors[0]);
    assert.equal(culprit?.type, type, what);
    assert.ok(
      plan.items.some((item) => item.type === type && item.key === culprit.key),
      what,
    );
    assert.deepEqual(check(removeItems(plan.scenario, plan.goals, [culprit])).errors, [], what);
  }
});

test('an exit that is narrowed keeps its name, its closure and the goals at it', () => {
  const closures = [{ at: 5, exit: 'west' }];
  const named = { ...HALL, places: { west: [0, 2] }, goals: ['exit 0 2 back'], closures };
  const { scenario, said } = edit(named, wall(area(0, 2, 0, 2)));
  assert.deepEqual(
    [scenario.places, scenario.goals, said],
    [{ west: [0, 3] }, ['exit 0 3 back'], ''],
  );
  assert.deepEqual(check(scenario).errors, []);
});

test('the closure of a walled-up exit takes the exit’s name with it, unless a goal uses that', () => {
  const remove = (goals) => {
    const closed = {
      ...HALL,
      goals,
      places: { west: [0, 2] },
      closures: [{ at: 5, exit: 'west' }],
    };
    return edit(edit(closed, wall(area(0, 2, 0, 3))).scenario, (plan) => ({
      scenario: removeItems(plan.scenario, plan.goals, [{ type: 'closure', key: 0 }]),
    }));
  };
  assert.equal(remove([]).said, 'Removed the place “west” and 1 closure.');
  assert.deepEqual(check(remove([]).scenario).errors, []);
  assert.equal(remove(['exit west']).said, 'Removed 1 closure.');
});

test('faulty goals follow the building and their places, and keep their faults', () => {
  const goals = [
    '  gaurd 2 1 wait 3 # café',
    'gather 11 2',
    'gähter door',
    'gather dor',
    '# 1 1',
    'x',
  ];
  const faulty = {
    ...HALL,
    places: { door: [5, 2] },
    goals,
    classes: [{ teacher: [3, 3], goals }],
  };
  const grown = edit(faulty, (plan) => resized(plan, area(-10, -1, 12, 4))).scenario;
  const expected = ['  gaurd 12 2 wait 3 # café', 'gather 21 3', ...goals.slice(2)];
  assert.deepEqual([grown.goals, grown.classes[0].goals], [expected, expected]);

  const plan = planOf(faulty);
  assert.equal(
    moveArea(faulty, plan.goals, area(1, 1, 2, 1), [1, 0]).goals[0],
    '  gaurd 3 1 wait 3 # café',
  );
  assert.equal(renamePlace(faulty, plan.goals, 'door', 'hall').goals[2], 'gähter hall');
});

test('cropping says what it has pulled in', () => {
  const scenario = { ...HALL, places: { desk: [8, 1] }, goals: ['gather 8 2', 'gather desk'] };
  const { said } = edit(scenario, (plan) => resized(plan, area(0, 0, 5, 4)));
  assert.equal(said, 'Moved 1 place and 1 goal to the map’s new edge.');
});
