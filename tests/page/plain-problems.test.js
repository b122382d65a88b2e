import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { loadEngine } from '../../web/lib/index.js';
import { describePlainly, withoutAsides } from '../../web/lib/plain-problems.js';
import { BAD_INPUTS } from '../engine/bad-inputs.js';

const engine = await loadEngine();
const { parameters } = engine;
const ROOM = ['######', '#L.D.E', '#....#', '######'];
const SYMBOL_OR_KEY =
  /\ban? [ELDA]\b|\beach L\b| as #|\w=\w|\bparams\b|\\?"(places|kind|leader)\\?"|\b[a-z]+[A-Z]/;

function said(text) {
  const report = engine.check(
    typeof text === 'string' ? text : JSON.stringify({ map: ROOM, ...text }),
  );
  return describePlainly([...report.errors, ...report.warnings][0], { report, parameters });
}

test('a problem names presets, fields and things as the page does', () => {
  const owls = { name: 'Owls, "big"', teacher: [1, 2] };
  for (const [scenario, words] of [
    [{ preset: 'evac-sim' }, /^A teacher .* with the preset evac-sim\..* an adult in her place\.$/],
    [{ preset: 'suty-2023', params: { cycles: 'wait' } }, /with "Closed cycles" set to wait\./],
    [{ params: { stepSeconds: 2 } }, /the preset preschool\. Shorten "Step length"\.$/],
    [
      { params: { kS: '1,000' } },
      /^Pull of the way: .* not "1,000", which could be 1000 or 1\.000/,
    ],
    [{ params: { stairUp: 1 } }, /^"Speed up stairs" reaches nobody/],
    [{ crowds: [{ name: 'kS', count: -1 }] }, /^Crowd "kS", People: /],
    [{ crowds: [{ count: 1, params: { period: 2 } }] }, /^Crowd 1: "Period" has no effect/],
    [
      {
        classes: [{ name: 'Foxes', teacher: [1, 2] }],
        crowds: [{ kind: 'child', class: 'Foxes', count: -1 }],
      },
      /^Crowd 1 of class "Foxes", People: /,
    ],
    [{ classes: [{ ...owls, params: { delay: -1 } }] }, /^Class "Owls, "big"", Start delay: /],
    [{ closures: [{ area: [2, 1, 2, 1] }] }, /^Closure 1: "Closes at" is missing/],
    [{ gates: [{ from: [2, 1], to: [2, 1], metres: 0 }] }, /^Gate 1, True width: /],
    [{ floors: [{ area: [0, 0, 9, 9] }] }, /^Storey 1, area: /],
    [{ goals: ['gather stepSeconds'] }, /^Goal 1: "stepSeconds" is not a place\..* of a place\.$/],
    [{ map: ['A#E'] }, /^The adult at \(0, 0\) has no way out/],
  ]) {
    assert.match(said(scenario), words);
  }
});

test('a fault that only the text can have keeps its key, and says where it is', () => {
  assert.equal(
    said('{"map": ["AE"],\n"params": {"ks": 1}}'),
    'Text tab, line 2: params.ks: "ks" is not a parameter. Did you mean "kS"?',
  );
});

test('no other refusal names a symbol, a key or a parameter', () => {
  for (const [fault, text] of BAD_INPUTS.filter(([, text]) => text.length < 10_000)) {
    const words = said(text);
    if (!words.startsWith('Text tab')) assert.doesNotMatch(words, SYMBOL_OR_KEY, fault);
  }
});

test('the engine names a map symbol only in an aside, unless the symbol is the fault', () => {
  const files = ['src/scenario/read', 'src/world'].flatMap((folder) => {
    const url = new URL(`../../${folder}/`, import.meta.url);
    return readdirSync(url).map((name) => new URL(name, url));
  });
  const sentences = files.flatMap(
    (file) =>
      readFileSync(file, 'utf8')
        .replace(/"\s+"/g, '')
        .match(/"(\\.|[^"\\\n])*"/g) ?? [],
  );
  assert.ok(sentences.some((one) => one.includes('(an E in the text)')));
  for (const sentence of sentences.filter((one) => !one.includes('is not a map symbol'))) {
    assert.doesNotMatch(withoutAsides(sentence), /\b(an?|each) [ELDA]\b| as #|in the text/);
  }
});

test('a goal that names an exit by its number is told what to write, which is then accepted', () => {
  const map = ['E.DL.E'];
  for (const goal of ['exit 2', 'Exit 2 back', 'exit exit 2', 'exit "exit 2" front']) {
    assert.equal(
      said({ map, goals: [goal] }),
      'Goal 1: name exit 2 by its cell: write "exit 5 0".',
    );
    assert.match(said({ map, classes: [{ teacher: [3, 0], goals: [goal] }] }), /"exit 5 0"/);
  }
  assert.deepEqual(engine.check(JSON.stringify({ map, goals: ['exit 5 0'] })).errors, []);
  assert.match(said({ map, goals: ['exit 3'] }), /needs both x and y/);
});
