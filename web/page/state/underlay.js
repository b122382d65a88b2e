import { onDemand } from './on-demand.js';

/** All that shows and traces a picture of the plan. */
export const underlay = onDemand('The tracing of pictures', () => import('../picture/picture.js'));
