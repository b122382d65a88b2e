// Someone else's site: a second origin with a strict policy, which takes embed.js from ours.

import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { after, before } from 'node:test';
import { serveFolder } from '../../cli/static-server.js';
import { launch } from '../../scripts/browsers.js';
import { DIST } from '../../scripts/project.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
export const CLASSROOM = readFileSync(
  new URL('../../maps/classroom.json', import.meta.url),
  'utf8',
);

/** Runs first on the host's page, and keeps what the tests ask about. */
function watch() {
  window.seen = { violations: [], results: [], modules: new Set(), memories: [], frames: 0 };
  addEventListener('securitypolicyviolation', (event) =>
    seen.violations.push(event.violatedDirective),
  );
  addEventListener('ended', ({ detail }) => seen.results.push(detail));
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (module, imports) => {
    const instance = await instantiate(module, imports);
    seen.modules.add(module);
    seen.memories.push(new WeakRef(instance.exports.memory));
    return instance;
  };
  const request = requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (callback) => {
    seen.frames++;
    return request(callback);
  };
  window.letFramesPass = async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(request);
  };
}

/** Keeps a browser, our site and the host for the length of the calling suite. */
export function useHost(name) {
  const host = {};
  let browser;
  let site;
  let current;
  const server = createServer(({ url }, response) => {
    const [type, content] =
      {
        '/': ['text/html; charset=utf-8', current.html],
        '/watch.js': ['text/javascript', `(${watch})()`],
        '/classroom.json': ['application/json', CLASSROOM],
      }[url] ?? [];
    if (!type) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': type, 'content-security-policy': current.policy });
    response.end(content);
  });
  before(async () => {
    site = await serveFolder(DIST, 0);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.site = site.url;
    host.url = `http://127.0.0.1:${server.address().port}/`;
    browser = await launch(name);
  });
  after(async () => {
    await browser?.close();
    site?.server.close();
    server.close();
  });

  /** Opens an address for one test, which fails if the page throws or asks a third origin. */
  host.visit = async (t, address, prepare) => {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('request', (request) => {
      const url = request.url();
      if (![host.site, host.url, 'data:'].some((start) => url.startsWith(start))) faults.push(url);
    });
    t.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await prepare?.(page);
    await page.goto(address);
    return page;
  };

  host.open = (t, body, { prepare, wasm = "'wasm-unsafe-eval'" } = {}) => {
    current = {
      policy: `default-src 'none'; script-src 'self' ${host.site} ${wasm}; connect-src 'self';
        img-src 'self'; frame-src ${host.site}; require-trusted-types-for 'script'`.replace(
        '\n',
        '',
      ),
      html: `<!doctype html><html lang="en"><title>Host</title><script src="/watch.js"></script>
        <script src="${host.site}embed.js"></script><main>${body}</main>`,
    };
    return host.visit(t, host.url, prepare);
  };
  return host;
}

export async function seriousFindings(page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
