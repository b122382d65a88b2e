// Serves the files of one folder, on loopback.

import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, sep } from 'node:path';

/** @import { IncomingMessage, Server, ServerResponse } from 'node:http' */
/** @import { AddressInfo } from 'node:net' */

const LOOPBACK = '127.0.0.1';
const PLAIN_TEXT = 'text/plain; charset=utf-8';

/** @type {Record<string, string>} */
const CONTENT_TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * @param {string} folder
 * @param {number} port 0 for any free one.
 * @returns {Promise<{ server: Server, url: string }>}
 */
export async function serveFolder(folder, port) {
  const root = await realpath(folder);
  const server = createServer((request, response) => respond(root, request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  const address = /** @type {AddressInfo} */ (server.address());
  return { server, url: `http://${LOOPBACK}:${address.port}/` };
}

/**
 * @param {string} root
 * @param {IncomingMessage} request
 * @param {ServerResponse} response
 */
async function respond(root, { method, url = '/' }, response) {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await readInside(root, url).catch(() => undefined);
  if (!file) {
    response.writeHead(404, { 'content-type': PLAIN_TEXT }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[extname(file.path)] ?? PLAIN_TEXT,
    'content-length': file.content.length,
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(file.content);
}

/**
 * @param {string} root
 * @param {string} url
 */
async function readInside(root, url) {
  const name = decodeURIComponent(url.replace(/\?.*/, ''));
  // The real path has no ".." and no link left in it, so its start tells where the file lies.
  const path = await realpath(join(root, name.endsWith('/') ? `${name}index.html` : name));
  return path.startsWith(root + sep) ? { path, content: await readFile(path) } : undefined;
}
