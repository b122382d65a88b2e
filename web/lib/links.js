// A share link is PAGE#v1= and the scenario's JSON, raw-deflated, in base64url. Browsers send no
// fragment to a server, so the scenario stays with those who have the link.

import { loadEngine } from './engine.js';

const FORMAT = 1;
const LINK = /^\s*[^\s#{]*#v(\d+)(?:(?:=|%3D)(.*)|\s*)$/is;
/** Deflate expands at most 1032 times, so one piece overshoots a limit by about 4 MB at worst. */
const PIECE_BYTES = 4096;

/** @typedef {'cut-off' | 'damaged' | 'too-large' | 'later-format'} LinkFault */

/** A link that cannot be read. Its message is for the person who opened it. */
export class LinkError extends Error {
  /**
   * @param {LinkFault} reason
   * @param {string} message
   */
  constructor(reason, message) {
    super(message);
    this.name = 'LinkError';
    this.reason = reason;
  }
}

/**
 * @param {string} text A scenario, in any format that firedrill reads.
 * @param {string} [base] The page's address. Without one, the link is only its fragment.
 * @returns {Promise<string>}
 * @throws {import('./problems.js').ScenarioError} If the text is neither JSON nor a sound scenario.
 */
export async function createLink(text, base = '') {
  const compact = JSON.stringify(await parseScenario(text));
  const stream = new Blob([compact]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const payload = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${base.split('#')[0]}#v${FORMAT}=${payload}`;
}

/**
 * The engine also reads text maps, and JSON with such slips as 03 or a tab in a string.
 * @param {string} text
 */
async function parseScenario(text) {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse((await loadEngine()).convert(text));
  }
}

/**
 * Whether the text is meant as a share link, whole or only its fragment. It may still be
 * unreadable.
 * @param {string} text
 * @returns {boolean}
 */
export function isLink(text) {
  return LINK.test(text);
}

/**
 * @param {string} link
 * @param {number} limitBytes Inflating stops beyond this. Pass the engine's `limits.textBytes`.
 * @returns {Promise<string>} The scenario's JSON.
 * @throws {LinkError}
 */
export async function readLink(link, limitBytes) {
  const [, format, payload = ''] = link.match(LINK) ?? [];
  if (Number(format) > FORMAT) {
    throw new LinkError(
      'later-format',
      `This link is in a later format (v${format}) than this firedrill reads. Open it in a newer one.`,
    );
  }
  if (Number(format) !== FORMAT) throw damaged();
  const bytes = await inflate(decodePayload(payload), limitBytes);
  try {
    // Raw deflate has no checksum, so most damage shows only as text that is no JSON.
    const json = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    JSON.parse(json);
    return json;
  } catch {
    throw damaged();
  }
}

/** @param {string} payload */
function decodePayload(payload) {
  // Mail breaks long lines and quotes them with >, and a sentence leaves its punctuation at the end
  // of a link. A browser escapes some of these.
  const digits = payload
    .replace(/[\s>]|%(20|0A|0D|3E)/gi, '')
    .match(/^([\w-]*)(%[\dA-F]{2}|[^\w%-])*$/i)?.[1];
  if (digits === undefined) throw damaged();
  // One digit alone holds no byte.
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  if (whole === '') throw cutOff();
  const binary = atob(whole.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/**
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {number} limitBytes
 */
async function inflate(bytes, limitBytes) {
  const { readable, writable } = new DecompressionStream('deflate-raw');
  const fedWhole = feed(writable.getWriter(), bytes);
  const reader = readable.getReader();
  const chunks = [];
  let length = 0;
  while (length <= limitBytes) {
    const { done, value } = await reader.read().catch(async (error) => {
      // Node names the fault. A browser finds damage as it is fed, and a lack only at the end.
      const isShort =
        typeof error.code === 'string' ? error.code === 'Z_BUF_ERROR' : await fedWhole;
      throw isShort ? cutOff() : damaged();
    });
    if (done) return new Blob(chunks).arrayBuffer();
    chunks.push(value);
    length += value.length;
  }
  reader.cancel().catch(() => {});
  const limit =
    limitBytes >= 1e6 ? `${Math.round(limitBytes / 2 ** 20)} MB` : `${limitBytes} bytes`;
  throw new LinkError(
    'too-large',
    `This link is too large: it inflates past the limit of ${limit}.`,
  );
}

/**
 * @param {WritableStreamDefaultWriter<BufferSource>} writer
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @returns {Promise<boolean>} Whether every piece was accepted.
 */
async function feed(writer, bytes) {
  try {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      await writer.write(bytes.subarray(start, start + PIECE_BYTES));
    }
  } catch {
    return false;
  }
  // The reader meets the same error.
  writer.close().catch(() => {});
  return true;
}

function cutOff() {
  return new LinkError(
    'cut-off',
    'This link is cut off. Copy all of it, or ask its sender for the scenario as a file.',
  );
}

function damaged() {
  return new LinkError('damaged', 'This link is damaged. Ask its sender for a new one.');
}
