// Files as earlier releases, editors, Windows and chat programs save them.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { decodeText, encodingDoubt } from '../../web/lib/index.js';
import { engine } from './drills.js';

test('a file of format 1 opens whole, and its people do what it says', () => {
  const text = readFileSync(new URL('../fixtures/scenario-1.json', import.meta.url), 'utf8');
  const report = engine.check(text);
  assert.deepEqual([...report.errors, ...report.warnings], []);
  const stored = JSON.parse(text);
  assert.deepEqual(JSON.parse(engine.convert(text)), stored);
  for (const key of ['title', 'description', 'seed', 'thinWalls', 'floors']) {
    assert.deepEqual(report[key], stored[key], key);
  }
  assert.deepEqual(report.stairs, [{ ...stored.stairs[0], jump: [-14, 2] }]);
  assert.deepEqual(report.gates, [{ ...stored.gates[0], drawnMetres: 0.8 }]);
  assert.equal(report.params.timeGap, 0.8);
  assert.deepEqual(report.closures[0].area, stored.closures[0].area);

  const [{ classes, exits, gates }] = engine.run(text).runs;
  const byName = (all, key) => Object.fromEntries(all.map((one) => [one.name, one[key]]));
  assert.deepEqual(byName(classes, 'evacuated'), { Foxes: 3, Owls: 7 });
  assert.deepEqual(byName(exits, 'count'), { west: 9, east: 3 });
  assert.equal(gates['east door'].count, 3);
});

const titled = (hex) =>
  Buffer.concat([
    Buffer.from('{\r\n"title": "'),
    Buffer.from(hex, 'hex'),
    Buffer.from('",\r\n"map": ["A.E"]}'),
  ]);
const titleOf = (bytes, codePage) => engine.check(decodeText(bytes, codePage)).title;

for (const [codePage, hex, title] of [
  ['windows-1250', '54f8ed6461', 'Třída'],
  ['windows-1251', 'd8eaeeebe0', 'Школа'],
  ['windows-1252', '9a6b6f6c612080', 'škola €'],
  ['gbk', 'bdcccad2', '教室'],
  ['euc-kr', 'b1b3bdc7', '교실'],
  // Its second byte is a backslash.
  ['shift_jis', '955c', '表'],
]) {
  test(`a file in ${codePage} is doubted at its line, and read once that is named`, () => {
    const bytes = titled(hex);
    assert.match(encodingDoubt(bytes), /^line 2 /);
    assert.equal(titleOf(bytes, codePage), title);
    assert.equal(encodingDoubt(bytes, codePage), undefined);
  });
}

test('a stray byte is reported, and spoils no other letter', () => {
  const bytes = titled(`${Buffer.from('Třída').toString('hex')}eb`);
  assert.equal(titleOf(bytes), 'Třída\ufffd');
  assert.equal(encodingDoubt(bytes), 'line 2 has a byte that is not UTF-8: "Třída\ufffd".');
});

test('Unicode is never doubted, nor read in a code page', () => {
  for (const form of ['utf8', 'utf16le']) {
    const bytes = Buffer.from('\ufeff{ "title": "Třída", "map": ["A.E"] }', form);
    assert.equal(encodingDoubt(bytes), undefined);
    assert.equal(titleOf(bytes, 'gbk'), 'Třída');
  }
});

for (const [before, after, cause] of [
  ['// our school\n', '', /no comments/],
  ['/* our school */ ', '', /no comments/],
  ['# our school #\n', '', /no comments/],
  ['```json\n', '\n```', /Markdown fence/],
  ['Here it is:\n', '', /text before the opening brace/],
]) {
  test(`JSON after ${JSON.stringify(before)} is refused for that reason`, () => {
    const { errors } = engine.check(`\n${before}{ "map": ["A.E"] }${after}`);
    assert.equal(errors.length, 1);
    assert.match(errors[0].message, cause);
    assert.equal(errors[0].line, 2);
  });
}
