import assert from 'node:assert/strict';
import { test } from 'node:test';
import { teacherOfCrowd } from '../../web/page/editor/crowd-teacher.js';
import { declareClass, listClasses } from '../../web/page/editor/edits/classes.js';
import { allGoals } from '../../web/page/editor/edits/goals.js';
import { listItems } from '../../web/page/editor/edits/items.js';
import { eraser } from '../../web/page/editor/tools/painting.js';
import { goal } from '../../web/page/editor/tools/placing.js';
import { moved } from '../../web/page/editor/tools/selecting.js';
import { engine } from '../engine/drills.js';
import { area, check } from './plans.js';

const SCHOOL = {
  map: ['...#..L', 'L..#...', '.###.L.', '......E'],
  classes: [{ name: 'Foxes', teacher: [0, 2] }],
  crowds: [{ kind: 'child', count: 2, area: [2, 2, 2, 3] }],
};

function namesInRun(scenario) {
  return engine.run(JSON.stringify(scenario)).runs[0].classes.map(({ name }) => name);
}

test('every teacher has a class on offer, by the name that its results have and keep', () => {
  const classes = listClasses(check(SCHOOL));
  const names = classes.map(({ name }) => name);
  assert.deepEqual(names, namesInRun(SCHOOL));
  for (const listing of classes) {
    assert.deepEqual(namesInRun(declareClass(SCHOOL, listing).scenario), names);
  }
});

test('a class whose teacher is missing is still on offer', () => {
  const classes = listClasses(check({ ...SCHOOL, map: SCHOOL.map.with(1, '...#...') }));
  assert.deepEqual(classes.at(-1), { name: 'Foxes', teacher: [0, 2], index: 0 });
});

test('a class is never declared under a name that is taken', () => {
  const scenario = { map: ['LL.E'], classes: [{ name: 'Class 2', teacher: [0, 0] }] };
  const { classes } = declareClass(scenario, listClasses(check(scenario))[1]).scenario;
  assert.deepEqual(classes[1], { name: 'class 1', teacher: [1, 0] });
});

test('a new goal goes to the chosen class alone, and with none chosen to all', () => {
  const click = (chosenClass) => {
    const situation = { scenario: SCHOOL, goals: [], bounds: area(0, 0, 6, 3), goalWord: 'gather' };
    const input = { cell: [1, 3] };
    return goal({ ...situation, chosenClass }, input)(input).finish().scenario;
  };
  assert.deepEqual([click(0).goals, click(0).classes[0].goals], [undefined, ['gather 1 3']]);
  assert.deepEqual([click().goals, click().classes[0].goals], [['gather 1 3'], undefined]);
});

test('a shared pin moves for the chosen class alone', () => {
  const scenario = { ...SCHOOL, goals: ['# first', 'gather 2 0'] };
  const goals = allGoals(check(scenario));
  const pin = listItems(scenario, goals).find(({ type }) => type === 'goal');
  const outcome = moved({ scenario, goals, chosenClass: 0 }, pin, [1, 0]);
  assert.deepEqual(outcome.scenario.goals, scenario.goals);
  assert.deepEqual(outcome.scenario.classes[0].goals, ['# first', 'gather 3 0']);
  assert.equal(outcome.select.key, '0:1');
});

test('a crowd is of the teacher whom it follows, and of none while the drill cannot run', () => {
  assert.deepEqual(teacherOfCrowd(engine, JSON.stringify(SCHOOL), 0), [0, 2]);
  assert.equal(teacherOfCrowd(engine, JSON.stringify({ ...SCHOOL, seed: 'x' }), 0), undefined);
});

test('a class goes when its teacher is erased', () => {
  const input = { cell: [0, 2] };
  const { scenario } = eraser({ scenario: SCHOOL }, input)(input).finish();
  assert.deepEqual([scenario.classes, check(scenario).errors], [[], []]);
});
