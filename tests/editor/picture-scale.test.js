import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readScale } from '../../web/page/picture/scale.js';

const PICTURE = { width: 1000 };
const MARKS = [
  { x: 10, y: 10 },
  { x: 310, y: 410 },
];

test('a length is read with or without its unit', () => {
  for (const length of [
    '25',
    '25 m',
    '25,0m',
    ' 25.00 Metres',
    '2500 cm',
    '25000mm',
    '25,000 mm',
  ]) {
    assert.equal(readScale(PICTURE, MARKS, length).pixelMetres, 0.05, length);
  }
  assert.equal(readScale(PICTURE, [], '25').pixelMetres, 0.025);
});

test('a length that is none, or could be meant two ways, gives no scale', () => {
  for (const length of ['', '0', '-3', '24,000', '24 km', '1:100']) {
    assert.match(readScale(PICTURE, MARKS, length).fault, /number of metres/, length);
  }
  assert.match(readScale(PICTURE, MARKS.slice(1), '25').fault, /other end/);
});
