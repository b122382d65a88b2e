// docs/parameters.md, from the engine's own table.

/** @import { Engine, Parameter, ParamValue } from '../../web/lib/index.js' */

/** @param {Engine} engine */
export function parameterPage({ presets, parameters }) {
  const names = presets.map(({ name }) => name);
  return `# Parameters

<!-- Written by "npm run docs" from src/scenario/parameters.c. -->

A preset gives every parameter a value. A scenario's \`params\`, or \`--set NAME=VALUE\`, changes it.
Those marked * belong to a person, so a [crowd](scenarios.md#crowds) may have its own.

${table(
  ['Parameter', 'Takes', 'Meaning'],
  parameters.map((row) => [`\`${row.name}\`${row.personal ? ' *' : ''}`, range(row), row.help]),
)}

## Presets

${table(
  ['Preset', 'Is'],
  presets.map(({ name, description }) => [`\`${name}\``, description]),
)}

${table(
  ['', ...names.map((name) => `\`${name}\``)],
  parameters.map((row) => [`\`${row.name}\``, ...names.map((name) => shown(row.presets[name]))]),
)}
`;
}

/** @param {Parameter} parameter */
function range({ type, choices, min, max, unit }) {
  if (type === 'switch') return 'true, false';
  return choices?.join(', ') ?? `${min} to ${max} ${unit}`.trim();
}

/** @param {ParamValue} value */
function shown(value) {
  return `${typeof value === 'number' ? Number(value.toFixed(4)) : value}`;
}

/**
 * @param {string[]} head
 * @param {string[][]} rows
 */
function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
