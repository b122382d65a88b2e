import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KIND, ScenarioError } from '../../web/lib/index.js';
import { BAD_INPUTS } from './bad-inputs.js';
import { EXAMPLES, engine, example, film, run, scenario } from './drills.js';

for (const [fault, text, message, place = {}] of BAD_INPUTS) {
  test(`refuses ${fault}`, () => {
    assert.throws(() => engine.open(text), ScenarioError);
    assert.throws(() => engine.open(text), { message, ...place });
    assert.equal(run(['AE']).status, 'evacuated');
  });
}

test('every shipped scenario is free of warnings, and everyone gets out', () => {
  for (const name of EXAMPLES) {
    assert.deepEqual(engine.check(example(name)).warnings, [], name);
    assert.equal(engine.run(example(name), { runs: 3 }).summary.unfinished, 0, name);
  }
});

test('y runs up from the bottom left', () => {
  const [first] = film(scenario(['.A.', '...', 'D.E'])).frames;
  const found = first.people.map(({ x, y, kind }) => [x, y, kind]);
  assert.deepEqual(found, [
    [1, 2, KIND.adult],
    [0, 0, KIND.child],
  ]);
});

test('a text map runs as the JSON that says the same', () => {
  const rows = ['#########', '#L  DD  #', '#   DD  #', '#########'];
  const goals = ['L 2 1 3 Front All', 'G 6 2 0 Back All', 'E 7 1 All'];
  const text = [...rows, '9'.repeat(600), ...goals].join('\r\n');
  const long = ['GATHER 2 1 wait 3 front # count heads', 'guard 6 2 back', 'exit 7 1'];
  const json = scenario(rows.with(2, '#   DD E#'), { goals: long });
  assert.equal(engine.check(text).preset, 'suty-2023');
  assert.deepEqual(film(text), film(json));
  assert.deepEqual(film(engine.convert(text)), film(json));
});

test('what is saved names its preset, its seed and its engine', () => {
  const { preset, seed, engine: version } = JSON.parse(engine.convert('{"map": ["AE"]}'));
  assert.deepEqual([preset, seed, version], ['preschool', 1, engine.version]);
});

test('check gives the grid, the goals and every error of a faulty scenario', () => {
  const text = scenario(['L..#E'], {
    title: 'Šutý 😀',
    goals: ['gather 1 0', 'gaurd', 'guard 3 0'],
  });
  const { grid, goals, errors } = engine.check(text);
  assert.equal(new TextDecoder().decode(grid.cells), 'L..#E');
  assert.deepEqual(goals[0].cell, [1, 0]);
  assert.equal(text.slice(goals[0].span.from, goals[0].span.to), 'gather 1 0');
  assert.deepEqual(
    errors.map(({ span }) => text.slice(span.from, span.to)),
    ['gaurd', '3 0'],
  );
});

test('a crowd is placed anew for each seed, on the free floor of its area', () => {
  const text = scenario(['..#,E', '.D.,.', '.....'], {
    crowds: [{ kind: 'child', count: 3, area: [1, 1, 4, 2] }],
  });
  const seen = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const cells = film(text, { seed }).frames[0].people.map(({ x, y }) => `${x} ${y}`);
    assert.deepEqual(cells.toSorted(), ['1 1', '1 2', '2 1', '4 1']);
    seen.add(cells.join());
  }
  assert.ok(seen.size > 3);
});

test("options reach into a crowd and its distribution, and a crowd's values win", () => {
  const text = scenario([`${'.'.repeat(30)}E`], {
    params: { kS: 0 },
    crowds: [{ name: 'a', count: 2, area: [0, 0, 1, 0], params: { kS: { uniform: [0, 50] } } }],
  });
  const params = { 'a.count': 1, 'a.kS.min': 40 };
  assert.equal(engine.check(text, { params }).people, 1);
  assert.ok(engine.run(text, { params, runs: 50 }).summary.steps.max <= 30);
  assert.match(engine.check(text, { params: { 'b.count': 1 } }).errors[0].message, /no crowd/);
});

test('numbers are read to the last bit', () => {
  const written = ['0.1', '1e-320', '25E-1', '0.30000000000000004', `0.${'3'.repeat(50)}`];
  for (let i = 1; i < 500; i++) written.push(`${(100 * Math.abs(Math.sin(i))) / 7 ** (i % 30)}`);
  for (const number of written) {
    const { params } = engine.check(`{ "map": ["AE"], "params": { "kS": ${number} } }`);
    assert.equal(params.kS, Number(number));
  }
});

const warningsOf = (rest) => engine.check(JSON.stringify(rest)).warnings.map((one) => one.message);

test('a door that is drawn a whole cell narrower than its true width gets a warning', () => {
  const map = ['A#.', 'A.E', 'A#.'];
  const of = (metres) => warningsOf({ map, gates: [{ from: [1, 0], to: [1, 2], metres }] });
  assert.deepEqual(of(0.79), []);
  assert.match(of(0.8)[0], /0\.8 m is 2 cells wide, and this one is drawn with 1/);
});

test('a room of children gets a warning if the teachers are too few, and none is near it', () => {
  const room = (x, rest) => ({ kind: 'child', count: 2, area: [x, 0, x + 2, 0], ...rest });
  const of = (...crowds) =>
    warningsOf({ map: ['L..............E'], classes: [{ name: 'A', teacher: [0, 0] }], crowds });
  assert.match(of(room(1), room(11))[0], /no teacher within 4 m/);
  assert.deepEqual(of(room(1), room(10)), []);
  assert.deepEqual(of(room(1), room(11, { class: 'A' })), []);
  assert.deepEqual(of(room(11)), []);
});
