import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { serveFolder } from '../../cli/static-server.js';
import { ROOT, scratchFolder, serve } from './command.js';

test('the built page is served at the address that is printed', async (t) => {
  const url = await serve(t, 0);
  const page = await fetch(`${url}?from=test`);
  assert.match(page.headers.get('content-type'), /^text\/html/);
  assert.equal(await page.text(), readFileSync(join(ROOT, 'dist', 'index.html'), 'utf8'));
  const wasm = await fetch(new URL('firedrill.wasm', url), { method: 'HEAD' });
  assert.equal(wasm.headers.get('content-type'), 'application/wasm');
});

test('when the port is in use, another is taken', async (t) => {
  const first = await serve(t, 0);
  const second = await serve(t, first.port);
  assert.notEqual(second.port, first.port);
  assert.equal((await fetch(second, { method: 'HEAD' })).status, 200);
});

test('only the files inside the folder are served, and only on loopback', async (t) => {
  const parent = scratchFolder(t, { 'site-notes.txt': 'not for the page' });
  const site = join(parent, 'site');
  mkdirSync(site);
  writeFileSync(join(site, 'a b.txt'), 'for the page');
  symlinkSync('../site-notes.txt', join(site, 'link.txt'));
  const { server, url } = await serveFolder(site, 0);
  t.after(() => server.close());
  assert.equal(server.address().address, '127.0.0.1');

  // Unlike fetch, this sends the path as it is written.
  const statusOf = async (path, method = 'GET') => {
    const [response] = await once(request(url, { path, method, agent: false }).end(), 'response');
    return response.resume().statusCode;
  };
  for (const path of ['/../site-notes.txt', '/..%2fsite-notes.txt', '/link.txt', '/%', '/%00']) {
    assert.equal(await statusOf(path), 404, path);
  }
  assert.equal(await statusOf('/a%20b.txt', 'PUT'), 405);
  assert.equal(await statusOf('/a%20b.txt'), 200);
});
