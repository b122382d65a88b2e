import assert from 'node:assert/strict';
import { test } from 'node:test';
import { doubtOfTime, parseNumber, parseTime } from '../../web/lib/typed-numbers.js';

test('a number takes either decimal mark, and thousands where there is no doubt', () => {
  for (const [text, number, whole = number] of [
    ['2,5', 2.5],
    [' 2.5 ', 2.5],
    [',5', 0.5],
    ['-0,125', -0.125],
    ['1234,567', 1234.567],
    ['1e3', 1000],
    ['2 000', 2000],
    ['1,000,000', 1e6],
    ['1.000.000', 1e6],
    ['1,000.5', 1000.5],
    ['1.000,5', 1000.5],
    ['2,000', Number.NaN, 2000],
    ['2.000', 2, 2000],
    ...['', '1,2,3', '1,000,5', '2 5', '0x10', 'Infinity'].map((text) => [text, Number.NaN]),
  ]) {
    assert.deepEqual(
      [parseNumber(text), parseNumber(text, { whole: true })],
      [number, whole],
      text,
    );
  }
});

test('a time is read as seconds, as minutes or as the clock shows it', () => {
  const times = { 90: 90, '90 s': 90, '1.5 min': 90, '2:00': 120, '0:28.0': 28, '1:08.04': 68.04 };
  for (const [text, seconds] of Object.entries(times)) assert.equal(parseTime(text), seconds, text);
  for (const text of [
    '90 seconds',
    '1,5 minutes',
    '1 min 30 s',
    '1min30',
    '9e1',
    '90.0\u00a0s',
    '1:30,0',
  ]) {
    assert.equal(parseTime(text), 90, text);
  }
  for (const text of [
    '1,000',
    '1 30',
    '10 to 30',
    '5 m',
    '',
    ' ',
    's',
    'soon',
    '2:',
    '2:5',
    '1:60',
    '1:00:00',
    'Infinity',
  ]) {
    assert.equal(parseTime(text), Number.NaN, text);
  }
});

test('a time that may be minutes and seconds from a keypad is doubted', () => {
  assert.equal(doubtOfTime('2.30'), '"2.30" reads as 2.3 s. For 2:30, type 150.');
  for (const text of ['2,45', '0.30', '3.00', '12.30']) assert.ok(doubtOfTime(text), text);
  for (const text of ['2.3', '2.30 s', '2.75', '28.45', '150.00', '2:30', '0.00', '150']) {
    assert.equal(doubtOfTime(text), '', text);
  }
});
