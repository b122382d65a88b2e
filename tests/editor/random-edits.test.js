// Seeded random work with every tool, through the tools' own code and the page's history.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { clearArea, resized } from '../../web/page/editor/edits/areas.js';
import { declareClass, renameClass } from '../../web/page/editor/edits/classes.js';
import { forChosenClass, removeItems } from '../../web/page/editor/edits/items.js';
import { itemOfProblem } from '../../web/page/editor/edits/problem-items.js';
import { BRUSHES } from '../../web/page/editor/toolbox.js';
import * as painting from '../../web/page/editor/tools/painting.js';
import * as placing from '../../web/page/editor/tools/placing.js';
import { moved } from '../../web/page/editor/tools/selecting.js';
import { door, thinWall } from '../../web/page/editor/tools/thin-walls-and-doors.js';
import { History } from '../../web/page/state/history.js';
import { areaBetween } from '../../web/view/area.js';
import { Camera } from '../../web/view/camera.js';
import { area, check, edit, planOf } from './plans.js';

const SCHOOL = {
  map: ['##########', '#L..##..L#', '#........E', 'E.L.##...E', '##########'],
  places: { yard: [9, 2], hall: [4, 2] },
  goals: ['gather hall', 'gaurd 5 2'],
  classes: [
    { name: 'Owls', teacher: [1, 3], goals: ['gather 3 2', 'exit yard'] },
    { name: 'Bats', teacher: [8, 3], params: { delay: 5 } },
    { teacher: [2, 1], goals: ['exit 0 1'] },
  ],
  crowds: [{ kind: 'child', count: 2, area: [1, 1, 3, 3], class: 'Owls' }],
  closures: [{ at: 9, exit: 'yard' }],
};
const camera = new Camera({ width: 400, height: 300, pixelRatio: 1 }, 20, 0, 0);
const pick = (list, number) => list[number % list.length];

function inputAt([x, y], hasMoved) {
  const pixel = { x: camera.pixelX(x), y: camera.pixelY(y) };
  return { cell: [x, y], point: { x, y }, pixel, hasMoved };
}

const stroke =
  (tool) =>
  (plan, { from, to, number }) => {
    const situation = {
      ...plan,
      camera,
      brush: pick([...BRUSHES, BRUSHES[2], BRUSHES[2]], number),
      crowdKind: pick(['child', 'child', 'adult'], number),
      goalWord: 'gather',
    };
    const end = number % 2 ? to : from;
    return tool(situation, inputAt(from, false))(inputAt(end, `${end}` !== `${from}`)).finish();
  };

const offsetOf = ({ number }) => [(number % 5) - 2, (number % 3) - 1];

const EDITS = {
  ...Object.fromEntries(
    Object.entries({ ...painting, ...placing, door, thinWall }).map(([name, tool]) => [
      name,
      stroke(tool),
    ]),
  ),
  resize: (plan, { from: [x, y], number }) =>
    resized(
      plan,
      area((x % 5) - 2, (y % 3) - 1, plan.bounds.x1 + (number % 5) - 2, plan.bounds.y1),
    ),
  clear: ({ scenario, goals }, { from, to }) => ({
    scenario: clearArea(scenario, goals, areaBetween(from, to)),
  }),
  moveCells: (plan, step) =>
    moved(
      plan,
      { type: 'cells', area: areaBetween(step.from, step.to) },
      offsetOf(step),
      step.number % 4 === 0,
    ),
  moveItem: (plan, step) =>
    plan.items.length ? moved(plan, pick(plan.items, step.number), offsetOf(step)) : {},
  deleteItem(plan, { number }) {
    if (plan.items.length === 0) return {};
    const { scenario, goals, item } = forChosenClass(plan, pick(plan.items, number));
    return { scenario: removeItems(scenario, goals, [item]) };
  },
  rename({ scenario: given, report }, { number }) {
    if (report.teachers.length === 0) return {};
    const { scenario, key } = declareClass(given, pick(report.teachers, number));
    return { scenario: renameClass(scenario, key, pick(['Cats', 'Owls', 'Bees'], number)) };
  },
};

const cell = fc.tuple(fc.nat(9), fc.nat(4));
const steps = fc.array(
  fc.record({
    action: fc.constantFrom(...Object.keys(EDITS), 'pencil', 'pencil', 'undo', 'undo', 'redo'),
    from: cell,
    to: cell,
    number: fc.nat(999),
  }),
  { minLength: 30, maxLength: 30 },
);

function assertNothingLostInSilence(before, { scenario: after, said }, action) {
  const [classes, left] = [before.classes ?? [], after.classes ?? []];
  const scripts = (all) => all.filter(({ goals }) => goals).length;
  if (scripts(left) < scripts(classes)) assert.match(said, /with (its script|their scripts)/);
  for (const { name } of action === 'rename' ? [] : classes) {
    if (!name || /^class \d+$/.test(name) || left.some((entry) => entry.name === name)) continue;
    assert.match(said, new RegExp(`“${name}”|\\d classes`));
  }
  for (const name of Object.keys(before.places ?? {})) {
    if (!after.places?.[name]) assert.match(said, new RegExp(`“${name}”|\\d places`));
  }
  if (check(after).teachers.length < check(before).teachers.length)
    assert.match(said, /teacher|class/);
  if (action === 'deleteItem') return;
  assert.ok(after.goals.length >= before.goals.length, 'the shared script lost a line');
  for (const { name, goals } of classes) {
    const kept = name && goals && left.find((entry) => entry.name === name);
    if (kept) assert.ok(kept.goals.length >= goals.length, `the script of ${name} lost a line`);
  }
}

/** Deletes what each error blames, as its card offers, until only an exit can be missing. */
function assertMendable(start) {
  let scenario = start;
  for (let round = 0; ; round++) {
    const plan = planOf(scenario);
    const problem = plan.report.errors.find(({ message }) => !message.includes('no exit yet'));
    if (!problem) return;
    const culprit = itemOfProblem(plan, problem);
    assert.ok(culprit && round < 200, `${problem.key}: ${problem.message}`);
    scenario = removeItems(plan.scenario, plan.goals, [culprit]);
  }
}

function work(sequence) {
  const history = new History();
  /** What undo and redo must lead to. */
  let [timeline, now] = [[SCHOOL], 0];
  let state = { text: JSON.stringify(SCHOOL) };
  for (const step of sequence) {
    const { action, number } = step;
    if (action === 'undo' || action === 'redo') {
      state = history[action](state);
      now = action === 'undo' ? Math.max(now - 1, 0) : Math.min(now + 1, timeline.length - 1);
      assert.deepEqual(JSON.parse(state.text), timeline[now]);
      continue;
    }
    const before = JSON.parse(state.text);
    let outcome;
    try {
      outcome = edit(before, (plan) => {
        const chosenClass = pick([undefined, ...plan.report.teachers], number);
        const owner = plan.scenario.classes?.[chosenClass?.index]?.goals && chosenClass.index;
        return EDITS[action]({ ...plan, chosenClass, owner }, step);
      });
    } catch (error) {
      // A refusal, which the page shows.
      if (error instanceof RangeError && /\.$/.test(error.message)) continue;
      throw error;
    }
    assertNothingLostInSilence(before, outcome, action);
    const names = check(outcome.scenario).teachers.map(({ name }) => name);
    assert.equal(new Set(names).size, names.length, `${names}`);
    history.record(state, 0);
    state = { text: JSON.stringify(outcome.scenario) };
    timeline = [...timeline.slice(0, ++now), outcome.scenario];
  }
  assertMendable(JSON.parse(state.text));
}

test('random edits, undone and redone, never throw, lose nothing in silence and can be mended', () => {
  fc.assert(fc.property(steps, work), { seed: 1, numRuns: 100 });
});
