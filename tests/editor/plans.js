import { engine } from '../engine/drills.js';

export const check = (scenario) => engine.check(JSON.stringify(scenario));
export const area = (x0, y0, x1, y1) => ({ x0, y0, x1, y1 });
