// What a study can vary in the open scenario, and the values that each starts from.

/** @import { Parameter, ParamValue, Report } from '../../lib/index.js' */

import { computed } from '@preact/signals';
import { formatSetting } from '../../lib/wording.js';
import { engine } from '../state/engine.js';
import { report } from '../state/scenario.js';

/**
 * @typedef {object} Factor
 * @property {string} name As `--set` takes it.
 * @property {string} label
 * @property {string} unit
 * @property {string} group Its heading in a list.
 * @property {string} [crowd] Whose own it is.
 * @property {string} values A first sweep, as `--vary` takes it.
 * @property {boolean} [isNumber]
 */

/** @typedef {import('./charts.js').Column & { title: string }} FactorColumn `title` has no unit. */

const MAX_CROWDS = 50;
/** A first sweep has about this many steps. */
const FIRST_STEPS = 5;

export const factors = computed(() => {
  const { inUse, crowds } = report.value;
  const used = engine.parameters.filter(({ name }) => inUse.includes(name));
  const personal = used.filter((parameter) => parameter.personal);
  return [
    ...used.map(ofParameter),
    ...crowds.slice(0, MAX_CROWDS).flatMap((crowd, index) => ofCrowd(crowd, index, personal)),
  ];
});

/**
 * For charts and tables.
 * @param {string} name
 * @returns {FactorColumn}
 */
export function factorColumn(name) {
  const { label = name, unit, crowd } = factors.peek().find((each) => each.name === name) ?? {};
  const title = crowd ? `${label} of ${crowd}` : label;
  return { name, title, label: unit ? `${title} (${unit})` : title };
}

/**
 * For a message.
 * @param {string} name
 */
export function factorInWords(name) {
  const factor = factors.peek().find((each) => each.name === name);
  if (!factor) return name;
  return factor.crowd ? `"${factor.label}" of ${factor.crowd}` : `"${factor.label}"`;
}

/** @param {Record<string, ParamValue>} values Of a point. */
export function valuesInWords(values) {
  return Object.entries(values).map(
    ([name, to]) => `${factorInWords(name)} at ${formatSetting(to)}`,
  );
}

/**
 * @param {Parameter} parameter
 * @returns {Factor}
 */
function ofParameter({ name, label, unit, type, choices, slider, min = 0, max = 1 }) {
  const common = { name, label, unit, group: 'Parameters' };
  if (type === 'switch') return { ...common, values: 'false,true' };
  if (choices) return { ...common, values: choices.join(',') };
  const [from, to, step] = slider ?? [min, max, 1];
  // The ends of a range often stall the drill, so a first sweep goes only halfway to each.
  const now = Math.min(Math.max(Number(report.value.params[name]), from), to);
  /** @param {number} end */
  const halfway = (end) => {
    const steps = (end < now ? Math.floor : Math.ceil)(((now + end) / 2 - from) / step);
    return Math.min(Number((from + steps * step).toPrecision(6)), to);
  };
  return { ...common, ...spanning(halfway(from), halfway(to), step) };
}

/**
 * @param {Report['crowds'][number]} crowd
 * @param {number} index
 * @param {Parameter[]} personal
 * @returns {Factor[]}
 */
function ofCrowd({ name, count }, index, personal) {
  if (!name) return [];
  const group = `Crowd: ${name}`;
  const own = report.value.scenario?.crowds?.[index]?.params;
  const size = { name: `${name}.count`, label: 'People', unit: 'people', group, crowd: name };
  return [
    { ...size, ...spanning(Math.ceil(count / 5), count, 1) },
    ...personal.flatMap((parameter) => {
      const path = `${name}.${parameter.name}`;
      const factor = { ...ofParameter(parameter), name: path, group, crowd: name };
      if (typeof own?.[parameter.name] !== 'object') return [factor];
      return [
        factor,
        { ...factor, name: `${factor.name}.min`, label: `${factor.label}, least` },
        { ...factor, name: `${factor.name}.max`, label: `${factor.label}, most` },
      ];
    }),
  ];
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} finest The smallest step that makes sense.
 * @returns {Pick<Factor, 'values' | 'isNumber'>}
 */
function spanning(from, to, finest) {
  const step = finest * Math.max(Math.round((to - from) / FIRST_STEPS / finest), 1);
  return { values: `${from}:${to}:${Number(step.toPrecision(6))}`, isNumber: true };
}
