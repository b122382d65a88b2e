import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, scratchFolder } from './command.js';
import { firedrill } from './in-process.js';

const classroom = readFileSync(join(ROOT, 'maps', 'classroom.json'));

for (const command of [
  [],
  ['run'],
  ['compare'],
  ['check'],
  ['convert'],
  ['link'],
  ['html'],
  ['params'],
]) {
  test(`the examples in "firedrill ${[...command, '--help'].join(' ')}" work`, async (t) => {
    const cwd = scratchFolder(t, { 'school.json': classroom, 'room.txt': classroom });
    const help = await firedrill([...command, '--help']);
    assert.equal(help.status, 0);
    // An example ends at a redirection, or at the gap before its explanation.
    const examples = [...help.stdout.matchAll(/^ {2}firedrill (.+?)(?: > | {2}|$)/gm)]
      .map(([, example]) => example.replace(/--runs \d+/, '--runs 4'))
      .map((example) => example.replace(/^compare (?!.*--runs)/, 'compare --runs 4 '))
      .filter((example) => example !== 'serve');
    assert.ok(examples.length >= 3);
    for (const example of examples) {
      const { status, stderr } = await firedrill(example.split(' '), { cwd });
      assert.equal(status, 0, `${example}: ${stderr}`);
    }
  });
}

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  assert.equal((await firedrill(['--version'])).stdout, `${version}\n`);
});
