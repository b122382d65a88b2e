import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { readLink } from '../../web/lib/index.js';
import { ROOT, scratchFolder } from './command.js';
import { firedrill, onScenario } from './in-process.js';

const KEPT = JSON.parse(readFileSync(join(ROOT, 'tests', 'fixtures', 'links.json'), 'utf8'));
const LIMIT = 2 ** 24;
const linkOf = (content) => `#v1=${deflateRawSync(content).toString('base64url')}`;

for (const { name, link, people, scenario } of KEPT) {
  test(`a kept link still opens: ${name}`, async () => {
    assert.deepEqual(JSON.parse(await readLink(link, LIMIT)), scenario);
    const { stdout, stderr } = await firedrill(['run', link, '--json']);
    assert.equal(JSON.parse(stdout).runs[0].evacuated, people);
    if (scenario.engine === '0.0.1') assert.match(stderr, /made with firedrill 0\.0\.1/);
  });
}

test('a link is the address, #v1= and the raw-deflated JSON, with the options in it', async () => {
  const options = ['map23', '--seed', '7', '--set', 'kS=5'];
  const { stdout, stderr } = await firedrill(['link', ...options, '--base', 'example.org/drill']);
  const [, payload] = stdout.match(/^https:\/\/example\.org\/drill\/#v1=([\w-]+)\n$/);
  assert.equal(stderr, '');
  assert.deepEqual(
    JSON.parse(inflateRawSync(Buffer.from(payload, 'base64url'))),
    JSON.parse((await firedrill(['convert', ...options])).stdout),
  );
  assert.equal(
    (await firedrill(['run', '-', '--csv'], { input: stdout })).stdout,
    (await firedrill(['run', ...options, '--csv'])).stdout,
  );
});

test('a link to loopback comes with a warning, and a base that is no address is refused', async () => {
  const withBase = (base) => firedrill(['link', 'classroom', '--base', base]);
  assert.match((await withBase('http://localhost:3000')).stderr, /only on this computer/);
  assert.equal((await withBase('javascript:void(0)')).status, 2);
});

test('a link that is cut off anywhere says so', async () => {
  const [{ link }] = KEPT;
  for (let end = link.indexOf('#v1') + 3; end < link.length; end++) {
    await assert.rejects(readLink(link.slice(0, end), LIMIT), { reason: 'cut-off' }, `${end}`);
  }
});

test('a link survives line breaks and the end of a sentence', async () => {
  const [{ link, scenario }] = KEPT;
  const mailed = [`${link.replace(/.{72}/g, '$&\r\n')}).`, link.replace(/.{72}/g, '$&\n> ')];
  // As the address bar escapes them, too.
  const ended = ['>', '>.', '"', '…', '”', '»'].flatMap((end) => [end, encodeURI(end)]);
  for (const text of [...mailed, ...ended.map((end) => link + end)]) {
    assert.deepEqual(JSON.parse(await readLink(text, LIMIT)), scenario, text.slice(-12));
  }
});

for (const [fault, link, message] of [
  ['is cut off', KEPT[0].link.slice(0, -20), /cut off/],
  ['has lost its fragment', 'https://example.org/firedrill/', /cut off/],
  ['is not base64url', '#v1=ab*cd', /damaged/],
  ['is not deflated', '#v1=____________', /damaged/],
  ['holds no JSON', linkOf('{"map": ["A.E"}'), /damaged/],
  ['inflates past the limit', linkOf(Buffer.alloc(LIMIT + 1, ' ')), /too large.*16 MB/],
  ['is in a later format', '#v2=abcd', /later format/],
]) {
  test(`a link that ${fault} is bad input`, async () => {
    const { status, stdout, stderr } = await firedrill(['check', link]);
    assert.deepEqual({ status, stdout }, { status: 2, stdout: '' });
    assert.match(stderr, message);
  });
}

test('html writes a page that every command reads back', async (t) => {
  const cwd = scratchFolder(t);
  const scenario = { title: "</title></script><!-- $& $'", map: ['A..E'] };
  assert.equal((await onScenario('html', scenario, ['-o', 'a.html'], { cwd })).status, 0);
  assert.ok(!readFileSync(join(cwd, 'a.html'), 'utf8').includes('</title></script>'));
  assert.equal(
    (await firedrill(['convert', 'a.html'], { cwd })).stdout,
    (await onScenario('convert', scenario)).stdout,
  );
});
