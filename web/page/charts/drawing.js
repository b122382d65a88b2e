// Turns a chart's description into one SVG, key included, and into files. Only this imports Plot.

/** @import { Pixels } from '../../lib/units.js' */
/** @import { Theme } from '../../view/palette.js' */

import * as Plot from '@observablehq/plot';
import { csvBlob, csvLine } from '../../lib/csv.js';

/** @typedef {Record<string, string | number | boolean | null | undefined>} Row */
/**
 * @typedef {typeof COLOURS.light & { width: Pixels }} Look
 * @typedef {object} ChartSpec
 * @property {string} title
 * @property {string} [note] A line below the chart.
 * @property {Row[]} rows What the CSV holds.
 * @property {(plot: typeof Plot, look: Look) => Plot.PlotOptions} plot With `color.legend`, the
 *   colour scale gets a key.
 * @property {(svg: SVGSVGElement) => void} [onDraw] For adding behaviour to the chart on screen.
 */

/** Spelled out, since a saved SVG has no style sheet. The series suit colour-blind readers. */
const COLOURS = {
  light: {
    paper: '#ffffff',
    ink: '#262b35',
    faint: '#5d6472',
    accent: '#0b67a8',
    second: '#c4500a',
    series: ['#0b67a8', '#c4500a', '#00805f', '#a8478a', '#8a6d00', '#4aa3d8', '#5d6472'],
    ramp: ['#fff8dc', '#fbc768', '#e2703f', '#8f2140'],
  },
  dark: {
    paper: '#1a1f29',
    ink: '#e7eaf0',
    faint: '#a0a9b8',
    accent: '#6dbcf2',
    second: '#ffa05c',
    series: ['#6dbcf2', '#ffa05c', '#4fdcb0', '#e79ad0', '#f0e442', '#8f93ff', '#a0a9b8'],
    ramp: ['#2f2738', '#7d3348', '#d1703c', '#fbe08a'],
  },
};

const SAVED_WIDTH = 640;
/** In pixels. `letter` is a generous mean width. */
const KEY = { row: 16, swatch: 14, letter: 6.2, gap: 12, ramp: 50 };

/**
 * @param {HTMLElement} holder
 * @param {ChartSpec} spec
 * @param {Pixels} width
 * @param {Theme} theme
 */
export function drawInto(holder, spec, width, theme) {
  const svg = draw(spec, width, theme);
  spec.onDraw?.(svg);
  const stops = () => [...holder.querySelectorAll('[tabindex]')];
  const focused = stops().indexOf(/** @type {Element} */ (document.activeElement));
  holder.replaceChildren(svg);
  /** @type {SVGElement | undefined} */ (stops()[focused])?.focus({ preventScroll: true });
}

/**
 * @param {ChartSpec} spec
 * @param {Theme} theme
 */
export function svgFile(spec, theme) {
  const svg = draw(spec, SAVED_WIDTH, theme);
  svg.prepend(element('rect', { width: '100%', height: '100%', fill: COLOURS[theme].paper }));
  svg.prepend(element('title', {}, spec.title));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

/** @param {Row[]} rows */
export function csvFile(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = rows.map((row) => csvLine(columns.map((column) => row[column] ?? null)));
  return csvBlob([csvLine(columns), ...lines]);
}

/**
 * @param {ChartSpec} spec
 * @param {Pixels} width
 * @param {Theme} theme
 */
function draw({ title, plot }, width, theme) {
  const colours = COLOURS[theme];
  const { color, ...options } = plot(Plot, { ...colours, width });
  const figure = Plot.plot({
    width,
    height: Math.round(90 + 0.36 * width),
    marginTop: 26,
    marginBottom: 36,
    ...options,
    color: color && { ...color, legend: false },
  });
  const svg = /** @type {SVGSVGElement} */ (figure);
  let height = Number(svg.getAttribute('height'));
  const scale = color?.legend ? figure.scale('color') : undefined;
  if (scale?.type === 'ordinal') height = addSwatches(svg, scale, width, height);
  else if (scale) {
    const ramp = figure.legend('color', {
      width: Math.min(width, 320),
      marginLeft: 12,
      marginRight: 16,
      ticks: 4,
    });
    ramp?.setAttribute('y', `${height}`);
    ramp?.setAttribute('text-anchor', 'start');
    svg.append(ramp ?? '');
    height += KEY.ramp;
  }
  for (const style of svg.querySelectorAll('style')) style.remove();
  // Plot labels its groups, which ARIA forbids for elements without a role.
  for (const part of svg.querySelectorAll('g[aria-label]')) part.removeAttribute('aria-label');
  const viewBox = `0 0 ${width} ${height}`;
  setAttributes(svg, { height, viewBox, color: colours.ink, role: 'img', 'aria-label': title });
  svg.style.setProperty('--plot-background', colours.paper);
  return svg;
}

/**
 * @param {SVGSVGElement} svg
 * @param {Plot.Scale} scale
 * @param {Pixels} width
 * @param {Pixels} top
 * @returns {number} Where the key ends.
 */
function addSwatches(svg, scale, width, top) {
  let [x, y] = [0, top];
  for (const value of scale.domain ?? []) {
    const length = KEY.swatch + KEY.letter * `${value}`.length;
    if (x > 0 && x + length > width) [x, y] = [0, y + KEY.row];
    svg.append(
      element('rect', { x, y: y + 3, width: 10, height: 10, fill: scale.apply(value) }),
      element('text', { x: x + KEY.swatch, y: y + 12, 'text-anchor': 'start' }, `${value}`),
    );
    x += length + KEY.gap;
  }
  return y + KEY.row;
}

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function element(name, attributes, text = '') {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  setAttributes(made, attributes);
  made.textContent = text;
  return made;
}

/**
 * @param {Element} target
 * @param {Record<string, string | number>} attributes
 */
function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, `${value}`);
}
