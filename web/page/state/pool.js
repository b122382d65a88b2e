// The page's one pool. Import this module on first use: the first frame does not need it.

import { createPool } from '../../lib/index.js';

export const pool = createPool();
