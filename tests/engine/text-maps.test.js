// Text maps as they are typed in editors and in spreadsheets.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engine } from './drills.js';

const ROOM = ['########', '#A....A#', '#..A...E', '#......E', '########'];
const AMBIGUOUS = /commas could separate cells or be outdoor ground/;

const sheet = (rows, separator, write = (symbol) => symbol) =>
  rows.map((row) => [...row].map(write).join(separator)).join('\r\n');
const blankFloor = (symbol) => symbol.replace('.', '');
const quoted = (symbol) => `"${symbol}"`;
const messages = (problems) => problems.map(({ message }) => message);

function read(text) {
  const { scenario, errors, warnings } = engine.check(text);
  assert.deepEqual(errors, []);
  return { ...scenario, warnings };
}

test('a map of commas takes the time of the plain one, with a word on outdoor ground', () => {
  const text = `${sheet(ROOM, ',')}\r\n`;
  const [run] = engine.run(text).runs;
  assert.equal(run.seconds.toFixed(1), '2.7');
  assert.deepEqual(run, engine.run(ROOM.join('\n')).runs[0]);
  const [warning, ...others] = messages(read(text).warnings);
  assert.match(warning, /outdoor ground, and were read as separators/);
  assert.deepEqual(others, []);
});

for (const [name, separator] of Object.entries({ commas: ',', semicolons: ';', tabs: '\t' })) {
  const blank = separator.repeat(10);
  const blanks = sheet(ROOM, separator, blankFloor);
  const framed = blanks.split('\r\n').map((row) => separator + separator + row + separator);
  for (const [form, text] of Object.entries({
    'blank cells': blanks,
    quotes: sheet(ROOM, separator, quoted),
    'quoted blanks': sheet(ROOM, separator, (symbol) => quoted(blankFloor(symbol))),
    'a byte-order mark and a line for Excel': `\ufeffsep=${separator}\n${blanks}`,
    'blanks beside the symbols': sheet(ROOM, `${separator} `, blankFloor),
    'blank cells all round': [blank, ...framed, blank].join('\n'),
    'an empty line': blanks.replace('\n', '\n\n'),
  })) {
    test(`a map with ${name} and ${form} is the plain one`, () => {
      assert.deepEqual(read(text), read(ROOM.join('\n')));
    });
  }

  test(`a sheet with ${name} may have a title, outdoor ground, open sides and goals`, () => {
    const rows = ['..###', 'L.D,E', '###..'];
    const map = sheet(rows, separator, (s) => (s === ',' ? quoted(s) : blankFloor(s)));
    const goals = [
      ['gather 1 1', '', ''],
      ['E', 4, 1, 'All'],
    ].map((row) => row.join(separator));
    const text = [`Owls${separator.repeat(4)}`, map, ...goals].join('\n');
    assert.deepEqual(read(text), read(['Owls', ...rows, 'gather 1 1', 'E 4 1 All'].join('\n')));
  });

  test(`a wrong cell among ${name} is reported where it stands`, () => {
    for (const wrong of ['x', '##', 'door', '1']) {
      const text = sheet(ROOM, separator).replace(`A${separator}#`, `${wrong}${separator}#`);
      const [{ message, line, column }] = engine.check(text).errors;
      assert.ok(message.startsWith(`"${wrong}" is not a map symbol`), message);
      assert.deepEqual([line, column], [2, 13]);
    }
  });

  test(`a blank row of ${name} is floor, with a warning`, () => {
    const { map, warnings } = read(sheet(['#A#', '...', '#E#'], separator, blankFloor));
    assert.deepEqual(map, ['#A#', '...', '#E#']);
    assert.deepEqual([warnings.length, warnings[0].line], [1, 2]);
  });
}

test('a row that has lost a cell is refused', () => {
  const [{ message, line }] = engine.check(sheet(ROOM, ';').replace('.;A;.', 'A;.')).errors;
  assert.deepEqual(
    [line, message],
    [3, 'this row has 7 cells, but the first has 8. Make them equal.'],
  );
});

test('commas stay outdoor ground in a plain map', () => {
  for (const [rows, isAmbiguous] of [
    [[',,,,,,', ',####,', ',#A.,E', ',####,'], false],
    [['#####', '#,A,#', '##E##'], false],
    [[',A,A,A,', ',,,,,,,', ',,,E,,,'], false],
    [[...Array(9).fill(',A,A,A,'), ',,EE,,A'], false],
    [['A,,,,E'], true],
    [[',A,,,', ',,,E,'], true],
  ]) {
    const { map, warnings } = read(`A title\n${rows.join('\n')}\n12345\n#,a;b\tc\n`);
    assert.deepEqual(map, rows);
    assert.equal(AMBIGUOUS.test(messages(warnings).join()), isAmbiguous, rows.join('/'));
  }
});

test('a row with a wrong symbol is taken for neither a comment nor a title', () => {
  for (const [rows, line] of [
    [['######', '#A...E', '#.x..E', '######'], 3],
    [['#.x..E', '#A...E', '######'], 1],
  ]) {
    const [error] = engine.check(rows.join('\n')).errors;
    assert.match(error.message, /"x" at .* is not a map symbol/);
    assert.equal(error.line, line);
  }
  const { title, goals } = read('# Room\n######\n#L...E\n######\n# hint\nexit');
  assert.deepEqual([title, goals], ['# Room', ['# hint', 'exit']]);
});
