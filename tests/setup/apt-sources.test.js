import assert from 'node:assert/strict';
import { test } from 'node:test';
import { asSourceEntries } from '../../scripts/setup/apt-sources.js';

test('each stanza of a .sources file asks for sources, and keeps the rest', () => {
  const stanza = (types) =>
    `Types: ${types}\nURIs: http://debian.example/\nSuites: stable\nSigned-By: /debian.gpg\n`;
  assert.equal(
    asSourceEntries('debian.sources', [stanza('deb'), stanza('deb deb-src')].join('\n')),
    [stanza('deb-src'), stanza('deb-src')].join('\n'),
  );
});

test('each live line of a .list file asks for sources once, and keeps its options', () => {
  const list = [
    '# deb http://old.example/ stable main',
    '  deb [signed-by=/debian.gpg] http://debian.example/ stable main',
    'deb-src [signed-by=/debian.gpg] http://debian.example/ stable main',
    '',
  ];
  assert.equal(asSourceEntries('sources.list', list.join('\n')), `${list[2]}\n`);
});
