// Sweep files as spreadsheets, R and pandas save them again.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { csvBlob } from '../../web/lib/csv.js';
import { ROOT, scratchFolder } from './command.js';
import { firedrill } from './in-process.js';
import { ROOM, SEALED } from './scenarios.js';

const STORED = readFileSync(join(ROOT, 'tests/fixtures/sweep-1-speed.csv'), 'utf8');
const SWEEP = 'sweep třída.json --vary kS=1:2.5:0.5 --vary pairs=true,false --runs 2 --jobs 1';

const cellsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
const textOf = (rows, separator = ',') => rows.map((row) => `${row.join(separator)}\n`).join('');
const byRows = (change) => (text) => textOf(change(cellsOf(text)));
const byCells = (change) => byRows((rows) => rows.map((row) => row.map(change)));
const sorted = byRows(([header, ...rows]) => [header, ...rows.reverse()]);

/** Rows count as in a spreadsheet, where the header is row 1. */
const withCell = (row, column, value) =>
  byRows((rows) => rows.with(row - 1, rows[row - 1].with(rows[0].indexOf(column), value)));
const without = (column) =>
  byRows((rows) => rows.map((row) => row.toSpliced(rows[0].indexOf(column), 1)));

const FORMS = {
  'every cell in quotes': byCells((cell) => `"${cell}"`),
  'no last line end': (text) => text.trimEnd(),
  'sorted rows': sorted,
  'reversed columns': byRows((rows) => rows.map((row) => row.reverse())),
  semicolons: (text) => `sep=;\n${textOf(cellsOf(text), ';')}`,
  'decimal commas': (text) => textOf(cellsOf(text), ';').replace(/(\d)\.(\d)/g, '$1,$2'),
  'typographic minus signs': (text) => text.replaceAll(',-', ',−'),
  tabs: (text) => textOf(cellsOf(text), '\t'),
  'blank rows and columns': (text) => `\n${text.replaceAll('\n', ',\n \n')},,,\n`,
  'blanks beside the cells': byCells((cell) => ` ${cell} `),
  'Windows line ends': (text) => text.replaceAll('\n', '\r\n'),
  'old Mac line ends': (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'a header in capitals': (text) => text.replace(/.*/, (header) => header.toUpperCase()),
  "R's row names, NA and TRUE": byRows((rows) =>
    rows.map((row, i) => [`"${i || ''}"`, ...row.map((c) => (c || 'NA').replace('true', 'TRUE'))]),
  ),
  "pandas' whole numbers": byCells((cell) => cell.replace(/^\d+$/, '$&.0')),
  "the page's byte-order mark": async (text) => Buffer.from(await csvBlob([text]).arrayBuffer()),
};

function desk(t) {
  const cwd = scratchFolder(t, {
    'třída.json': JSON.stringify({ ...ROOM, preset: 'suty-2023' }),
    'sealed.json': JSON.stringify(SEALED),
  });
  const run = (words) => firedrill(words.split(' '), { cwd });
  return {
    run,
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    /** Runs a command, with this text in a.csv. */
    on(text, words) {
      writeFileSync(join(cwd, 'a.csv'), text);
      return run(words);
    },
  };
}

test('a sweep that was saved again', async (t) => {
  const { run, read, on } = desk(t);
  const analyse = (text) => on(text, 'sensitivity --json --from a.csv');
  const analysis = await analyse(STORED);
  const [{ names, first }] = JSON.parse(analysis.stdout).scenarios;
  assert.deepEqual([names, first[0].toFixed(3)], [['kS', 'speed'], '0.075']);

  await run(`${SWEEP} -o whole.csv`);
  for (const i of [1, 2]) await run(`${SWEEP} --shard ${i}/2 -o ${i}.csv`);
  const whole = read('whole.csv');
  const start = textOf(cellsOf(whole).slice(0, 12));

  for (const [form, save] of Object.entries(FORMS)) {
    await t.test(`with ${form} is analysed, merged and resumed`, async () => {
      assert.deepEqual(await analyse(await save(STORED)), analysis);
      assert.equal((await on(await save(read('2.csv')), 'merge 1.csv a.csv -o -')).stdout, whole);
      await on(await save(start), `${SWEEP} -o a.csv`);
      assert.equal(read('a.csv').replace(/^\ufeff/, ''), whole);
    });
  }

  await t.test('is left as it is if it is complete, or if resuming would lose a note', async () => {
    const noted = (text) => sorted(text).replaceAll('\n', ',note\n');
    assert.match((await on(noted(whole), `${SWEEP} -o a.csv`)).stderr, /was complete already/);
    assert.equal(read('a.csv'), noted(whole));
    assert.match((await run('merge 1.csv 2.csv -o a.csv')).stderr, /left as it is/);
    const merged = await run('merge a.csv -o -');
    assert.equal(merged.stdout, whole);
    assert.match(merged.stderr, /left out: note\./);

    for (const [text, reason] of [
      [noted(start), /would lose the column "note"/],
      [`My study\n${start}`, /would lose row 1, above the header/],
      [byRows((rows) => rows.toSpliced(5, 1))(start), /a row of point 3 is missing/],
      [byRows((rows) => [rows[0], rows[2]])(start), /point 1, seed \d+ is missing/],
      [without('steps')(start), /lacks the column steps/],
    ]) {
      const { status, stderr } = await on(text, `${SWEEP} -o a.csv`);
      assert.match(stderr, reason);
      assert.deepEqual([status, read('a.csv')], [2, text]);
    }
  });

  await t.test('may have lost the digits at its end, which is said and mended', async () => {
    const cut = whole.slice(0, -3);
    assert.match((await on(cut, 'merge a.csv -o -')).stderr, /row 17 has no line end/);
    await run(`${SWEEP} -o a.csv`);
    assert.equal(read('a.csv'), whole);
  });

  await t.test("may have a title, and a column of the user's own to explain", async () => {
    const minutes = (row, i) => (i === 0 ? 'minutes' : row[8] / 60);
    const text = byRows((rows) => rows.map((row, i) => [minutes(row, i), ...row]))(STORED);
    assert.deepEqual(await analyse(`"Owls" in May\n\n${text}`), analysis);
    const { stdout } = await run('sensitivity --json --output minutes --from a.csv');
    assert.equal(JSON.parse(stdout).scenarios[0].first[0].toFixed(3), '0.075');
  });
});

for (const [fault, damage, message] of [
  ['an empty parameter', withCell(2, 'kS', ''), /row 2, column kS: the value is missing/],
  ['an empty time', withCell(9, 'seconds.mean', ''), /row 9, column seconds\.mean: .* missing/],
  ['an empty flow', withCell(41, 'J_stac', 'NA'), /row 41, column J_stac: .* missing/],
  ['a word', withCell(3, 'seconds.mean', '#DIV/0!'), /row 3, column seconds\.mean: "#DIV\/0!" is/],
  ['a wrong keyword', withCell(6, 'J_method', 'eye'), /row 6, column J_method: "eye" is none/],
  ['a date', withCell(4, 'kS', '1-May'), /row 4, column kS: "1-May" is not a number/],
  ['a comma for thousands', withCell(5, 'steps.max', '"1,234"'), /row 5, column steps\.max: /],
  ['a lost cell', (text) => text.replace(',s.json,1.5,1,', ',s.json,1,'), /row 3 has 30 of /],
  ['a total', (text) => `${text}Total${','.repeat(30)}\n`, /row 42, column /],
  ['a repeated row', byRows((rows) => [...rows, rows[7]]), /row 42 repeats .* row 8\b/],
  ['a deleted row', byRows((rows) => rows.toSpliced(7, 1)), /a row of point 7 is missing/],
  ['a column twice', withCell(1, 'speed', 'KS'), /two columns named kS/],
]) {
  test(`a sweep with ${fault} is refused, with its place`, async (t) => {
    const { on } = desk(t);
    for (const command of ['sensitivity --from a.csv', 'merge a.csv -o -']) {
      const { status, stdout, stderr } = await on(damage(STORED), command);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [2, '']);
    }
  });
}

test('a changed value or a deleted parameter gives no indices', async (t) => {
  const { on } = desk(t);
  const analyse = async (text) => (await on(text, 'sensitivity --from a.csv')).stderr;
  assert.match(await analyse(withCell(2, 'kS', '15')(STORED)), /lacks some points of its grid/);
  assert.match(await analyse(without('speed')(STORED)), /points 1 and 2 differ in seconds\.mean/);
});

test('the cells that a sweep itself leaves empty are no fault', async (t) => {
  const { run, read } = desk(t);
  for (const per of ['run', 'point']) {
    await run(`sweep sealed.json třída.json --vary maxSteps=1,500 --per ${per} --jobs 1 -o ${per}`);
    assert.match(read(per), /,,/);
    assert.equal((await run(`merge ${per} -o -`)).stdout, read(per));
  }
});
