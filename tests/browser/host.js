// Someone else's site: a second origin with a strict policy, which takes embed.js from ours.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, before } from 'node:test';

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

/**
 * Keeps the host for the length of the calling file or suite.
 * @returns A function that opens the host's page with `body` in it. Its options are those of
 *   `openPage`, and `wasm`, which is what the policy says of WebAssembly.
 */
export function useHost(openPage) {
  let current;
  const server = createServer(({ url }, response) => {
    const [type, content] =
      {
        '/': ['text/html; charset=utf-8', current.html],
        '/watch.js': ['text/javascript', `(${watch})()`],
        '/classroom.json': ['application/json', CLASSROOM],
        '/latin.json': [
          'application/json',
          Buffer.from('{"title":"École","map":["AE"]}', 'latin1'),
        ],
      }[url] ?? [];
    if (!type) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': type, 'content-security-policy': current.policy });
    response.end(content);
  });
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close());

  return function openHost(t, body, { wasm = "'wasm-unsafe-eval'", ...options } = {}) {
    const { site } = openPage;
    current = {
      policy: [
        "default-src 'none'",
        `script-src 'self' ${site} ${wasm}`,
        "connect-src 'self'",
        "img-src 'self'",
        `frame-src ${site}`,
        "require-trusted-types-for 'script'",
      ].join('; '),
      html: `<!doctype html><html lang="en"><title>Host</title><script src="/watch.js"></script>
        <script src="${site}embed.js"></script><main>${body}</main>`,
    };
    const address = `http://127.0.0.1:${server.address().port}/`;
    const viewport = { width: 800, height: 600 };
    return openPage(t, { address, viewport, ready: 'main', mayFetch: [site], ...options });
  };
}
