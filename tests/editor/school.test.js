import assert from 'node:assert/strict';
import { test } from 'node:test';
import { addFloor, closeExit } from '../../web/page/editor/edits/additions.js';
import { moveArea, resizeMap } from '../../web/page/editor/edits/areas.js';
import { removeClass, renameClass } from '../../web/page/editor/edits/classes.js';
import { addGoal, allGoals } from '../../web/page/editor/edits/goals.js';
import { listItems, removeItems, reshapeItem } from '../../web/page/editor/edits/items.js';
import { renamePlace } from '../../web/page/editor/edits/places.js';
import { addStair, linkStairs, unlinkStair } from '../../web/page/editor/edits/stairs.js';
import { area, check } from './plans.js';

const SCHOOL = {
  map: [
    '################',
    '#L.....##......#',
    '#......##......E',
    '#......##......#',
    '################',
  ],
  places: { door: [15, 2] },
  goals: ['exit'],
  classes: [{ name: 'Owls', teacher: [1, 3], goals: ['gather 3 2', 'exit door'] }],
  crowds: [
    { kind: 'child', count: 2, area: [1, 1, 3, 2], class: 'Owls' },
    { count: 1, area: [12, 1, 13, 2], exit: 'door' },
  ],
  floors: [{ name: 'Upstairs', area: [0, 0, 7, 4] }],
  stairs: [{ name: 'main', area: [5, 1, 6, 2], down: 'east', continues: [9, 1, 10, 2] }],
  closures: [
    { at: 90, exit: 'door' },
    { at: 5, area: [13, 3, 14, 3] },
  ],
};
const goals = allGoals(check(SCHOOL));
const item = (type, key) =>
  listItems(SCHOOL, goals).find((each) => each.type === type && each.key === key);

test('a whole school follows the map as it grows', () => {
  const grown = resizeMap(SCHOOL, goals, area(-2, -1, 15, 4));
  assert.deepEqual(grown.classes, [
    { name: 'Owls', teacher: [3, 4], goals: ['gather 5 3', 'exit door'] },
  ]);
  assert.deepEqual(grown.floors[0].area, [2, 1, 9, 5]);
  assert.deepEqual(
    [grown.stairs[0].area, grown.stairs[0].continues],
    [
      [7, 2, 8, 3],
      [11, 2, 12, 3],
    ],
  );
  assert.deepEqual(grown.closures, [
    { at: 90, exit: 'door' },
    { at: 5, area: [15, 4, 16, 4] },
  ]);
  assert.deepEqual(check(grown).errors, []);
});

test('a class stays with its teacher, and its goals in its own script', () => {
  assert.deepEqual(moveArea(SCHOOL, goals, area(1, 3, 1, 3), [2, 0]).classes[0].teacher, [3, 3]);
  const added = addGoal(SCHOOL, goals, 'guard', [4, 2], 0);
  assert.deepEqual(added.classes[0].goals, ['gather 3 2', 'guard 4 2', 'exit door']);
  assert.deepEqual(added.goals, ['exit']);
  assert.deepEqual(removeItems(SCHOOL, goals, [item('goal', '0:0')]).classes[0].goals, [
    'exit door',
  ]);
});

test('whatever names a place or a class follows a new name', () => {
  const { classes, crowds, closures } = renamePlace(SCHOOL, goals, 'door', 'yard');
  assert.deepEqual(
    [classes[0].goals[1], crowds[1].exit, closures[0].exit],
    ['exit yard', 'yard', 'yard'],
  );
  assert.throws(() => removeItems(SCHOOL, goals, [item('place', 'door')]), /names the exit/);
  assert.equal(renameClass(SCHOOL, 0, 'Bats').crowds[0].class, 'Bats');
  assert.deepEqual(check(removeClass(SCHOOL, 0)).errors, []);
});

test('two flights link into one stair, whose halves keep one width', () => {
  const lower = addStair({ ...SCHOOL, stairs: [] }, [9, 1], [10, 1]).scenario;
  const { scenario, key } = linkStairs(addStair(lower, [4, 1], [6, 2]).scenario, 1, 0);
  assert.deepEqual(scenario.stairs[key], {
    name: 'stair2',
    area: [4, 1, 6, 2],
    down: 'east',
    continues: [9, 1, 10, 2],
  });
  assert.deepEqual(check(scenario).errors, []);
  assert.deepEqual(unlinkStair(scenario, key).stairs[1].area, [9, 1, 10, 2]);
  const wider = reshapeItem(SCHOOL, goals, item('stair', 0), area(5, 1, 6, 3));
  assert.deepEqual(wider.stairs[0].continues, [9, 1, 10, 3]);
});

test('an exit keeps its name when it is closed, and closes only once', () => {
  const close = (scenario) => closeExit(scenario, check(scenario), [4, 0]).scenario;
  const closed = close({ map: ['E.A.E'] });
  assert.deepEqual(closed.places, { 'exit 2': [4, 0] });
  assert.deepEqual(close(closed).closures, [{ at: 30, exit: 'exit 2' }]);
  const clash = close({ map: ['E.A.E'], places: { 'Exit 2': [1, 0] } });
  assert.deepEqual(clash.places, { 'Exit 2': [1, 0], 'exit 3': [4, 0] });
});

test('a second floor gets a name of its own', () => {
  const first = addFloor({ map: ['LL.E'] }, area(0, 0, 1, 0)).scenario;
  const { scenario } = addFloor(first, area(2, 0, 3, 0));
  assert.deepEqual(
    scenario.floors.map(({ name }) => name),
    ['Floor 1', 'Floor 2'],
  );
  assert.deepEqual(check(scenario).errors, []);
});
