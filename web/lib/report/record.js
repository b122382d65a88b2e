// What it takes to repeat the drills: every parameter that matters, the command and the link.

/** @import { Engine } from '../engine.js' */
/** @import { Report, ScenarioClass } from '../types.js' */

import { createLink } from '../links.js';
import { isPublicAddress } from '../page-address.js';
import { counted, formatSetting } from '../wording.js';
import { html, table } from './markup.js';

const COLUMNS = [0, 1, 2];

/** @typedef {{ json: string, runs: number, limit?: number, base?: string }} Request */

/**
 * @param {Engine} engine
 * @param {Report} report
 * @param {Request} request
 */
export async function record(engine, report, request) {
  const { description } = engine.presets.find(({ name }) => name === report.preset) ?? {};
  return html`<div class="record"><p>The model’s own settings, for whoever checks or repeats the
simulation. The manual defines them, and changes to the preset are in bold. Preset
<b>${report.preset}</b>: ${description}</p>
${parameterTable(engine, report)}${groupTable(engine, report)}
${await reproduction(engine, request)}</div>`;
}

/**
 * What differs from the preset is in bold, unless it reaches nobody.
 * @param {Engine} engine
 * @param {Report} report
 */
function parameterTable(engine, { preset, params, inUse, traits, warnings }) {
  const rows = engine.parameters
    .filter(({ name }) => inUse.includes(name))
    .map(({ name, label, unit, presets }) => {
      const [value, defaultValue] = [params[name], presets[preset]].map((v) =>
        formatSetting(v, unit),
      );
      const isUnused =
        traits[name]?.someShare === false ||
        warnings.some(({ kind, key }) => kind === 'unused' && key === `params.${name}`);
      const inForce =
        value === defaultValue ? value : html`<b>${value}</b> (preset: ${defaultValue})`;
      const shown = isUnused ? `${value}, which reaches nobody` : inForce;
      return [html`${label} <code>${name}</code>`, shown];
    });
  const depth = Math.ceil(rows.length / COLUMNS.length);
  const sideBySide = rows
    .slice(0, depth)
    .map((_, i) => COLUMNS.flatMap((column) => rows[column * depth + i] ?? ['', '']));
  return table(
    COLUMNS.flatMap(() => ['Parameter', 'Value']),
    sideBySide,
  );
}

/**
 * The classes and crowds that have values of their own.
 * @param {Engine} engine
 * @param {Report} report
 */
function groupTable(engine, { scenario, teachers }) {
  const byName = new Map(engine.parameters.map((parameter) => [parameter.name, parameter]));
  /** @param {ScenarioClass['params']} own */
  const differences = (own = {}) =>
    Object.entries(own).map(
      ([name, value]) =>
        `${byName.get(name)?.label ?? name}: ${formatSetting(value, byName.get(name)?.unit)}`,
    );
  const groups = [
    ...teachers.map(({ name, index }) => [
      name,
      'a class',
      differences(scenario?.classes?.[index]?.params).join('; '),
    ]),
    ...(scenario?.crowds ?? []).map(({ name, count, kind, exit, params: own }, i) => [
      name || `Crowd ${i + 1}`,
      kind === 'child' ? counted(count, 'child', 'children') : counted(count, 'adult'),
      [...differences(own), ...(exit ? [`Exit: ${exit}`] : [])].join('; '),
    ]),
  ].filter(([, , own]) => own);
  return table(['Group', 'Is', 'Its own values'], groups);
}

/**
 * @param {Engine} engine
 * @param {Request} request
 */
async function reproduction(engine, { json, runs, limit, base = '' }) {
  const page = /^(https?|file):\/\//i.test(base) ? base : '';
  const link = await createLink(json, page);
  const flags = `--runs ${runs}${limit === undefined ? '' : ` --limit ${limit}`}`;
  return html`<p>With firedrill ${engine.version}, this command gives the same figures. Put the link
below in place of LINK.</p><p><code><b>firedrill report "LINK" ${flags} -o report.html</b></code></p>
<p>The link holds the whole scenario, with its seed.
${page && (isPublicAddress(page) ? 'It also opens the drill in a browser.' : 'In a browser, it needs the page on the same computer.')}</p>
<p class="long">${page ? html`<a href="${link}">${link}</a>` : link}</p>`;
}
