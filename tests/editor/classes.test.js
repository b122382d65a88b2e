import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addCrowd } from '../../web/page/editor/edits/additions.js';
import { clearArea, moveArea, resized } from '../../web/page/editor/edits/areas.js';
import { paintCells } from '../../web/page/editor/edits/cells.js';
import { declareClass, resetClass } from '../../web/page/editor/edits/classes.js';
import { goal } from '../../web/page/editor/tools/placing.js';
import { moved } from '../../web/page/editor/tools/selecting.js';
import { engine } from '../engine/drills.js';
import { area, check, edit, planOf } from './plans.js';

/** Two rooms whose doors face each other across a corridor. */
const ROOMS = {
  map: [
    '################',
    '#......#.#.....#',
    '#......#.#.....#',
    '#..............#',
    '#......#.#.....#',
    '########E#######',
  ],
};
const [WEST, EAST] = [area(2, 1, 6, 4), area(11, 1, 14, 4)];
const OWLS = { name: 'Owls', teacher: [1, 2], goals: ['gather 6 2'], params: { delay: 5 } };

const paint = (symbol, x, y) => (plan) => ({
  scenario: paintCells(plan.scenario, [area(x, y, x, y)], { symbol }),
});
const crowd = (cells) => (plan) => addCrowd(plan.scenario, cells, 'child');
const draw = (start, ...changes) =>
  changes.reduce((at, change) => edit(at, change).scenario, start);
const sizesOf = (scenario) =>
  engine.run(JSON.stringify(scenario)).runs[0].classes.map(({ name, people }) => [name, people]);

const [AT_BOARD, AT_DOOR] = [paint('L', 1, 2), paint('L', 9, 2)];
const DRAWN = draw(ROOMS, AT_BOARD, crowd(WEST), AT_DOOR, crowd(EAST));
const SCHOOL = {
  ...DRAWN,
  classes: DRAWN.classes.with(0, OWLS),
  crowds: DRAWN.crowds.with(0, { ...DRAWN.crowds[0], class: 'Owls' }),
};

function orders(things) {
  if (things.length < 2) return [things];
  return things.flatMap((first, at) =>
    orders(things.toSpliced(at, 1)).map((rest) => [first, ...rest]),
  );
}

test('in whatever order two rooms are filled, each crowd is its own room’s class', () => {
  for (const order of orders([AT_BOARD, AT_DOOR, crowd(WEST), crowd(EAST)])) {
    const sizes = sizesOf(draw(ROOMS, ...order));
    assert.deepEqual(
      sizes.map(([, people]) => people),
      [6, 5],
    );
  }
});

test('a thin wall parts two rooms as a thick one does, and a table does not', () => {
  const thinWalls = [0, 1, 2].map((y) => [4, y, 'east']);
  const start = { map: ['..#..L....', 'L.........', '.........E', '..........'], thinWalls };
  const { crowds, classes } = draw(start, crowd(area(3, 0, 4, 3)));
  assert.deepEqual(classes, [{ name: crowds[0].class, teacher: [0, 2] }]);
});

test('a lone teacher needs no entry, and two who stand in one crowd share it', () => {
  assert.equal(draw(ROOMS, AT_BOARD, crowd(WEST)).classes, undefined);
  const shared = draw(ROOMS, paint('L', 2, 2), crowd(WEST), paint('L', 6, 3));
  assert.deepEqual(
    check(shared).teachers.map(({ crowds }) => crowds),
    [[0], [0]],
  );
});

test('a crowd that was named before it had a teacher gives her class that name', () => {
  const crowds = [{ name: 'Foxes', kind: 'child', count: 4, area: [11, 1, 14, 4] }];
  assert.deepEqual(sizesOf(draw({ ...ROOMS, crowds }, AT_DOOR)), [['Foxes', 5]]);
});

test('a class is never declared under a name that is taken', () => {
  const scenario = { map: ['.L.E'], classes: [{ name: 'Class 1', teacher: [0, 0] }] };
  const { classes } = declareClass(scenario, check(scenario).teachers[0]).scenario;
  assert.deepEqual(classes[1], { name: 'class 2', teacher: [1, 0] });
});

test('a class outlasts its teacher, however she goes, and the next one takes it over', () => {
  const losses = [
    paint('.', 1, 2),
    paint('#', 1, 2),
    paint('A', 1, 2),
    ({ scenario, goals }) => ({ scenario: clearArea(scenario, goals, area(1, 2, 1, 2)) }),
    ({ scenario, goals }) => ({ scenario: moveArea(scenario, goals, area(0, 1, 0, 3), [1, 0]) }),
  ];
  for (const loss of losses) {
    const { scenario, said } = edit(SCHOOL, loss);
    assert.match(said, /^Owls has lost its teacher, and keeps its settings\. [^.]+\.$/);
    const mended = draw(scenario, paint('L', 3, 3));
    assert.deepEqual(mended.classes[0], { ...OWLS, teacher: [3, 3] });
    assert.deepEqual(sizesOf(mended)[0], ['Owls', 6]);
  }
});

test('cropping keeps a class while some of its crowd is left, and else says what went', () => {
  const crop = (x0) => edit(SCHOOL, (plan) => resized(plan, area(x0, 0, 15, 5)));
  assert.match(crop(2).said, /^Owls has lost its teacher/);
  assert.deepEqual(crop(2).scenario.classes[0].goals, ['gather 4 2']);
  assert.match(crop(7).said, /^Removed the class “Owls” with its script and 1 crowd\./);
  assert.deepEqual(sizesOf(crop(7).scenario), [['class 2', 5]]);
});

test('of two classes that wait, each goes to the teacher who is drawn in its room', () => {
  const both = {
    ...SCHOOL,
    classes: SCHOOL.classes.with(1, { ...SCHOOL.classes[1], colour: 'red' }),
  };
  const empty = draw(both, paint('.', 1, 2), paint('.', 9, 2));
  const { classes } = draw(empty, paint('L', 6, 3), paint('L', 14, 4));
  assert.deepEqual(
    classes.map(({ teacher }) => teacher),
    [
      [6, 3],
      [14, 4],
    ],
  );
});

test('a teacher who is drawn in neither’s room takes the nearer of two classes', () => {
  const classes = [
    { name: 'Owls', teacher: [1, 2] },
    { name: 'Bats', teacher: [14, 2] },
  ];
  assert.equal(check(draw({ ...ROOMS, classes }, AT_DOOR)).teachers[0].name, 'Bats');
});

test('a class with no settings goes with its teacher, and that is said', () => {
  const { scenario, said } = edit(SCHOOL, paint('.', 9, 2));
  assert.equal(said, 'Removed 1 teacher. The children who are left follow the nearest teacher.');
  assert.deepEqual([scenario.classes, check(scenario).errors], [[OWLS], []]);
});

test('a class whose settings are removed keeps its children', () => {
  assert.deepEqual(sizesOf(resetClass(SCHOOL, check(SCHOOL).teachers[0])), [
    ['class 1', 6],
    ['class 2', 5],
  ]);
});

test('a new goal goes to the chosen class alone, and with none chosen to all', () => {
  const plan = planOf({ map: ['L.L.E'] });
  const click = (chosenClass) => {
    const input = { cell: [1, 0] };
    return goal({ ...plan, goalWord: 'gather', chosenClass }, input)(input).finish().scenario;
  };
  const own = click(plan.report.teachers[1]);
  assert.deepEqual(own.classes, [{ name: 'class 2', teacher: [2, 0], goals: ['gather 1 0'] }]);
  assert.deepEqual(
    [own.goals, click().goals, click().classes],
    [undefined, ['gather 1 0'], undefined],
  );
});

test('a shared pin moves for the chosen class alone', () => {
  const plan = planOf({ map: ['L.L.E'], goals: ['# first', 'gather 2 0'] });
  const pin = plan.items.find(({ type }) => type === 'goal');
  const outcome = moved({ ...plan, chosenClass: plan.report.teachers[0] }, pin, [1, 0]);
  assert.deepEqual(outcome.scenario.goals, plan.scenario.goals);
  assert.deepEqual(outcome.scenario.classes[0].goals, ['# first', 'gather 3 0']);
  assert.equal(outcome.select.key, '0:1');
});
