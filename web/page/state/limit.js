// The time limit, which the Results tab and the report share. This browser remembers it.

/** @import { Typed } from '../controls/number-input.jsx' */

import { computed, signal } from '@preact/signals';
import { HOW_TO_TYPE_A_TIME, parseTime } from '../../lib/results/limit.js';
import { readStored, store } from './storage.js';

const KEY = 'firedrill.limit';

export const LIMIT_LABEL = 'Time limit (s or m:ss)';

export const typedLimit = signal(/** @type {Typed} */ (readStored(KEY) || undefined));
typedLimit.subscribe((typed) => store(KEY, `${typed ?? ''}`));

/** Neither, if there is no limit. */
export const limit = computed(
  /** @returns {{ seconds?: number, fault?: string }} */
  () => {
    if (typedLimit.value === undefined) return {};
    const seconds = parseTime(`${typedLimit.value}`);
    if (seconds > 0) return { seconds };
    return { fault: `"${typedLimit.value}" is no time limit. ${HOW_TO_TYPE_A_TIME}` };
  },
);
