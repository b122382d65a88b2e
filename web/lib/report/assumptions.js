// What the figures rest on: the preset, the people, and every parameter that matters.

/** @import { Engine } from '../engine.js' */
/** @import { Report, ScenarioClass } from '../types.js' */

import { whereIs } from '../results/jams.js';
import { counted, formatCell, formatSetting } from '../wording.js';
import { html, table } from './markup.js';

/**
 * @param {Engine} engine
 * @param {Report} report
 */
export function assumptions(engine, report) {
  const { preset, params, warnings } = report;
  const closures = report.closures.map(({ at, area, cell }) => [
    `${at} s`,
    cell ? `The exit: ${whereIs(report, cell)}` : `The area of cells ${area?.join(', ')}`,
  ]);
  return html`<p>Preset <b>${preset}</b>: ${engine.presets.find(({ name }) => name === preset)?.description}
${params.clock !== 'speeds' && 'Its seconds and metres are nominal: they compare plans, and do not predict a real drill.'}
There is no smoke or heat, and nobody is carried. Widths are whole cells of
${formatSetting(params.cellMetres)} m, unless a gate gives the true one. The spread shows the
model’s chance alone, not the doubt in these assumptions.</p>
${parameterTable(engine, report)}
${groupTable(engine, report)}
${table(['Closed from', 'What'], closures)}
${table(
  ['Warnings about the scenario'],
  warnings.map(({ message }) => [message]),
)}`;
}

/**
 * In two columns, with what differs from the preset in bold.
 * @param {Engine} engine
 * @param {Report} report
 */
function parameterTable(engine, { preset, params, inUse }) {
  const rows = engine.parameters
    .filter(({ name }) => inUse.includes(name))
    .map(({ name, label, unit, presets }) => {
      const [value, usual] = [params[name], presets[preset]].map((v) => formatSetting(v, unit));
      const shown = value === usual ? value : html`<b>${value}</b> (preset: ${usual})`;
      return [html`${label} <code>${name}</code>`, shown];
    });
  const half = Math.ceil(rows.length / 2);
  const paired = rows.slice(0, half).map((row, i) => [...row, ...(rows[half + i] ?? ['', ''])]);
  return table(['Parameter', 'Value', 'Parameter', 'Value'], paired);
}

/**
 * The classes and crowds that have values of their own.
 * @param {Engine} engine
 * @param {Report} report
 */
function groupTable(engine, { scenario }) {
  const byName = new Map(engine.parameters.map((parameter) => [parameter.name, parameter]));
  /** @param {ScenarioClass['params']} own */
  const differences = (own = {}) =>
    Object.entries(own).map(
      ([name, value]) =>
        `${byName.get(name)?.label ?? name}: ${formatSetting(value, byName.get(name)?.unit)}`,
    );
  const groups = [
    ...(scenario?.classes ?? []).map(({ name, teacher, params: own }) => [
      name || `Teacher at ${formatCell(teacher)}`,
      'a class',
      differences(own).join('; '),
    ]),
    ...(scenario?.crowds ?? []).map(({ name, count, kind, exit, params: own }, i) => [
      name || `Crowd ${i + 1}`,
      kind === 'child' ? counted(count, 'child', 'children') : counted(count, 'adult'),
      [...differences(own), ...(exit ? [`Exit: ${exit}`] : [])].join('; '),
    ]),
  ].filter(([, , own]) => own);
  return table(['Group', 'Is', 'Its own values'], groups);
}
