import assert from 'node:assert/strict';
import { test } from 'node:test';
import { History } from '../../web/page/state/history.js';

test('undo and redo retrace the edits, and a new edit ends the redoing', () => {
  const history = new History();
  history.record('a', 0);
  history.record('b', 1);
  assert.equal(history.undo('c'), 'b');
  assert.equal(history.undo('b'), 'a');
  assert.equal(history.canUndo, false);
  assert.equal(history.redo('a'), 'b');
  history.record('b', 2);
  assert.equal(history.canRedo, false);
});

test('typing is one step until a pause, another field or an undo', () => {
  const history = new History();
  history.record('', 0, 'title');
  history.record('a', 1500, 'title');
  history.record('ab', 3000, 'title');
  history.record('abc', 9000, 'title');
  history.record('abcd', 9001, 'goals');
  assert.equal(history.undo('abcde'), 'abcd');
  history.record('abcd', 9002, 'goals');
  assert.deepEqual([history.undo('x'), history.undo('x'), history.undo('x')], ['abcd', 'abc', '']);
});

test('the oldest of some very large texts are dropped', () => {
  const history = new History();
  for (const letter of 'abcde') history.record(letter.repeat(16_000_000), 0);
  let kept = '';
  while (history.canUndo) kept += history.undo('')[0];
  assert.equal(kept, 'edcb');
});
