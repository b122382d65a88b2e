// Words the findings of an experiment, for a terminal or as a Markdown table.

import { table, wrap } from '../layout.js';

/** @import { Finding } from '../../web/lib/studies/experiments.js' */

/** @typedef {{ title: string, note: string, findings: Finding[] }} Chapter */

const LABEL_WIDTH = 11;
const REFERENCE_KEY =
  'Where the paper prints no number, a reference comes from a separate implementation.';

/**
 * @param {Chapter} chapter
 * @param {(scenario: string) => string} labelOf
 */
export function findingsText({ title, note, findings }, labelOf) {
  const lines = findings.flatMap((finding, i) => {
    const { source, claim, what, verdict, reason, tolerance, runs } = finding;
    const heading =
      claim === findings[i - 1]?.claim ? [] : ['', ...wrap(`${source}: ${claim}`, '')];
    const rows = rowsByScenario(finding, labelOf);
    const lists = [
      ['published', finding.published?.join(', ')],
      ['reference', finding.reference?.join(', ')],
      ['ours', ours(finding)],
    ];
    const facts = [
      ...(rows ? [] : lists),
      [
        'tolerance',
        tolerance && runs && runs > 1 ? `${tolerance}, on ${runs} drills each` : tolerance,
      ],
      ['why', reason],
    ];
    return [
      ...heading,
      ...wrap(`${verdict}: ${what}`, '  '),
      ...(rows ? table(rows).map((line) => `    ${line}`) : []),
      ...labelled(facts, '    '),
    ];
  });
  return [title, ...wrap(`${note} ${REFERENCE_KEY}`.trim(), ''), ...lines, ''];
}

/**
 * @param {Finding} finding
 * @param {(scenario: string) => string} labelOf
 * @returns {string[][] | undefined} A table, if several scenarios each have one published value.
 */
function rowsByScenario({ scenarios = [], published = [], ours = [] }, labelOf) {
  const values = ours.flat();
  const isOneEach = [published, values].every(({ length }) => length === scenarios.length);
  if (scenarios.length < 2 || !isOneEach) return undefined;
  const rows = scenarios.map((name, i) => {
    const percent = 100 * (values[i] / published[i] - 1);
    const off = Number.isFinite(percent) ? `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%` : '';
    return [labelOf(name), `${published[i]}`, rounded(values[i]), off];
  });
  return [['', 'paper', 'ours', 'off'], ...rows];
}

/** @param {Chapter} chapter */
export function findingsMarkdown({ title, note, findings }) {
  const rows = findings.map((finding, i) => {
    const { source, claim, what, published, reference, tolerance, verdict, reason } = finding;
    const cells = [
      claim === findings[i - 1]?.claim ? '' : `${claim} (${source})`,
      what,
      published?.join(', ') ?? (reference ? `*${reference.join(', ')}*` : ''),
      ours(finding),
      tolerance,
      reason ? `**${verdict}.** ${reason}` : verdict,
    ];
    return markdownRow(cells);
  });
  const head = '| Claim | Reading | Published or *reference* | Ours | Tolerance | Verdict |';
  return [`## ${title}`, '', note, '', head, '|---|---|---|---|---|---|', ...rows, ''];
}

/** @param {Finding[]} findings */
export function summaryOfVerdicts(findings) {
  const [held, failed, missed, skipped] = countVerdicts(findings, [
    'holds',
    'FAILS',
    'not reproduced',
    'not checked',
  ]);
  return `Checks: ${held} hold, ${failed} fail, ${missed} not reproduced, ${skipped} not checked.`;
}

/**
 * @template {{ verdict: string }} T
 * @param {T[]} judged
 * @param {T['verdict'][]} verdicts
 */
export function countVerdicts(judged, verdicts) {
  return verdicts.map((one) => judged.filter(({ verdict }) => verdict === one).length);
}

/**
 * @param {(string | undefined)[][]} facts A label and a text each. One without text is left out.
 * @param {string} indent
 */
export function labelled(facts, indent) {
  return facts.flatMap(([label = '', text]) => {
    if (!text) return [];
    const start = indent + label.padEnd(LABEL_WIDTH);
    const [first, ...rest] = wrap(text, ' '.repeat(start.length));
    return [start + first.trimStart(), ...rest];
  });
}

/** @param {(string | undefined)[]} cells */
export function markdownRow(cells) {
  return `| ${cells.join(' | ')} |`;
}

/** @param {Finding} finding */
export function ours(finding) {
  return finding.ours?.map((row) => row.map(rounded).join(', ')).join('; ');
}

/** @param {number} value */
function rounded(value) {
  if (Number.isNaN(value)) return 'none';
  const size = Math.abs(value);
  return `${Number(size >= 100 ? value.toFixed(1) : value.toPrecision(size < 0.1 ? 2 : 3))}`;
}
