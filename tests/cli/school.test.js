import assert from 'node:assert/strict';
import { test } from 'node:test';
import { firedrill, onScenario } from './command.js';

/** Two rooms with an exit each. The Foxes must pass a door of one cell, at (14, 3). */
const SCHOOL = {
  map: [
    '####################',
    '#.......#..........#',
    '#..L....#..........#',
    '#.......#.....L....#',
    '#.......######.#####',
    'E.......#..........E',
    'E.......#..........E',
    '####################',
  ],
  places: { west: [0, 1], east: [19, 1], narrows: [14, 3] },
  floors: [{ name: 'Ground', area: [0, 0, 19, 7] }],
  classes: [
    { name: 'Owls', teacher: [3, 5] },
    { name: 'Foxes', teacher: [14, 4], params: { delay: 30 } },
  ],
  crowds: [
    { kind: 'child', class: 'Owls', count: 2, area: [4, 4, 7, 6] },
    { kind: 'child', class: 'Foxes', count: 20, area: [9, 4, 18, 6] },
  ],
};

const run = (...args) => onScenario('run', SCHOOL, ['--runs', '4', ...args]);
const row = (text, name) =>
  text
    .match(new RegExp(`^  ${name} +(.*)$`, 'm'))[1]
    .split(/ +/)
    .map(Number);

test('an ensemble is told class by class and exit by exit, with its worst queue', () => {
  const { status, stdout } = run();
  assert.equal(status, 0);
  const [owls, foxes] = [row(stdout, 'Owls'), row(stdout, 'Foxes')];
  assert.deepEqual(
    [owls[0], foxes[0], row(stdout, 'west')[0], row(stdout, 'east')[0]],
    [3, 21, 3, 21],
  );
  assert.ok(owls[1] < 30 && foxes[1] > 30);
  assert.equal(foxes.filter(Number.isFinite).length, 6);
  assert.match(stdout, /^Jam .*\n {2}Ground, by narrows, cell /m);
});

test('--csv has columns for each class and exit, which agree with --json', () => {
  const [header, first] = run('--csv')
    .stdout.split('\n')
    .map((line) => line.split(','));
  const value = (column) => Number(first[header.indexOf(column)]);
  const [{ classes, exits, supervision, queue }] = JSON.parse(run('--json').stdout).runs;
  assert.equal(first.length, header.length);
  assert.equal(value('class.Foxes.seconds'), classes[1].seconds);
  assert.equal(value('class.Foxes.maxMetres'), supervision[1].maxMetres);
  assert.equal(value('exit.east.last'), exits.find(({ name }) => name === 'east').last);
  assert.equal(value('queue.meanSeconds'), queue.meanSeconds);
});

test('queues are laid out like the map', () => {
  const { queues } = JSON.parse(run('--json', '--measure', 'queues').stdout).measures;
  assert.deepEqual([queues.length, queues[0].length], [8, 20]);
  assert.ok(queues[2][14] > 0);
  assert.equal(queues[4][13], 0);
});

test("a class's bad value is blamed on the option that gave it", () => {
  const { status, stderr } = run('--set', 'Foxes.delay=-1');
  assert.equal(status, 2);
  assert.match(stderr, /^--set Foxes\.delay: /);
});

test('the example schools and ways of leaving empty without a warning', () => {
  const schools = ['kindergarten', 'primary-school', 'primary-school-stair-blocked'];
  for (const name of [...schools, 'all-at-once', 'gradually', 'one-by-one']) {
    const { status, stderr } = firedrill(['run', name]);
    assert.deepEqual({ name, status, stderr }, { name, status: 0, stderr: '' });
  }
});
