// J(t) with its fit, as SVG. Observable Plot would need a DOM, which Node lacks.

import { escapeHtml } from '../../web/lib/escape-html.js';
import { roundStep } from '../../web/lib/report/histogram.js';

/** @import { Flow, FlowStretch } from '../../web/lib/types.js' */

const [WIDTH, HEIGHT] = [760, 440];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, WIDTH - 24, 72, HEIGHT - 52];
const COLOUR = { data: '#555', fit: '#0072b2', breakpoint: '#d55e00', piece: '#009e73' };

/**
 * @param {string} title
 * @param {number[]} outflow From step 1.
 * @param {Flow} flow
 * @param {FlowStretch} piece
 * @returns {string}
 */
export function flowFigure(title, outflow, flow, piece) {
  const highest = outflow.reduce((max, value) => Math.max(max, value), 0);
  const [steps, flows] = [ticks(outflow.length), ticks(1.05 * highest || 1)];
  const [lastStep, topFlow] = [Math.max(...steps), Math.max(...flows)];
  /** @param {number} t */
  const x = (t) => tenths(LEFT + (RIGHT - LEFT) * Math.min(1, Math.max(0, t / lastStep)));
  /** @param {number} j */
  const y = (j) => tenths(BOTTOM - ((BOTTOM - TOP) * j) / topFlow);
  /** @type {(from: number, to: number, fill: string, opacity: number) => string} */
  const band = (from, to, fill, opacity) =>
    `<rect x="${x(from)}" y="${TOP}" width="${tenths(x(to) - x(from))}" ` +
    `height="${BOTTOM - TOP}" fill="${fill}" opacity="${opacity}"/>`;
  /** @type {(points: number[][], stroke: string, width: number) => string} */
  const line = (points, stroke, width) =>
    `<polyline points="${points.map(([t, j]) => `${x(t)},${y(j)}`).join(' ')}" fill="none" ` +
    `stroke="${stroke}" stroke-width="${width}"/>`;
  /** @type {(t: number) => number[][]} */
  const upright = (t) => [0, topFlow].map((j) => [t, j]);
  /** @type {(j: number, from: number, to: number) => number[][]} */
  const level = (j, from, to) => [from, to].map((t) => [t, j]);

  const fitted = flow.method === 'segmented';
  const stationary = `J_stac = ${piece.stationary.toFixed(3)}`;
  const legend = [
    [COLOUR.data, 'mean outflow'],
    [COLOUR.piece, fitted ? stationary : `${stationary}: window estimate, as no fit converged`],
    ...(fitted ? [[COLOUR.fit, 'broken line']] : []),
    ...(fitted ? [[COLOUR.breakpoint, 'breakpoints, 95% intervals']] : []),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" ` +
      `width="${WIDTH}" height="${HEIGHT}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(LEFT, 26, title, 'font-size="16" font-weight="bold"'),
    ...legend.map(([fill, words], i) => text(LEFT + 150 * i, 54, `■ ${words}`, `fill="${fill}"`)),
    ...flows.map((j) => line(level(j, 0, lastStep), j === 0 ? '#222' : '#e4e4e4', 1)),
    ...flows.map((j) => text(LEFT - 8, y(j) + 4, `${j}`, 'text-anchor="end"')),
    ...steps.map((t) => text(x(t), BOTTOM + 18, `${t}`, 'text-anchor="middle"')),
    text((LEFT + RIGHT) / 2, HEIGHT - 12, 'Time (steps)', 'text-anchor="middle"'),
    text(
      -(TOP + BOTTOM) / 2,
      18,
      'J (people a step)',
      'text-anchor="middle" transform="rotate(-90)"',
    ),
    band(piece.from, piece.to, COLOUR.piece, 0.08),
    ...flow.breakpoints.flatMap(({ at, low, high }) => [
      band(low, high, COLOUR.breakpoint, 0.25),
      line(upright(at), COLOUR.breakpoint, 1),
    ]),
    `<g fill="${COLOUR.data}" opacity="0.7">`,
    ...outflow.map((j, i) => `<circle cx="${x(i + 1)}" cy="${y(j)}" r="2"/>`),
    '</g>',
    line(level(piece.stationary, piece.from, piece.to), COLOUR.piece, 2),
    line(flow.line, COLOUR.fit, 2),
    '</svg>\n',
  ].join('\n');
}

/**
 * Round numbers from 0 to `max` or just beyond.
 * @param {number} max
 */
function ticks(max) {
  const gap = roundStep(max / 8);
  return Array.from({ length: Math.ceil(max / gap) + 1 }, (_, i) => +(i * gap).toPrecision(6));
}

/** @type {(x: number, y: number, words: string, attributes: string) => string} */
const text = (x, y, words, attributes) =>
  `<text x="${x}" y="${y}" ${attributes}>${escaped(words)}</text>`;

/** @param {number} value */
const tenths = (value) => Math.round(10 * value) / 10;

/** @param {string} words */
function escaped(words) {
  return escapeHtml(words.replace(/[\p{Cc}\ufffe\uffff]/gu, ' '));
}
