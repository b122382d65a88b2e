// What the figures rest on, as far as someone who knows the building can judge it.

/** @import { Report } from '../types.js' */

import { SYMBOL } from '../codes.js';
import { withoutAsides } from '../plain-problems.js';
import { whereIs } from '../results/jams.js';
import { describeStart, formatRange } from '../results/people.js';
import { describeWarning, NOMINAL, warningsOf } from '../results/warnings.js';
import { formatCell, formatSetting } from '../wording.js';
import { html, table } from './markup.js';

/** @typedef {[subject: string, sentence: string | false]} Assumption */

/** @param {Report} report */
export function assumptions(report) {
  const { params } = report;
  const cell = formatSetting(params.cellMetres, 'm');
  /** @type {Assumption[]} */
  const all = [
    ['Setting off', describeStart(report)],
    ...(report.features.includes('speeds') ? walking(report) : [paperSeconds(report)]),
    ['Children', children(report)],
    [
      'Widths',
      `The plan is drawn in squares of ${cell}, called cells, and a person fills one. ` +
        'A door is as wide as its cells, unless a gate gives its true width.',
    ],
    ...LIMITS_OF_THE_GRID,
    ['Ways out', waysOut(report)],
    ['Left out', 'There is no smoke or heat, and nobody is carried.'],
  ];
  const rows = all
    .filter(([, sentence]) => sentence)
    .map(
      ([subject, sentence]) => html`<tr><th scope="row">${subject}</th><td>${sentence}</td></tr>\n`,
    );
  return html`<table class="assumed"><tbody>${rows}</tbody></table>
<p class="note">The spread of times shows the model’s chance alone, not the doubt in these assumptions.</p>
${table(
  ['Warnings about the scenario'],
  warningsOf(report).map((warning) => [withoutAsides(describeWarning(warning))]),
)}`;
}

/** @type {Assumption[]} The manual's page on real people has the measurements. */
const LIMITS_OF_THE_GRID = [
  [
    'Bends',
    'Everyone takes the shortest way, and so queues at the inner corner. A bend, or a stair ' +
      'that turns, passes too few people, and widening it gains too little.',
  ],
  [
    'Inner doors',
    'Nobody turns from a jammed inner door or stair to a free one, so a second one may go unused.',
  ],
  [
    'Slanting walls',
    'They are drawn as steps, so a slanting corridor or door may pass clearly more or fewer ' +
      'people than a straight one of its width.',
  ],
];

/**
 * @param {Report} report
 * @returns {Assumption[]}
 */
function walking(report) {
  /** @type {(name: string, unit?: string) => string} */
  const range = (name, unit = 'm/s') => formatRange(report.traits[name], unit);
  const stairs =
    report.stairs.length > 0
      ? ` On stairs, at most ${range('stairDown')} down and ${range('stairUp')} up.`
      : '';
  return [
    ['Walking', `People walk at ${range('speed')} where nobody is in their way.${stairs}`],
    [
      'Queuing',
      `A person steps into a place ${range('timeGap', 's')} after another has left it, ` +
        'which sets how fast a door lets people through.',
    ],
  ];
}

/** @param {Report} report */
function children({ params, inUse, grid, crowds }) {
  const hasChildren =
    grid?.cells.includes(SYMBOL.child) ||
    crowds.some(({ kind, count }) => kind === 'child' && count > 0);
  if (!hasChildren) return false;
  const hasClasses = inUse.includes('leader') && grid?.cells.includes(SYMBOL.leader);
  if (!hasClasses) return 'They have no teacher, and find their own way out.';
  const manner = params.pairs ? 'hand in hand in pairs where they can' : 'one by one';
  return `They ${params.leader ? 'keep with their teacher' : 'have no teacher'}, and walk ${manner}.`;
}

/** @param {Report} report */
function waysOut(report) {
  const closures = report.closures.map(({ at, area, cell }) => {
    const what = cell
      ? `the exit (${whereIs(report, cell)})`
      : area &&
        `the area from ${formatCell([area[0], area[1]])} to ${formatCell([area[2], area[3]])}`;
    return `From ${at} s on, ${what} is closed.`;
  });
  return [
    ...closures,
    `Every ${closures.length > 0 ? 'other ' : ''}door and exit is open throughout.`,
  ].join(' ');
}

/**
 * @param {Report} report
 * @returns {Assumption}
 */
function paperSeconds({ features }) {
  const fitted =
    'This model’s seconds are fitted to one experiment in one room: they compare plans, and do not predict a real drill.';
  return ['Walking', features.includes('nominalTime') ? NOMINAL : fitted];
}
