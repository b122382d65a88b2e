import assert from 'node:assert/strict';
import { test } from 'node:test';
import { History } from '../../web/page/state/history.js';

test('undo and redo retrace the edits, and a new edit ends the redoing', () => {
  const history = new History();
  history.record({ text: 'a' }, 0);
  history.record({ text: 'b' }, 1);
  assert.equal(history.undo({ text: 'c' }).text, 'b');
  assert.equal(history.undo({ text: 'b' }).text, 'a');
  assert.equal(history.canUndo, false);
  assert.equal(history.redo({ text: 'a' }).text, 'b');
  history.record({ text: 'b' }, 2);
  assert.equal(history.canRedo, false);
});

test('typing is one step until a pause, another field or an undo', () => {
  const history = new History();
  history.record({ text: '' }, 0, 'title');
  history.record({ text: 'a' }, 1500, 'title');
  history.record({ text: 'ab' }, 3000, 'title');
  history.record({ text: 'abc' }, 9000, 'title');
  history.record({ text: 'abcd' }, 9001, 'goals');
  assert.equal(history.undo({ text: 'abcde' }).text, 'abcd');
  history.record({ text: 'abcd' }, 9002, 'goals');
  assert.deepEqual(
    [
      history.undo({ text: 'x' }).text,
      history.undo({ text: 'x' }).text,
      history.undo({ text: 'x' }).text,
    ],
    ['abcd', 'abc', ''],
  );
});

test('the oldest of some very large texts are dropped', () => {
  const history = new History();
  for (const letter of 'abcde') history.record({ text: letter.repeat(16_000_000) }, 0);
  let kept = '';
  while (history.canUndo) kept += history.undo({ text: '' }).text[0];
  assert.equal(kept, 'edcb');
});
