// What can be read from people's tracks, in seconds and metres. docs/experiments.md lists it.

/** @import { Grid } from '../types.js' */
/** @import { Metres } from '../units.js' */
/** @import { Recording, Track } from './tracks.js' */

import { symbolAt } from '../cells.js';
import { SYMBOL } from '../codes.js';
import { meanOf } from '../statistics.js';
import { cellMetresOf } from '../units.js';

/**
 * @typedef {object} TrackQuery
 * @property {string[]} [who] Names of crowds or classes; by default, everyone.
 * @property {number[]} [area] x0, y0, x1, y1, corners included.
 * @property {number[]} [during] From and to, in seconds.
 * @property {number[]} [atDensity] Keeps the samples with this many persons/m², from and to.
 * @property {number[]} [band] Of speeds, from and to.
 */

/**
 * @typedef {TrackQuery & { runs: Track[][], area: number[], grid: Grid, stepSeconds: number,
 *   cellMetres: Metres }} View
 */

const SAMPLE_SECONDS = 1;
/** A peak is a mean over this many samples, so that one passing cluster is no queue. */
const PEAK_SAMPLES = 5;

/** @type {Record<string, (view: View) => number[]>} */
const READINGS = {
  startTimes: (view) => view.runs.flat().map((t) => (moves(t)[0] ?? Number.NaN) * view.stepSeconds),
  walkedSpeeds: (view) => view.runs.flat().map((track) => walkedSpeed(track, view)),
  wallCrossings: ({ runs, grid }) => runs.flat().map((track) => wallCrossings(track, grid)),
  leftBy: ({ runs, area }) =>
    runs.map(
      (run) => run.filter((t) => t.exitSeconds >= 0 && isIn(t, t.x.length - 1, area)).length,
    ),
  exitSpread: ({ runs }) =>
    runs.map(exitTimes).map((times) => Math.max(...times) - Math.min(...times)),
  meanExit: ({ runs }) => [meanOf(exitTimes(runs.flat()))],
  secondsIn: ({ runs, area, stepSeconds }) => [
    meanOf(runs.flat().map((track) => stepsIn(track, area).length)) * stepSeconds,
  ],
  lastArrival({ runs, area, stepSeconds }) {
    const lasts = runs.map((run) => Math.max(...run.map((track) => stepsIn(track, area)[0])));
    return [meanOf(lasts) * stepSeconds];
  },
  density: (view) => [meanOf(allSamples(view).map(({ density }) => density))],
  speed: (view) => [meanOf(allSamples(view).flatMap(({ speeds }) => speeds))],
  flow: (view) => [READINGS.density(view)[0] * READINGS.speed(view)[0]],
  peakDensity: (view) => [meanOf(view.runs.map((run) => peakDensity(run, view)))],
  shareInBand: ({ band = [], ...view }) => [
    meanOf(allSamples(view).map(({ speeds }) => Number(isBetween(meanOf(speeds), band)))),
  ],
};

/**
 * @param {string} name
 * @param {Recording} recording
 * @param {TrackQuery} query
 * @returns {number[]}
 */
export function readTracks(name, { report, runs }, query) {
  if (!Object.hasOwn(READINGS, name)) {
    const known = Object.keys(READINGS).join(', ');
    throw new RangeError(`Tracks have no reading "${name}". Choose from ${known}.`);
  }
  const grid = /** @type {Grid} */ (report.grid);
  const { who, area = [0, 0, grid.width - 1, grid.height - 1] } = query;
  const chosen = runs.map((run) =>
    run.filter((t) => who?.some((n) => t.names.includes(n)) ?? true),
  );
  if (chosen.some((run) => run.length === 0)) return [Number.NaN];
  const stepSeconds = Number(report.params.stepSeconds);
  const cellMetres = cellMetresOf(report);
  return READINGS[name]({ ...query, runs: chosen, area, grid, stepSeconds, cellMetres });
}

/**
 * The density in the area about once a second, and the eastward speeds of those in it.
 * @param {Track[]} run
 * @param {View} view
 */
function samples(run, { area, during, stepSeconds, cellMetres }) {
  const stride = Math.max(1, Math.round(SAMPLE_SECONDS / stepSeconds));
  const squareMetres = (area[2] - area[0] + 1) * (area[3] - area[1] + 1) * cellMetres ** 2;
  const end = run.reduce((max, { x }) => Math.max(max, x.length), 0);
  const found = [];
  for (
    let step = Math.round((during?.[0] ?? 0) / stepSeconds);
    step + stride < end;
    step += stride
  ) {
    const inside = run.filter((track) => isIn(track, step, area));
    const speeds = inside
      .filter(({ x }) => step + stride < x.length)
      .map(({ x }) => ((x[step + stride] - x[step]) * cellMetres) / (stride * stepSeconds));
    found.push({ density: inside.length / squareMetres, speeds });
  }
  return found;
}

/** @param {View} view */
function allSamples(view) {
  const { runs, atDensity = [0, Infinity] } = view;
  return runs.flatMap((run) => samples(run, view)).filter((s) => isBetween(s.density, atDensity));
}

/**
 * @param {Track[]} run
 * @param {View} view
 */
function peakDensity(run, view) {
  const densities = samples(run, view).map(({ density }) => density);
  const windows = densities
    .slice(PEAK_SAMPLES - 1)
    .map((_, i) => densities.slice(i, i + PEAK_SAMPLES));
  return windows.length > 0 ? Math.max(...windows.map(meanOf)) : Number.NaN;
}

/**
 * Along the path, from the first move to the last.
 * @param {Track} track
 * @param {View} view
 */
function walkedSpeed(track, { stepSeconds, cellMetres }) {
  const { x, y } = track;
  const [first, ...later] = moves(track);
  const cells = later.reduce((sum, i) => sum + Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]), 0);
  return (cells * cellMetres) / ((later[later.length - 1] - first) * stepSeconds);
}

/**
 * Moves that end in a wall, skip a cell, or pass between two walls that touch at a corner. The
 * steps must be too short for two moves.
 * @param {Track} track
 * @param {Grid} grid
 */
function wallCrossings(track, grid) {
  const [x, y] = [track.x.map(Math.round), track.y.map(Math.round)];
  /** @type {(column: number, row: number) => boolean} */
  const isWall = (column, row) => symbolAt(grid, [column, row]) === SYMBOL.wall;
  return moves(track).filter(
    (i) =>
      isWall(x[i], y[i]) ||
      Math.max(Math.abs(x[i] - x[i - 1]), Math.abs(y[i] - y[i - 1])) > 1 ||
      (isWall(x[i], y[i - 1]) && isWall(x[i - 1], y[i])),
  ).length;
}

/**
 * @param {Track} track
 * @returns {number[]} The steps in which the person moved.
 */
function moves({ x, y }) {
  return [...x.keys()].filter((i) => i > 0 && (x[i] !== x[i - 1] || y[i] !== y[i - 1]));
}

/** @type {(track: Track, area: number[]) => number[]} */
const stepsIn = (track, area) => [...track.x.keys()].filter((step) => isIn(track, step, area));

/** @type {(track: Track, step: number, area: number[]) => boolean} */
function isIn({ x, y }, step, area) {
  const column = Math.round(x[step]);
  const row = Math.round(y[step]);
  return column >= area[0] && column <= area[2] && row >= area[1] && row <= area[3];
}

/** @type {(value: number, range: number[]) => boolean} */
const isBetween = (value, [from, to]) => value >= from && value <= to;

/** @param {Track[]} tracks */
const exitTimes = (tracks) => tracks.map(({ exitSeconds }) => exitSeconds);
