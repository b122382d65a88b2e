// Reads the files of experiments/, and refuses one of the wrong shape before anything runs. What a
// check asks of a scenario or of its results is judged when it runs.

import { readFileSync } from 'node:fs';
import { ORDERS } from '../../web/lib/studies/criteria.js';
import { CheckError, listChecks } from '../../web/lib/studies/experiments.js';
import { REDUCTIONS } from '../../web/lib/studies/readings.js';
import { asInputError, InputError } from '../exit-status.js';
import { nearestName } from '../spelling.js';
import { printMessage } from '../terminal.js';

/** @import { Experiment } from '../../web/lib/studies/experiments.js' */

/**
 * What a value must be. The keys of an object, or of each in a list, are held to `keys`.
 * @typedef {{ words: string, fits(value: any): boolean, keys?: () => Keys }} Kind
 */
/** @typedef {Record<string, Kind>} Keys */

/** @type {(words: string, fits: Kind['fits'], keys?: Kind['keys']) => Kind} */
const kind = (words, fits, keys) => ({ words, fits, keys });
/** @type {(value: any) => boolean} */
const isObject = (value) => value?.constructor === Object;
/** @type {(fits: Kind['fits'], length?: number) => Kind['fits']} */
const listOf = (fits, length) => (value) =>
  Array.isArray(value) &&
  (length ? value.length === length : value.length > 0) &&
  value.every(fits);
/** @type {(fits: Kind['fits']) => Kind['fits']} */
const oneOrMore = (fits) => (value) => fits(value) || listOf(fits)(value);
/** @type {(table: object) => Kind} */
const keyOf = (table) =>
  kind(`one of ${Object.keys(table).join(', ')}`, (value) => Object.hasOwn(table, value));
/** @type {(keys: () => Keys) => Kind} */
const objectOf = (keys) => kind('an object', isObject, keys);
/** @type {(keys: () => Keys) => Kind} */
const objectsOf = (keys) => kind('a list of objects', listOf(isObject), keys);

const TEXT = kind('text', (value) => typeof value === 'string');
const SWITCH = kind('true or false', (value) => typeof value === 'boolean');
const NUMBER = kind('a number', Number.isFinite);
const NUMBERS = kind('a list of numbers', listOf(Number.isFinite));
const COUNT = kind('a whole number from 1 up', (value) => Number.isInteger(value) && value >= 1);
const RANGE = kind('two numbers, [from, to]', listOf(Number.isFinite, 2));
const AREA = kind('four whole numbers, [x0, y0, x1, y1]', listOf(Number.isInteger, 4));
const OBJECT = kind('an object', isObject);

/** @type {Keys} */
const READING = {
  scenario: kind('a name or a list of names', oneOrMore(TEXT.fits)),
  read: TEXT,
  runs: COUNT,
  preset: TEXT,
  replace: OBJECT,
  draw: kind(
    'a list of rectangles, [symbol, x0, y0, x1, y1]',
    listOf((one) => Array.isArray(one) && one[0]?.length === 1 && AREA.fits(one.slice(1))),
  ),
  set: OBJECT,
  vary: kind('an object of lists of the same length', (value) => {
    const lists = Object.values(value ?? {});
    return isObject(value) && lists.every(listOf(() => true, lists[0]?.length));
  }),
  cases: objectsOf(() => READING),
  minus: objectOf(() => READING),
  over: objectOf(() => READING),
  atStep: COUNT,
  mayStall: SWITCH,
  reduce: keyOf(REDUCTIONS),
  times: NUMBER,
  who: kind('a list of names', listOf(TEXT.fits)),
  area: AREA,
  during: RANGE,
  atDensity: RANGE,
  band: RANGE,
};

/** @type {Keys} A check needs at least one. */
const CRITERIA = {
  published: NUMBERS,
  near: NUMBERS,
  atLeast: NUMBER,
  atMost: NUMBER,
  above: NUMBER,
  below: NUMBER,
  order: keyOf(ORDERS),
  spread: NUMBER,
  report: SWITCH,
};

/** @type {Keys} */
const CHECK = {
  ...READING,
  ...CRITERIA,
  within: kind('a number or a list of numbers', oneOrMore(Number.isFinite)),
  withinPercent: NUMBER,
  source: TEXT,
  claim: TEXT,
  what: TEXT,
  authorsMaps: SWITCH,
  unreproduced: TEXT,
  uncheckable: TEXT,
};

/** @type {Keys} */
const FILE = {
  title: TEXT,
  note: TEXT,
  defaults: objectOf(() => CHECK),
  grid: objectOf(() => ({
    runs: COUNT,
    vary: kind(
      'an object of lists of numbers',
      (value) => isObject(value) && Object.values(value).every(NUMBERS.fits),
    ),
  })),
  claims: objectsOf(() => ({ ...CHECK, id: TEXT, adapted: TEXT, checks: objectsOf(() => CHECK) })),
};

/**
 * @param {string} path
 * @param {string[]} [claimKeys] Further keys that every claim needs.
 * @returns {Experiment}
 * @throws {InputError} With a line for each fault.
 */
export function readExperiment(path, claimKeys = []) {
  const experiment = readJson(path);
  if (!isObject(experiment)) throw new InputError(`${path}: an experiment is a JSON object.`);
  const faults = [...wrongKeys(experiment, FILE, '')];
  if (faults.length === 0) faults.push(...lackingKeys(experiment, claimKeys));
  if (faults.length === 0) return experiment;
  throw new InputError(faults.map((fault) => `${path}: ${fault}`).join('\n'));
}

/**
 * @param {string} path
 * @returns {(error: unknown) => never} Throws a check's error as one of the file.
 */
export function asExperimentError(path) {
  return (error) => {
    throw error instanceof CheckError ? new InputError(`${path}: ${error.message}`) : error;
  };
}

/** @param {string} path */
function readJson(path) {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    if (error instanceof SyntaxError) throw new InputError(`${path}: ${error.message}.`);
    throw asInputError(error, `Cannot read ${path}`);
  }
}

/**
 * @param {Record<string, any>} object
 * @param {Keys} keys
 * @param {string} place Such as `claims[0].`.
 * @returns {Generator<string>}
 */
function* wrongKeys(object, keys, place) {
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(keys, key)) {
      const nearest = nearestName(key, Object.keys(keys));
      if (nearest) yield `${place}${key} is not a key. Did you mean "${nearest}"?`;
      else
        printMessage(`warning: ${place}${key} is not a key of an experiment, and has no effect.`);
      continue;
    }
    const { words, fits, keys: inner } = keys[key];
    if (!fits(value)) yield `${place}${key} must be ${words}.`;
    else if (inner) {
      for (const [i, one] of [value].flat().entries()) {
        yield* wrongKeys(one, inner(), `${place}${key}${Array.isArray(value) ? `[${i}]` : ''}.`);
      }
    }
  }
}

/**
 * @param {Experiment} experiment With no wrong key.
 * @param {string[]} claimKeys
 * @returns {Generator<string>}
 */
function* lackingKeys(experiment, claimKeys) {
  /** @type {(object: object, needed: string[], place: string) => string[]} */
  const lacking = (object, needed, place) =>
    needed.filter((key) => !(key in object)).map((key) => `${place} needs "${key}".`);
  const { defaults, grid, claims = [] } = experiment;
  yield* lacking(experiment, ['title', 'note', 'defaults', 'claims'], 'an experiment');
  if (grid) yield* lacking(grid, ['runs', 'vary'], 'grid');
  for (const [i, claim] of claims.entries()) {
    yield* lacking(claim, ['checks', ...claimKeys], `claims[${i}]`);
    if (!claim.checks) continue;
    for (const [j, check] of listChecks({ defaults, claims: [claim] }).entries()) {
      const place = `claims[${i}].checks[${j}]`;
      yield* lacking(check, ['source', 'claim', 'what'], place);
      if (check.uncheckable) continue;
      for (const one of check.cases ?? [{}]) {
        yield* lacking({ ...check, ...one }, ['scenario', 'read', 'runs'], place);
      }
      if (check.minus && check.over) yield `${place} takes "minus" or "over", and not both.`;
      if (check.read?.startsWith('grid.') && !grid) yield `${place} reads a "grid", but has none.`;
      if (!Object.keys(CRITERIA).some((key) => key in check)) {
        yield `${place} needs a criterion: ${Object.keys(CRITERIA).join(', ')}.`;
      }
    }
  }
}
