// Wherever an answer is read, it says what would make it mislead.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compareRuns } from '../../web/lib/index.js';
import { describeDifference } from '../../web/lib/results/difference.js';
import { scratchFolder } from './command.js';
import { firedrill, onScenario } from './in-process.js';

const IN_FIRE = {
  map: ['...........E'],
  closures: [{ at: 10, area: [0, 0, 10, 0] }],
  crowds: [{ count: 3, area: [0, 0, 3, 0], params: { delay: 300 } }],
};
const OWN_DELAY = { map: ['DL....E'], classes: [{ teacher: [1, 0], params: { delay: 2 } }] };

const flat = (text) => text.replace(/\s+/g, ' ');

async function reportOf(scenario, ...args) {
  const { stdout } = await onScenario('report', scenario, ['--runs', '2', '-o', '-', ...args]);
  const page = flat(stdout);
  return { page, verdict: page.match(/<div class="verdict.*?<\/div>/)[0] };
}

test('a drill with people in a closed area passes no limit', async () => {
  const exposure = /No pass in 2 of 2 drills: 3 people were in a closed area, for 29\d\.\d s/;
  const { verdict } = await reportOf(IN_FIRE, '--limit', '1000');
  assert.match(verdict, /class="verdict missed".*missed in 2 of 2 drills/);
  assert.match(verdict, exposure);
  assert.doesNotMatch(verdict, /\bmet\b|margin|too late/);
  assert.match((await reportOf(IN_FIRE)).verdict, /class="verdict missed">.*<strong>No pass/);

  assert.match((await onScenario('run', IN_FIRE, ['--runs', '2'])).stdout, exposure);
  const csv = await onScenario('run', IN_FIRE, ['--runs', '2', '--csv']);
  assert.match(csv.stderr, exposure);
  assert.match(csv.stdout, /exposure\.people,exposure\.personSeconds\n.*,3,8\d\d[\d.]*\n/);
  assert.match((await onScenario('compare', IN_FIRE, ['-', '--runs', '2'])).stdout, exposure);
});

test('a faster side with people in a closed area is said to be no pass', () => {
  const drills = (seconds, people) =>
    [0, 1, 2].map((i) => ({ status: 'evacuated', seconds: seconds + i, exposure: { people } }));
  const compare = (a, b) => describeDifference(compareRuns(a, b), { a: 'A', b: 'B' }).join(' ');
  assert.match(compare(drills(90, 0), drills(40, 2)), /^B has people in a closed area.*faster/);
  assert.match(compare(drills(90, 1), drills(40, 2)), /^Each has people in a closed area/);
  assert.doesNotMatch(compare(drills(90, 0), drills(40, 0)), /closed area/);
});

test('a value that reaches nobody is said by run, the report and the studies', async (t) => {
  const warning = /Start delay.{1,6} reaches nobody/;
  const set = ['--set', 'delay=600'];
  assert.match((await onScenario('run', OWN_DELAY, set)).stderr, warning);

  const { page, verdict } = await reportOf(OWN_DELAY, ...set, '--limit', '60');
  assert.match(verdict, warning);
  assert.match(page, /600 s, which reaches nobody/);
  assert.doesNotMatch(page, /<b>600 s/);

  const vary = ['--vary', 'delay=0:600:200', '--runs', '1', '--jobs', '1'];
  const cwd = scratchFolder(t);
  for (const [command, ...more] of [['sensitivity'], ['sweep', '-o', 'delay.csv']]) {
    const { stderr } = await onScenario(command, OWN_DELAY, [...vary, ...more], { cwd });
    assert.equal(stderr.match(new RegExp(warning, 'g'))?.length, 1, command);
  }
  const global = ['--global', '--vary', 'speed=0.5:1.5:0.25'];
  const { stdout, stderr } = await onScenario('sensitivity', OWN_DELAY, [...vary, ...global]);
  assert.match(stdout + stderr, warning);
});

test('a sweep warns of a point that is not its first', async (t) => {
  const args = ['--vary', 'cellMetres=0.4,0.3', '--jobs', '1', '-o', 'cells.csv'];
  const { stderr } = await onScenario('sweep', OWN_DELAY, args, { cwd: scratchFolder(t) });
  assert.match(stderr, /calibrated for cells of 0.4 m/);
});

test('a study names the first point at which people were in a closed area', async (t) => {
  const scenario = { map: ['A....E'], closures: [{ at: 10, area: [2, 0, 3, 0] }] };
  const cwd = scratchFolder(t);
  for (const [command, ...more] of [
    ['sensitivity'],
    ['sensitivity', '--global', '--vary', 'crowding=0:0.3:0.1'],
    ['sweep', '-o', 'runs.csv'],
    ['sweep', '--per', 'point', '-o', 'points.csv'],
  ]) {
    const args = ['--vary', 'speed=1,0.5,0.1,0.11', '--runs', '2', '--jobs', '1', ...more];
    const { stderr } = await onScenario(command, scenario, args, { cwd });
    const [warning, ...others] = stderr.match(/closed area.*/g) ?? [];
    assert.match(warning, /first with speed=0\.1\b.* no pass/, args.join(' '));
    assert.deepEqual(others, []);
  }
});

test("the report names the grid's limits", async () => {
  const { page } = await reportOf(OWN_DELAY);
  for (const subject of ['Bends', 'Inner doors', 'Slanting walls']) {
    assert.ok(page.includes(`<th scope="row">${subject}</th>`), subject);
  }
});

test('a stalled drill says what each class was waiting for', async () => {
  const args = ['--set', 'maxSteps=3'];
  const waiting = /class 1 was waiting for a start delay to end \(goal 1, exit: cell \(6, 0\)\)/;
  assert.match((await onScenario('run', OWN_DELAY, args)).stdout, waiting);
  assert.match((await reportOf(OWN_DELAY, ...args)).page, waiting);
});

test('the planner leads with people who can be sealed in, however rarely', async () => {
  const rarelySealed = {
    map: [`.#DL${'.'.repeat(36)}E`, ...Array(8).fill(`##${'.'.repeat(38)}#`)],
    crowds: [{ count: 1 }],
    params: { cellMetres: 0.5 },
  };
  const { stdout } = await onScenario('plan', rarelySealed, ['--budget', '200']);
  assert.match(flat(stdout), /^Some people can be sealed in/);
  assert.match(flat(stdout), /Warning: Crowd 1: there is no way out.*Warning: The model is calibr/);
});

test('the planner takes a class out of a closed area, and says when it cannot', async () => {
  const school = (at) => ({
    map: [`E${'.'.repeat(30)}E`, `#${'.'.repeat(12)}DL${'.'.repeat(16)}#`],
    goals: ['gather 14 1 wait 20s', 'exit'],
    closures: [{ at, area: [10, 0, 18, 1] }],
  });
  const planFor = async (at) =>
    flat((await onScenario('plan', school(at), ['--budget', '200'])).stdout);
  assert.match(await planFor(15), /^The best plan keeps everyone out of the closed areas/);
  assert.match(await planFor(0), /No pass, with people in a closed area: (Best plan|Your script)/);
});

test("run says when a paper's seconds are nominal", async () => {
  assert.match((await firedrill(['run', 'map11'])).stdout, /seconds and metres are nominal/);
  assert.doesNotMatch((await firedrill(['run', 'classroom'])).stdout, /nominal/);
});
