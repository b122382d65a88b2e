import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GOAL_KINDS, GOAL_WORDS } from '../../web/lib/goal-kinds.js';
import { loadEngine } from '../../web/lib/index.js';
import { goalContents, goalLines, scenarioContents } from '../../web/page/panel/code/contents.js';
import { suggestGoalWords } from '../../web/page/panel/code/goal-language.js';

const engine = await loadEngine();
const SCHOOL = {
  map: ['#######', '#LD...E', '#######'],
  places: { hall: [3, 1], 'room 2': [4, 1], front: [6, 1] },
};

const check = (changes) => engine.check(JSON.stringify({ ...SCHOOL, ...changes }));
const suggested = (line, asked = false) =>
  suggestGoalWords(line, asked, check())?.options.map(({ label }) => label);
const underlined = ({ text, faults }) => faults.map(({ from, to }) => text.slice(from, to));

test('only what can come next is suggested', () => {
  assert.deepEqual(suggested('g'), ['gather', 'guard', 'exit']);
  assert.deepEqual(suggested('Guard '), ['hall', '"room 2"', '"front"']);
  assert.deepEqual(suggested('exit ', true), ['"front"', 'front', 'back']);
  assert.deepEqual(suggested('gather 3 1 back ', true), ['wait']);
  assert.equal(suggested('gather hall wait ', true), undefined);
  assert.equal(suggested('gather hall # f'), undefined);
});

test('no list opens by itself where Enter should start a new line', () => {
  for (const line of ['', 'exit', 'exit ', 'gather hall', 'gather 3 1', 'guard hall back']) {
    assert.equal(suggested(line), undefined, line);
  }
});

test('the engine accepts every place that is suggested', () => {
  const goals = [...suggested('gather ').map((place) => `gather ${place}`), 'exit "front"'];
  assert.deepEqual(check({ goals }).errors, []);
});

test('a mistake is underlined at its word, past comments and wide characters', () => {
  const goals = ['# 🔥 první', '', 'gather hall', 'guard hal back'];
  assert.deepEqual(underlined(goalContents(check({ goals }))), ['hal']);
});

test('a mistake in a file with Windows line ends is underlined at its word', () => {
  const text = [...SCHOOL.map, 'gaurd 3 1'].join('\r\n');
  assert.deepEqual(underlined(scenarioContents(text, engine.check(text))), ['gaurd']);
});

test('goals that are not lines are not offered for editing, which would lose them', () => {
  for (const goals of ['exit', [7], ['a\nb'], null])
    assert.equal(goalLines(check({ goals })), null);
  assert.deepEqual(goalLines(check()), []);
});

test("the table of goals has the engine's words, letters and endings", () => {
  const refusal = check({ goals: ['zzzzzzzzzzzz'] }).errors[0].message;
  assert.deepEqual(GOAL_WORDS, refusal.match(/Use one of: (.*)\./)[1].split(', '));
  for (const [word, { letter, ends = false }] of Object.entries(GOAL_KINDS)) {
    if (letter) assert.equal(check({ goals: [`${letter} 3 1`] }).goals[0].kind, word);
    assert.equal(check({ goals: [word] }).errors.length === 0, ends, word);
  }
});
