// The run on screen. It starts anew with each valid scenario; an invalid one has none.

/** @import { Simulation } from '../../lib/index.js' */
/** @import { Frame } from '../../view/playback/frame.js' */

import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { allowsMotion, findRunLength, Player } from '../../view/index.js';
import { engine } from './engine.js';
import { loadScenario, report, scenarioText } from './scenario.js';

/** Above this many cells, finding a run's length waits for a pause in the editing. */
const LARGE_MAP_CELLS = 50_000;
const PAUSE_MILLISECONDS = 500;

/** The player's own, to be asked and never stepped. */
export const simulation = signal(/** @type {Simulation | null} */ (null));
export const player = signal(/** @type {Player | null} */ (null));
/** Changes in each animation frame in which the people may have moved. */
export const repaints = signal(0);
export const frame = signal(/** @type {Frame | null} */ (null));
export const routes = computed(() => frame.value?.routes);
export const playing = signal(false);
/** Where the timeline stands. During a long seek, `frame` lags behind it. */
export const step = signal(0);
/** In steps; null until it is known. */
export const runLength = signal(/** @type {number | null} */ (null));
/** Seconds of the drill in one second. */
export const speed = signal(1);
/** Why a valid scenario could not run, such as a lack of memory. */
export const failure = signal(/** @type {Error | null} */ (null));

export const stepSeconds = computed(() => Number(player.value?.report.params.stepSeconds ?? 0));

/** Whether a new run starts by itself. Pausing turns it off; reaching the end does not. */
let autoplay = allowsMotion();
let findingLength = new AbortController();

export function followScenario() {
  effect(() => {
    const text = scenarioText.value;
    const valid = report.value.errors.length === 0;
    untracked(() => {
      closeRun();
      if (valid) startRun(text);
      publish();
    });
  });
  effect(() => {
    if (player.value) player.value.speed = speed.value;
  });
}

/**
 * Shows another scenario, playing as on a first visit.
 * @param {string} text
 */
export function openScenario(text) {
  autoplay = allowsMotion();
  const isSame = text === scenarioText.value;
  loadScenario(text);
  if (isSame) restart();
}

export function togglePlaying() {
  if (!player.value) return;
  autoplay = !player.value.playing;
  if (autoplay) player.value.play();
  else player.value.pause();
}

export function restart() {
  player.value?.seek(0);
  if (autoplay) player.value?.play();
  else player.value?.pause();
}

/** @param {number} target A step. */
export function seek(target) {
  if (!player.value) return;
  autoplay = false;
  player.value.pause();
  player.value.seek(target);
  publish();
}

/** @param {number} count Negative to go back. */
export function stepBy(count) {
  seek(Math.min((player.value?.step ?? 0) + count, runLength.value ?? Infinity));
}

function closeRun() {
  findingLength.abort();
  findingLength = new AbortController();
  player.value?.close();
  player.value = null;
  simulation.value = null;
  runLength.value = null;
  failure.value = null;
}

/** @param {string} text */
function startRun(text) {
  try {
    const sim = engine.open(text);
    player.value = new Player(sim, { onChange: publish, onError: fail });
    simulation.value = sim;
    if (autoplay) player.value.play();
    measureRun(text, findingLength.signal).catch(fail);
  } catch (error) {
    fail(/** @type {Error} */ (error));
  }
}

/**
 * @param {string} text
 * @param {AbortSignal} replaced
 */
async function measureRun(text, replaced) {
  if ((report.peek().grid?.cells.length ?? 0) > LARGE_MAP_CELLS) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
    if (replaced.aborted) return;
  }
  const steps = await findRunLength(engine.open(text), replaced);
  if (!replaced.aborted) runLength.value = steps;
}

function publish() {
  batch(() => {
    frame.value = player.value?.frame ?? null;
    playing.value = player.value?.playing ?? false;
    step.value = player.value?.step ?? 0;
    repaints.value++;
  });
}

/** @param {Error} error */
function fail(error) {
  failure.value = error;
}
