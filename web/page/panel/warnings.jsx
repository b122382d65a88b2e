/** @import { Problem } from '../../lib/index.js' */

import { describeWarnings } from '../../lib/results/warnings.js';

/**
 * The engine's warnings, beside the answer that they bear on.
 * @param {{ warnings: Problem[] }} props
 */
export function Warnings({ warnings }) {
  return describeWarnings(warnings).map((line) => (
    <p key={line} class="caution">
      {line}
    </p>
  ));
}
