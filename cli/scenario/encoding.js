// The option --encoding, which holds for every scenario that a command reads.

import { InvalidArgumentError } from 'commander';
import { decodeText, encodingDoubt } from '../../web/lib/scenario-file.js';
import { InputError } from '../exit-status.js';
import { printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */

const EXAMPLES = 'windows-1250, windows-1251, windows-1252 or gbk';

/** @param {Command} command */
export function addEncodingOption(command) {
  command.option(
    '--encoding <NAME>',
    "the scenario's code page, if it is not Unicode",
    encodingName,
  );
}

/**
 * The file's text. A guess at its encoding gets a warning.
 * @param {Uint8Array} bytes
 * @param {string} name
 * @param {string} [chosen]
 * @throws {InputError} If the file is not in the encoding that was asked for.
 */
export function decodeFile(bytes, name, chosen) {
  const doubt = encodingDoubt(bytes, chosen);
  if (doubt && chosen) throw new InputError(`${name}: ${doubt} Give another --encoding.`);
  if (doubt) {
    printMessage(
      `warning: ${name}: ${doubt} Save it as UTF-8, or give --encoding, such as ${EXAMPLES}.`,
    );
  }
  return decodeText(bytes, chosen);
}

/** @param {string} label */
function encodingName(label) {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError(`Give a name such as ${EXAMPLES}.`);
  }
}
