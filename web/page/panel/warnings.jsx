/** @import { Problem } from '../../lib/index.js' */

import { keepUnits } from '../../lib/results/drills.js';
import { describeWarnings } from '../../lib/results/warnings.js';
import { describeOnPage } from '../state/problem-words.js';

const MAX_SHOWN = 5;

/**
 * The engine's warnings, beside the result that they bear on.
 * @param {{ warnings: Problem[] }} props
 */
export function Warnings({ warnings }) {
  return describeWarnings(warnings, MAX_SHOWN, describeOnPage).map((line) => (
    <p key={line} class="caution">
      {keepUnits(line)}
    </p>
  ));
}
