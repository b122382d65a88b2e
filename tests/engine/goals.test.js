import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND } from '../../web/lib/index.js';
import { engine, film, run, scenario } from './drills.js';

const FLOOR = '.'.repeat(40);
const HALL = [`DD...${FLOOR}.`, `DD.L.${FLOOR}E`, `DD...${FLOOR}.`];
const leaderOf = ({ people }) => people.find(({ kind }) => kind === KIND.leader);
const childrenOf = ({ people }) => people.filter(({ kind }) => kind === KIND.child);
const ahead = (frame) => childrenOf(frame).filter(({ x }) => x > leaderOf(frame).x).length;

test('the teacher walks ahead of the class, or behind it', () => {
  const childrenAhead = (mode) => {
    const { frames } = film(scenario(HALL, { goals: [`exit ${mode}`] }));
    return ahead(frames.find((frame) => leaderOf(frame).x >= 35));
  };
  assert.ok(childrenAhead('front') <= 1);
  assert.ok(childrenAhead('back') >= 4);
});

test('a goal that names no mode keeps the last one', () => {
  const { frames } = film(scenario(HALL, { goals: ['gather 10 1 back', 'gather 20 1'] }));
  assert.equal(frames.at(-1).classes[0].mode, 'back');
});

test('a guard ends only when every child has passed the teacher', () => {
  const { frames } = film(scenario(HALL, { goals: ['guard 15 0'], params: { kS: 10 } }));
  const last = frames.findLast(({ classes }) => classes[0].kind === 'guard');
  assert.ok(Math.abs(leaderOf(last).x - 15) <= 1);
  assert.ok(childrenOf(last).every(({ x }) => x >= leaderOf(last).x));
});

test('a wait adds its steps, or its seconds in steps', () => {
  const steps = (wait) =>
    run(['L.........E'], { goals: [`gather 4 0 wait ${wait}`], params: { kS: 100 } }).steps;
  assert.equal(steps('30') - steps('10'), 20);
  for (const wait of ['10s', '10.0 s', '10 seconds', '30 steps', '30 front']) {
    assert.equal(steps(wait), steps('30'), wait);
  }
});

test('a cell is read as messages print it, too', () => {
  const read = (goal, places) => engine.check(scenario(HALL, { goals: [goal], places }));
  for (const cell of ['10 2', '(10, 2)', '(10,2)', '( 10 2 )', '[10, 2]', '10, 2', '10,2']) {
    const line = `gather ${cell} wait 3 # here`;
    const { errors, goals } = read(line);
    const [{ placeSpan, ...goal }] = goals;
    assert.deepEqual([errors, goal.cell, goal.waitSteps], [[], [10, 2], 3], cell);
    assert.equal(line.slice(placeSpan.from, placeSpan.to), cell);
  }
  for (const cell of ['(10, 2', '10, 2)', '(10)', '(10, 2.5)', '10-2 1', '(10, 2)x', '(', '10,']) {
    assert.match(read(`gather ${cell}`).errors[0].message, /x y|x and y/, cell);
  }
  assert.deepEqual(read('gather 10,2', { '10,2': [7, 1] }).goals[0].cell, [7, 1]);
});

test('a wait can start once the class has gathered', () => {
  const map = [`D${FLOOR}L..E`];
  const doneAt = (waitFrom) => {
    const text = scenario(map, { goals: ['gather 42 0 wait 2'], params: { waitFrom } });
    return film(text).frames.findIndex(({ classes }) => classes[0].kind === 'exit');
  };
  assert.ok(doneAt('arrival') < 8);
  assert.ok(doneAt('gathered') > 20);
});

test('the class takes the exit that the script names, else the nearest', () => {
  const exitsTaken = (goals) => {
    const { frames } = film(scenario(['E....DL..........E'], { goals, params: { kS: 10 } }));
    return frames.flatMap(({ leavers }) => leavers.map(({ x }) => x));
  };
  assert.deepEqual(exitsTaken([]), [0, 0]);
  assert.deepEqual(exitsTaken(['exit 17 0']), [17, 17]);
});

test('without the teacher, only the exit goal is left', () => {
  const params = { leader: false };
  assert.deepEqual(run(HALL, { goals: ['gather 0 0 wait 99'], params }), run(HALL, { params }));
  assert.equal(engine.check(scenario(HALL, { params })).people, 6);
});

test('a goal after the exit, and goals with no teacher, get a warning', () => {
  const warning = (map, goals) => engine.check(scenario(map, { goals })).warnings[0].message;
  assert.match(warning(HALL, ['exit', 'gather 5 1']), /never reached/);
  assert.match(warning(['D.E'], ['gather 1 0']), /no teacher/);
});
