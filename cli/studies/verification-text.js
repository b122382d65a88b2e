// Words the outcomes of the standard tests, for a terminal or as a Markdown table.

import { counted } from '../../web/lib/wording.js';
import { countVerdicts, labelled, markdownRow, ours } from './findings-text.js';

/** @import { Finding } from '../../web/lib/studies/experiments.js' */
/** @import { Outcome } from '../../web/lib/studies/verification.js' */

/** @param {Outcome} outcome */
export function outcomeText({ source, claim, preset, adapted, verdict, findings }) {
  const facts = [
    ['preset', preset],
    ['adapted', adapted],
    ...findings.flatMap((finding) => [
      ['criterion', criterion(finding)],
      ['result', result(finding)],
      ['why', finding.reason],
    ]),
    ['verdict', verdict],
  ];
  return [`${claim}, ${source}`, ...labelled(facts, '  '), ''];
}

/** @param {Outcome[]} outcomes */
export function outcomesMarkdown(outcomes) {
  const rows = outcomes.flatMap(({ source, claim, preset, adapted, verdict, findings }) =>
    findings.map((finding, i) => {
      const test = [`${claim}, ${source}.`, adapted].join(' ').trim();
      const found = [result(finding), finding.reason].filter(Boolean).join('. ');
      const cells = [criterion(finding), found];
      const row = i === 0 ? [test, `\`${preset}\``, ...cells, verdict] : ['', '', ...cells, ''];
      return markdownRow(row);
    }),
  );
  return ['| Test | Preset | Criterion | Result | Verdict |', '|---|---|---|---|---|', ...rows];
}

/** @param {Outcome[]} outcomes */
export function summaryOfOutcomes(outcomes) {
  const [passed, reported, partial, missed, failed] = countVerdicts(outcomes, [
    'passes',
    'reports',
    'in part',
    'known miss',
    'FAILS',
  ]);
  const rest = `${partial} in part, ${counted(missed, 'known miss', 'known misses')}`;
  return `Tests: ${passed} passed, ${reported} reported, ${rest}, ${failed} failed.`;
}

/** @param {Finding} finding */
function criterion({ what, reference, tolerance }) {
  return tolerance ? `${what}: ${[reference?.join(', '), tolerance].join(' ').trim()}` : what;
}

/** @param {Finding} finding */
function result(finding) {
  if (!finding.ours) return 'not checked';
  return `${ours(finding)}${finding.verdict === 'holds' ? '' : ' (not met)'}`;
}
