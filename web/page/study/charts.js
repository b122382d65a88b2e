// A study's charts.

/** @import { ChartSpec, Row } from '../charts/drawing.js' */

/**
 * Its name in the rows, and what its axis is called.
 * @typedef {{ name: string, label: string }} Column
 */

const LINE_HEIGHT = 22;
const LETTER_WIDTH = 6;
const CROSS_NOTE = 'A cross marks a point where some runs did not finish.';

/**
 * A line for each scenario. A cross marks a point with unfinished runs.
 * @param {{ title: string, rows: Row[], x: Column, y: Column, domain?: number[] }} chart
 * @returns {ChartSpec}
 */
export function lineChart({ title, rows, x, y, domain }) {
  const several = new Set(rows.map(({ scenario }) => scenario)).size > 1;
  const failed = rows.filter(({ unfinished }) => unfinished);
  const at = {
    x: (/** @type {Row} */ row) => plotted(row[x.name]),
    y: (/** @type {Row} */ row) => row[y.name],
  };
  return {
    title,
    rows,
    note: failed.length > 0 ? CROSS_NOTE : undefined,
    plot(Plot, { accent, second, series }) {
      const colour = several ? 'scenario' : accent;
      const isNumeric = typeof rows[0]?.[x.name] === 'number';
      return {
        x: { label: x.label, type: isNumeric ? 'linear' : 'point', inset: 6 },
        y: { label: y.label, grid: true, nice: true, domain, insetTop: failed.length > 0 ? 14 : 0 },
        color: several ? { type: 'categorical', range: series, legend: true } : undefined,
        marks: [
          Plot.line(rows, { ...at, stroke: colour, sort: isNumeric ? at.x : undefined }),
          Plot.dot(rows, { ...at, fill: colour }),
          Plot.dot(failed, {
            x: at.x,
            frameAnchor: 'top',
            symbol: 'times',
            stroke: several ? colour : second,
          }),
        ],
      };
    },
  };
}

/**
 * An output over a grid of two parameters.
 * @param {{ title: string, rows: Row[], x: Column, y: Column, fill: Column, domain?: number[],
 *   note?: string }} chart
 * @returns {ChartSpec}
 */
export function gridChart({ title, rows, x, y, fill, domain, note }) {
  const failed = rows.filter(({ unfinished }) => unfinished);
  const at = {
    x: (/** @type {Row} */ row) => plotted(row[x.name]),
    y: (/** @type {Row} */ row) => plotted(row[y.name]),
  };
  /** @type {(axis: Column, max: number) => object} */
  const band = ({ name, label }, max) => {
    const values = [...new Set(rows.map((row) => plotted(row[name])))];
    const ticks = values.filter((_, index) => index % Math.ceil(values.length / max) === 0);
    return {
      label,
      type: 'band',
      padding: 0,
      round: false,
      domain: values,
      ticks,
      tickFormat: tick,
    };
  };
  return {
    title,
    rows,
    note: failed.length > 0 ? CROSS_NOTE : note,
    plot: (Plot, { width, ramp, ink, paper }) => ({
      height: Math.round(80 + 0.55 * width),
      marginLeft: 50,
      x: { ...band(x, width / 50), labelAnchor: 'right' },
      y: { ...band(y, 10), reverse: true, labelAnchor: 'top' },
      color: {
        type: 'linear',
        domain,
        range: ramp,
        interpolate: 'rgb',
        label: fill.label,
        legend: true,
      },
      marks: [
        Plot.cell(rows, { ...at, fill: (row) => row[fill.name], shapeRendering: 'crispEdges' }),
        Plot.text(failed, { ...at, text: () => '×', fontSize: 16, fill: ink, stroke: paper }),
      ],
    }),
  };
}

/**
 * @param {{ parameter: string, index: string, value: number }[]} rows
 * @param {string} title
 * @param {string} note
 * @returns {ChartSpec}
 */
export function indexChart(rows, title, note) {
  const names = [...new Set(rows.map(({ parameter }) => parameter))];
  const longest = Math.max(...names.map(({ length }) => length));
  return {
    title,
    rows,
    note,
    plot: (Plot, { width, series }) => ({
      height: 50 + LINE_HEIGHT * rows.length,
      marginTop: 6,
      marginLeft: Math.min(14 + LETTER_WIDTH * longest, width / 2),
      x: { label: 'Share of the variance', domain: [0, 1], grid: true },
      y: { axis: null },
      fy: { label: null, domain: names },
      color: { range: series, legend: true },
      marks: [Plot.barX(rows, { x: 'value', y: 'index', fy: 'parameter', fill: 'index' })],
    }),
  };
}

/**
 * The span of a column, for charts that share a scale.
 * @param {Row[]} rows
 * @param {string} name
 */
export function extent(rows, name) {
  const values = rows.map((row) => row[name]).filter((value) => typeof value === 'number');
  if (values.length === 0) return undefined;
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** @param {Row[string]} value */
function plotted(value) {
  return typeof value === 'boolean' ? `${value}` : value;
}

/** @param {unknown} value */
function tick(value) {
  return `${typeof value === 'number' ? Number(value.toPrecision(4)) : value}`;
}
