// Results go to standard output, and messages to standard error.

import { once } from 'node:events';
import { EXIT, systemReason } from './exit-status.js';

/**
 * Writes a result, no faster than its reader takes it.
 * @param {Iterable<string> | AsyncIterable<string>} pieces
 */
export async function print(pieces) {
  for await (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  }
}

/**
 * Writes a result that is meant for a person.
 * @param {string[]} lines
 */
export function printLines(lines) {
  return print(lines.map((line) => `${printable(line)}\n`));
}

/** @param {unknown} value */
export function printJson(value) {
  return print([`${JSON.stringify(value, null, 2)}\n`]);
}

/** @param {string} message */
export function printMessage(message) {
  process.stderr.write(`${printable(message)}\n`);
}

/** A reader that has had enough, such as `head`, is no error. A full disk is. */
export function stopWhenOutputFails() {
  process.stdout.on('error', stop);
  // Results are still worth writing when nobody reads the messages.
  process.stderr.on('error', () => {});
}

/** @param {NodeJS.ErrnoException} error */
function stop(error) {
  if (error.code === 'EPIPE') process.exit();
  printMessage(`Cannot write to standard output: ${systemReason(error) ?? error.message}.`);
  process.exit(EXIT.badInput);
}

/**
 * Titles and names come from other people's files, which must not get to steer the terminal.
 * @param {string} text
 */
function printable(text) {
  return text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}
