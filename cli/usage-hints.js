// What to say after Commander has refused a command line, where the intent is plain to see.

import { existsSync } from 'node:fs';
import { examplesNamed } from './scenario/examples.js';

/** @import { CommanderError } from 'commander' */
/** @import { Engine } from '../web/lib/index.js' */

const GENERAL_HINT = 'Add --help for the options, with examples.';

/**
 * @param {CommanderError} error
 * @param {string[]} args
 * @param {Engine} engine
 * @returns {string}
 */
export function usageHint({ code, message }, [first], engine) {
  if (code === 'commander.unknownCommand' && isScenario(first)) {
    return `To run this scenario, write: firedrill run ${first}`;
  }
  const [, option] = message.match(/unknown option '--([^'=]+)/) ?? [];
  const parameter = engine.parameters.find(
    ({ name }) => name.toLowerCase() === option?.toLowerCase().replaceAll('-', ''),
  );
  return parameter ? `To change a parameter, write: --set ${parameter.name}=VALUE` : GENERAL_HINT;
}

/** @param {string} word */
function isScenario(word) {
  return existsSync(word) || examplesNamed(word).length > 0;
}
