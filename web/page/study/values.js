// What is typed into a study's form, as the library and the command line take it.

/** @import { Axis } from '../../lib/studies/sweep-axes.js' */

import { parseValues } from '../../lib/studies/sweep-axes.js';
import { parseNumber } from '../../lib/typed-numbers.js';
import { countOf } from '../controls/number-input.jsx';
import { factorInWords, factors } from './factors.js';
import { change, form, valuesOf } from './form.js';

/** @type {Record<string, string>} As the report prints a switch. */
const SWITCHED = { on: 'true', off: 'false' };

/**
 * Values that are typed as the command has them, `kS=1:5:0.5`, choose their own parameter.
 * @throws {RangeError}
 */
export function takeTypedNames() {
  const list = form.value.kind === 'sweep' ? 'swept' : 'inputs';
  const values = { ...form.value.values };
  const names = form.value[list].map((chosen) => {
    const [, typed, rest] = valuesOf(chosen).match(/^\s*(?:--vary\s+)?(.+?)\s*=\s*(.*)$/) ?? [];
    if (!typed) return chosen;
    const factor = factors.value.find(
      ({ name, isNumber }) => name === typed && (isNumber || list === 'swept'),
    );
    if (!factor) throw new RangeError(`This study cannot vary "${typed}". Choose from the list.`);
    delete values[chosen];
    values[factor.name] = rest;
    return factor.name;
  });
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new RangeError(`${factorInWords(twice)} is varied twice. Remove one.`);
  change({ [list]: names, values });
}

/**
 * @param {string[]} names
 * @returns {{ axes: Axis[], runs: number, words: string[] }} With the same for the command line.
 * @throws {RangeError}
 */
export function readAxes(names) {
  if (names.length === 0) throw new RangeError('Choose a parameter to vary.');
  const runs = countOf(form.value.runs, 'The runs at each point', 1);
  /** @type {string[]} */
  const words = [];
  const axes = names.map((name) => {
    try {
      const values = asCommandTakes(valuesOf(name).trim());
      words.push('--vary', `${name}=${values}`);
      return { [name]: parseValues(values) };
    } catch (error) {
      throw new RangeError(`${factorInWords(name)}: ${/** @type {Error} */ (error).message}`);
    }
  });
  return { axes, runs, words: [...words, '--runs', `${runs}`] };
}

/**
 * A comma is a decimal mark where something else parts the values.
 * @param {string} text
 */
function asCommandTakes(text) {
  const separator = text.match(/[:;]/)?.[0] ?? ',';
  if (separator === ',' && /\d,0\d\d/.test(text)) {
    throw new RangeError('Commas part the values here, so write a thousand as 1000.');
  }
  const values = text.split(separator).map((part) => {
    const [word, number] = [part.trim(), parseNumber(part)];
    if (Number.isNaN(number) && word.includes(',')) {
      throw new RangeError(`"${word}" could be meant two ways. Write it without the comma.`);
    }
    return Number.isNaN(number) ? (Object.hasOwn(SWITCHED, word) ? SWITCHED[word] : word) : number;
  });
  return values.join(separator === ':' ? ':' : ',');
}
