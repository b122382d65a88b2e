// The time limit, which the Results tab and the report share. This browser remembers it.

import { computed, signal } from '@preact/signals';
import { doubtOfTime, HOW_TO_TYPE_A_TIME, parseTime } from '../../lib/typed-numbers.js';
import { readStored, store } from './storage.js';

const KEY = 'firedrill.limit';

export const typedLimit = signal(readStored(KEY) ?? '');
typedLimit.subscribe((typed) => store(KEY, typed));

/** Neither, if there is no limit. */
export const limit = computed(
  /** @returns {{ seconds?: number, fault?: string }} */
  () => {
    const text = typedLimit.value;
    if (text === '') return {};
    const [seconds, doubt] = [parseTime(text), doubtOfTime(text)];
    if (doubt) return { fault: doubt };
    if (seconds > 0) return { seconds };
    return { fault: `"${text}" is no time limit. ${HOW_TO_TYPE_A_TIME}` };
  },
);
