// The overlay that is chosen, and its picture of the run on screen.

/** @import { Simulation } from '../../lib/index.js' */
/** @import { Overlay, OverlayImage, OverlaySource } from '../../view/overlays/index.js' */

import { computed, effect, signal, untracked } from '@preact/signals';
import { OVERLAYS } from '../../view/overlays/index.js';
import { isChosen } from './chosen-class.js';
import { engine } from './engine.js';
import { failure, frame, simulation } from './run.js';
import { report, scenarioText } from './scenario.js';

/** A key of `OVERLAYS`, or empty for none. */
export const overlayName = signal('');
/** Null without an overlay or a run, and while it is being prepared. */
export const picture = signal(/** @type {OverlayImage | null} */ (null));

/** Those that suit the scenario, by name. */
export const offeredOverlays = computed(() =>
  Object.fromEntries(
    Object.entries(OVERLAYS).filter(([, { suits }]) => suits?.(report.value) ?? true),
  ),
);

/** The chosen class, or else the first that is still inside. */
const followedGroup = computed(() => frame.value?.classes.find(isChosen)?.group ?? -1);
const followedGoal = computed(() => frame.value?.classes.find(isChosen)?.goal);

/** @returns {() => void} Stops it. */
export function followOverlay() {
  return effect(() => {
    const overlay = offeredOverlays.value[overlayName.value];
    const sim = simulation.value;
    // The next step's picture replaces the last one directly, or the plan would be drawn twice.
    if (!overlay?.followsSteps || !sim) picture.value = null;
    if (!overlay || !sim) return;
    if (overlay.followsSteps) frame.value;
    if (overlay.followsGoal) followedGoal.value;
    const group = overlay.followsGoal ? followedGroup.value : -1;
    const replaced = new AbortController();
    untracked(() => prepare(overlay, { sim, group, signal: replaced.signal }));
    return () => replaced.abort();
  });
}

/**
 * @param {Overlay} overlay
 * @param {Omit<OverlaySource, 'open'>} run
 */
async function prepare(overlay, run) {
  const text = scenarioText.value;
  /** @type {Simulation[]} */
  const opened = [];
  /** @type {OverlaySource['open']} */
  const open = (options) => {
    const sim = engine.open(text, options);
    opened.push(sim);
    return sim;
  };
  try {
    const prepared = await overlay.prepare({ ...run, open });
    if (!run.signal.aborted) picture.value = prepared;
  } catch (error) {
    if (!run.signal.aborted) failure.value = /** @type {Error} */ (error);
  } finally {
    for (const sim of opened) sim.close();
  }
}
