import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createPool, loadEngine } from '../../web/lib/index.js';
import { buildReport } from '../../web/lib/report/index.js';
import { firedrill, onScenario, scratchFolder } from './command.js';

const ROOM = { map: ['#########', '#DD.L...E', '#DD.....E', '#########'] };
const engine = await loadEngine();
const pool = createPool({ jobs: 1 });
after(() => pool.close());

const report = (scenario, settings, control) =>
  buildReport(pool, engine, JSON.stringify(scenario), { runs: 20, ...settings }, control);

test('the verdict counts the drills beyond the limit, and not one right on it', async () => {
  const { runs, summary } = engine.run(JSON.stringify(ROOM), { runs: 20 });
  const { min, max } = summary.seconds;
  const late = runs.filter(({ seconds }) => seconds > min).length;
  assert.match(await report(ROOM, { limitSeconds: min }), new RegExp(`missed in ${late} of 20`));
  assert.match(await report(ROOM, { limitSeconds: max }), /met in all 20 drills.*at most 14%/s);
});

test('a drill that leaves someone inside misses any limit', () => {
  const args = ['-o', '-', '--runs', '3', '--limit', '999'];
  const { status, stdout } = onScenario('report', { map: ['A#A.E'] }, args);
  assert.equal(status, 3);
  assert.match(stdout, /missed in 3 of 3 drills.*Trapped/s);
  assert.doesNotMatch(stdout, /Half of the drills|NaN|Infinity/);
});

test('every preset gets a whole report', async () => {
  for (const { name } of engine.presets) {
    const page = await report({ preset: name, map: ['A.A....E', 'A......E'] }, { runs: 2 });
    assert.match(page, /Everyone got out in all 2 drills.*not a substitute/s, name);
    assert.doesNotMatch(page.replace(/#v1=[\w-]+/g, ''), /NaN|undefined|Infinity|\[object/, name);
  }
});

test("a teacher's instructions give her class's delay and her waits in seconds", async () => {
  const page = await report({ ...ROOM, params: { delay: 7 }, goals: ['gather 6 1 wait 4s'] });
  assert.match(
    page,
    /ready after 7 s\..* at \(6, 1\) and wait 4 s, then leave by the nearest exit/,
  );
});

test('names and colours stay text', async () => {
  const name = '"><script>';
  const page = await report({
    ...ROOM,
    title: name,
    description: name,
    places: { [name]: [8, 1] },
    floors: [{ name, area: [0, 0, 8, 3] }],
    classes: [{ name, colour: 'url(paint.svg)', teacher: [4, 2] }],
  });
  assert.doesNotMatch(page, /<script|url\(/);
  assert.match(page, /<h1>&#34;&#62;&#60;script&#62;<\/h1>/);
});

test('the printed command and link give the same file', (t) => {
  const cwd = scratchFolder(t);
  const args = ['-o', '-', '--runs', '5', '--limit', '9', '--seed', '7', '--set', 'speed=0.8'];
  const { stdout } = onScenario('report', ROOM, args);
  const [, link] = stdout.match(/href="(.+?)"/);
  const [, flags] = stdout.match(/firedrill report "LINK" (.+?)</);
  firedrill(['report', link, ...flags.split(' ')], { cwd });
  assert.equal(readFileSync(join(cwd, 'report.html'), 'utf8'), stdout);
});

test('a bad limit, or a stop before any drill, gives no report', async () => {
  assert.equal(onScenario('report', ROOM, ['-o', '-', '--limit', 'soon']).status, 2);
  await assert.rejects(report(ROOM, { limitSeconds: -1 }), RangeError);
  await assert.rejects(report(ROOM, {}, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});
