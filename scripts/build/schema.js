// The JSON Schema with which editors complete and check scenario files. It knows shapes and ranges.
// What depends on the map, such as a place on a wall, is left to the engine.

import { FACING, loadEngine, SYMBOL } from '../../web/lib/index.js';
import { writeOutput } from './output.js';

/** @import { Engine, Parameter, Range } from '../../web/lib/index.js' */

/** @typedef {Record<string, unknown>} Schema */

const COMPASS = Object.keys(FACING);
const SYMBOLS = String.fromCharCode(...Object.values(SYMBOL));
const COORDINATE = { type: 'integer', minimum: 0 };

export async function buildSchema() {
  const schema = scenarioSchema(await loadEngine());
  writeOutput('scenario.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
}

/** @param {Engine} engine */
function scenarioSchema({ parameters, presets, limits, ranges }) {
  const personal = parameters.filter((parameter) => parameter.personal);
  return {
    // The latest draft that editors support in full.
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A firedrill scenario',
    ...record(['map'], {
      $schema: text('Where an editor finds this schema.'),
      version: { description: 'The version of the format.', const: 1 },
      engine: text('The version of firedrill that saved the file.'),
      title: text('A name for the scenario.'),
      description: text('What the scenario shows.'),
      preset: {
        description: presets.map(({ name, description }) => `${name}: ${description}`).join('\n'),
        enum: presets.map(({ name }) => name),
      },
      params: {
        description: 'The parameters that differ from the preset.',
        ...parameterTable(parameters, plainValue),
      },
      seed: { description: 'The same seed gives the same run.', ...whole(ranges.seed) },
      map: {
        ...list(
          'Rows of cells, the top one first: # wall, . floor, a comma outdoor ground, E exit, ' +
            'L teacher, D child, A adult.',
          {
            type: 'string',
            pattern: `^[ ${[...new Set(SYMBOLS + SYMBOLS.toLowerCase())].join('')}]*$`,
          },
        ),
        minItems: 1,
      },
      thinWalls: list(
        'Walls on the edges of cells, each [x, y, side].',
        tuple([COORDINATE, COORDINATE, { enum: COMPASS }]),
      ),
      doorways: list('Cells on which people count as out.', cell('A doorway.')),
      places: {
        description: 'Names for cells. A place on an exit names that exit.',
        type: 'object',
        additionalProperties: cell('A place.'),
      },
      goals: script("The teacher's script, a line in each string."),
      classes: list('What is particular to a teacher and her children.', schoolClass()),
      crowds: list('People who are placed at random.', crowd(limits.people)),
      gates: list(
        'Lines at which people are counted, or doors with a true width.',
        gate(ranges.gateMetres),
      ),
      floors: list('Named parts of the map.', floor()),
      stairs: list('Flights of stairs, and how they join floors.', stair()),
      closures: list('Exits and areas that close at a given time.', closure(ranges.closureSeconds)),
    }),
    definitions: {
      personalParams: parameterTable(personal, (each) => valueOrDistribution(each, ranges.levels)),
    },
  };
}

function schoolClass() {
  return record(['teacher'], {
    name: text("For the results, and for a crowd's class."),
    colour: text('A CSS colour.'),
    teacher: cell("The teacher's L."),
    goals: script("Its own script, in place of the scenario's."),
    params: { $ref: '#/definitions/personalParams' },
  });
}

/** @param {number} maxPeople */
function crowd(maxPeople) {
  return record(['count'], {
    name: text('For --set NAME.count=30.'),
    kind: { description: 'Who they are.', enum: ['adult', 'child'], default: 'adult' },
    count: { description: 'How many.', ...whole({ min: 0, max: maxPeople }) },
    area: area('Where they start; without it, the whole map.'),
    class: text('For children, the name of their class.'),
    exit: text('For adults, a place on the exit that they must take.'),
    params: { $ref: '#/definitions/personalParams' },
  });
}

/** @param {Range} metres */
function gate(metres) {
  return record(['from', 'to'], {
    name: text('For the results.'),
    from: cell('One end.'),
    to: cell('The other end, in the same row or column.'),
    metres: { description: "The door's true width.", ...number(metres) },
  });
}

function floor() {
  return record(['area'], { name: text('For the page.'), area: area('Its part of the map.') });
}

function stair() {
  return record(['area', 'down'], {
    name: text('For the page and the results.'),
    area: area('The flight.'),
    down: { description: 'The way it falls.', enum: COMPASS },
    continues: area('The rest of the flight, on the floor below.'),
  });
}

/** @param {Range} seconds */
function closure(seconds) {
  return {
    ...record(['at'], {
      at: { description: 'Seconds from the start.', ...number(seconds) },
      area: area('What closes.'),
      exit: text('A place on the exit that closes.'),
    }),
    oneOf: [{ required: ['area'] }, { required: ['exit'] }],
  };
}

/**
 * @param {Parameter[]} parameters
 * @param {(parameter: Parameter) => Schema} schemaOf
 */
function parameterTable(parameters, schemaOf) {
  const entries = parameters.map((parameter) => {
    const { name, label, unit, help } = parameter;
    const title = unit ? `${label} (${unit})` : label;
    return [name, { title, description: help, ...schemaOf(parameter) }];
  });
  return record([], Object.fromEntries(entries));
}

/** @param {Parameter} parameter */
function plainValue({ type, min, max, choices }) {
  if (type === 'switch') return { type: 'boolean' };
  return type === 'choice' ? { enum: choices } : { type, minimum: min, maximum: max };
}

/**
 * @param {Parameter} parameter
 * @param {Range} levels
 */
function valueOrDistribution(parameter, levels) {
  const value = plainValue(parameter);
  const distribution = record(['uniform'], {
    uniform: { description: 'Each person draws between these two.', ...tuple([value, value]) },
    levels: { description: 'Draw from this many evenly spaced values.', ...whole(levels) },
  });
  return { anyOf: [value, distribution] };
}

/**
 * @param {string[]} required
 * @param {Record<string, Schema>} properties
 */
function record(required, properties) {
  return { type: 'object', required, properties, additionalProperties: false };
}

/**
 * @param {string} description
 * @param {Schema} items
 */
function list(description, items) {
  return { description, type: 'array', items };
}

/** @param {Schema[]} items */
function tuple(items) {
  return { type: 'array', items, minItems: items.length, maxItems: items.length };
}

/** @param {Range} range */
function number({ min, max }) {
  return { type: 'number', minimum: min, maximum: max };
}

/** @param {Range} range */
function whole(range) {
  return { ...number(range), type: 'integer' };
}

/** @param {string} description */
function text(description) {
  return { description, type: 'string' };
}

/** @param {string} description */
function script(description) {
  return list(description, { type: 'string' });
}

/** @param {string} what */
function cell(what) {
  const description = `${what} [x, y], from [0, 0] at the bottom left.`;
  return { description, ...tuple([COORDINATE, COORDINATE]) };
}

/** @param {string} what */
function area(what) {
  const description = `${what} [x0, y0, x1, y1], corners included.`;
  return { description, ...tuple(Array(4).fill(COORDINATE)) };
}
