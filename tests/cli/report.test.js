import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createPool, loadEngine } from '../../web/lib/index.js';
import { buildReport } from '../../web/lib/report/index.js';
import { CROWD_COLOURS, PALETTES } from '../../web/view/palette.js';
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

/** The cells of the row of a table that starts with these words. */
function rowOf(page, start) {
  const rows = [...page.matchAll(/<tr>(.*?)<\/tr>/gs)].map(([, row]) =>
    row.split('</td>').map((cell) => cell.replace(/<.*?>/g, '').trim()),
  );
  return rows.filter(([name]) => name.startsWith(start));
}

test('the verdict says when people set off', async () => {
  const verdictOf = async (params) =>
    (await report({ ...ROOM, params }, { limitSeconds: 99, runs: 2 }))
      .match(/<div class="verdict.*?<\/div>/s)[0]
      .replace(/\s/g, ' ');
  assert.match(await verdictOf({}), /met in all 2 drills, if everyone sets off at the alarm\.<\//);
  assert.match(await verdictOf({ delay: 30 }), /met in all 2 drills\.<.*set off 30 s after/);
});

test('a class that is sealed in stays in the tables and on the plan', async () => {
  const page = await report({
    map: ['###########', '#DDL#A#DL.E', '###########'],
    classes: [{ name: 'Foxes', teacher: [3, 1] }],
  });
  assert.match(page, /4 people were trapped/);
  assert.deepEqual(rowOf(page, 'Trapped: Foxes')[0].slice(1, 3), ['0 of 3', '–']);
  assert.match(rowOf(page, '1. Foxes')[0][2], /^Trapped\..*\(3, 1\)/);
  assert.match(page, /font-weight="bold">1<\/text>/);
  assert.equal(rowOf(page, 'Class 2')[0][1], '2');
});

test('exits and gates have their widths, true or as drawn', async () => {
  const page = await report({
    map: ['###EEE####', '###EEE####', 'E.....#..#', 'E..A.....E', '#........E', '##########'],
    places: { yard: [9, 1] },
    thinWalls: [[0, 3, 'east']],
    gates: [
      { name: 'gate1', from: [6, 1], to: [6, 3], metres: 0.9 },
      { name: 'porch', from: [9, 2], to: [9, 1], metres: 0.7 },
      { name: 'hall', from: [1, 1], to: [1, 3] },
    ],
  });
  const widths = (letter) => [1, 2, 3].map((n) => rowOf(page, letter + n)[0].slice(0, 2));
  assert.deepEqual(widths('E'), [
    ['E1. yard', '0.70 (drawn 0.80)'],
    ['E2. exit 2', '0.40'],
    ['E3. exit 3', '1.20'],
  ]);
  assert.deepEqual(widths('G'), [
    ['G1', '0.90 (drawn 0.80)'],
    ['G2. porch', '0.70 (drawn 0.80)'],
    ['G3. hall', '1.20'],
  ]);
});

test('no badge covers an exit inside the map, a jam or another badge', async () => {
  const room = ['#########', '#AAAAAA.#', '#AAAAAA.E', '#AAAAAA.#', '#########'];
  const blank = Array(6).fill('.'.repeat(40));
  const map = [...blank, ...room.map((row) => row.padStart(24, '.').padEnd(40, '.')), ...blank];
  const page = await report({ map, gates: [{ from: [23, 8], to: [23, 8] }] });
  const plans = page.match(/aria-label="Plan.*?<\/svg>/gs);
  assert.equal(plans.length, 2);
  for (const plan of plans) {
    const boxes = (pattern) => [...plan.matchAll(pattern)].map((box) => box.slice(1).map(Number));
    const badges = boxes(/<rect x="(.+?)" y="(.+?)" width="(.+?)" height="(.+?)"/g);
    // The exit, and each shaded cell.
    const cells = plan
      .match(/<path d="[^"]*" fill="#(13803c|fd....|fc8d59|e34a33|a50f15)"/g)
      .flatMap((path) => [...path.matchAll(/M(\d+) (\d+)h(1)v(1)/g)])
      .map((box) => box.slice(1).map(Number));
    assert.ok(badges.length > 0 && cells.length > 0);
    for (const [i, [x, y, width, height]] of badges.entries()) {
      const covered = [...cells, ...badges.slice(0, i)].filter(
        ([u, v, w, h]) => x < u + w && u < x + width && y < v + h && v < y + height,
      );
      assert.deepEqual(covered, []);
    }
  }
});

test("classes wear the page's colours", async () => {
  const coloursOf = async (map) => {
    const swatches = (await report({ map }, { runs: 1 })).matchAll(/r=".5" fill="(.+?)"/g);
    return [...new Set([...swatches].map(([, colour]) => colour))];
  };
  const { light } = PALETTES;
  assert.deepEqual(
    await coloursOf(['LLLLLLL.E']),
    CROWD_COLOURS.map((name) => light[name]),
  );
  assert.deepEqual(await coloursOf(['DL.E']), [light.child]);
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
    /ready after 7 s\..* at ● \(6, 1\) and wait 4 s, then leave by the nearest exit/,
  );
});

test('instructions and jams name exits and gates as the plan marks them', async () => {
  const page = await report({
    map: ['#########', 'EDD.L.#.#', '#DDDD...E', '#DDDD.#.#', '#########'],
    gates: [{ name: 'gate1', from: [6, 2], to: [6, 2] }],
    goals: ['exit 8 2'],
  });
  const [[used]] = rowOf(page, 'E').filter(([, , people]) => people === '11');
  assert.match(page, /Leave by exit 1 \(E1\)\./);
  assert.equal(used, 'E1. exit 1');
  assert.match(rowOf(page, 'J1')[0][0], /by G1, cell/);
});

test('a crowd that two teachers split has a range of sizes', async () => {
  const map = ['L........L', '..........', 'E.........'];
  const scenario = { map, crowds: [{ kind: 'child', count: 6 }] };
  const sizes = engine
    .run(JSON.stringify(scenario), { runs: 20 })
    .runs.map(({ classes }) => classes[0].people - 1);
  const [, [, size]] = rowOf(await report(scenario), 'Class 1');
  assert.equal(size, `${Math.min(...sizes)} to ${Math.max(...sizes)} children`);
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
  const args = ['-o', '-', '--runs', '5', '--limit', '0:09', '--seed', '7', '--set', 'speed=0.8'];
  const { stdout } = onScenario('report', ROOM, args);
  const [, link] = stdout.match(/href="(.+?)"/);
  const [, flags] = stdout.match(/firedrill report "LINK" (.+?)</);
  firedrill(['report', link, ...flags.split(' ')], { cwd });
  assert.equal(readFileSync(join(cwd, 'report.html'), 'utf8'), stdout);
});

test('a limit of 2.30 comes with a warning', () => {
  const { stderr } = onScenario('report', ROOM, ['-o', '-', '--runs', '1', '--limit', '2.30']);
  assert.match(stderr, /reads as 2.3 s. For 2:30, type 150/);
});

test('a bad limit, or a stop before any drill, gives no report', async () => {
  assert.equal(onScenario('report', ROOM, ['-o', '-', '--limit', 'soon']).status, 2);
  await assert.rejects(report(ROOM, { limitSeconds: -1 }), RangeError);
  await assert.rejects(report({ map: ['..E'] }), /Add people/);
  await assert.rejects(report(ROOM, {}, { signal: AbortSignal.abort() }), { name: 'AbortError' });
});

test("a paper's seconds are called nominal, or fitted where they are", async () => {
  const under = (preset) => report({ map: ['AA...E'], preset });
  assert.match(await under('suty-2023'), /seconds are nominal/);
  const fitted = await under('hrabak-2013');
  assert.match(fitted, /fitted to one experiment in one room/);
  assert.doesNotMatch(fitted, /nominal/);
});
