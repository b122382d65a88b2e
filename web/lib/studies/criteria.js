// Judges numbers against criteria that are given as data, and words those criteria.

/**
 * All that are given must hold. A list with one entry for each series, or a single entry, is
 * repeated for each of their values.
 * @typedef {object} Criteria
 * @property {number[]} [published] Expected values that the source prints.
 * @property {number[]} [near] Expected values from elsewhere.
 * @property {number | number[]} [within]
 * @property {number} [withinPercent]
 * @property {number} [atLeast]
 * @property {number} [atMost]
 * @property {number} [above]
 * @property {number} [below]
 * @property {keyof typeof ORDERS} [order] Along each series.
 * @property {number} [spread] The most by which the values of a series may differ.
 * @property {boolean} [report] Any number will do.
 */

/** @satisfies {Record<string, (rise: number) => boolean>} */
export const ORDERS = {
  rising: (rise) => rise > 0,
  falling: (rise) => rise < 0,
  'never falling': (rise) => rise >= 0,
};

/**
 * A missing value, given as NaN, fails every criterion.
 * @param {number[][]} series
 * @param {Criteria} criteria
 * @returns {{ holds: boolean, tolerance: string }}
 */
export function checkCriteria(series, criteria) {
  const { within, withinPercent, atLeast, atMost, above, below, order, spread, report } = criteria;
  const values = series.flat();
  const expected = criteria.published ?? criteria.near;
  /** @type {[words: string, holds: boolean][]} */
  const tests = [];

  if (expected) {
    const centres = broadcast(expected, series);
    const margins =
      withinPercent === undefined
        ? broadcast([within ?? 0].flat(), series)
        : centres.map((centre) => Math.abs(centre * withinPercent) / 100);
    const words =
      withinPercent === undefined ? `±${[within ?? 0].flat().join(', ')}` : `±${withinPercent}%`;
    tests.push([words, values.every((value, i) => Math.abs(value - centres[i]) <= margins[i])]);
  }
  if (atLeast !== undefined) tests.push([`≥ ${atLeast}`, values.every((v) => v >= atLeast)]);
  if (atMost !== undefined) tests.push([`≤ ${atMost}`, values.every((v) => v <= atMost)]);
  if (above !== undefined) tests.push([`> ${above}`, values.every((v) => v > above)]);
  if (below !== undefined) tests.push([`< ${below}`, values.every((v) => v < below)]);
  if (order) tests.push([order, series.every((row) => isOrdered(row, order))]);
  if (spread !== undefined) {
    const narrow = series.every((row) => Math.max(...row) - Math.min(...row) <= spread);
    tests.push([`spread ≤ ${spread}`, narrow]);
  }
  if (report) tests.push(['report only', values.every(Number.isFinite)]);
  if (tests.length === 0) throw new RangeError('A check needs a criterion.');
  return {
    holds: values.length > 0 && tests.every(([, holds]) => holds),
    tolerance: tests.map(([words]) => words).join('; '),
  };
}

/**
 * @param {number[]} list
 * @param {number[][]} series
 * @returns {number[]} An entry for each value.
 */
export function broadcast(list, series) {
  const values = series.flat();
  if (list.length === values.length) return list;
  if (list.length === 1) return values.map(() => list[0]);
  if (list.length === series.length) return series.flatMap((row, i) => row.map(() => list[i]));
  throw new RangeError(`${list.length} numbers cannot be matched with ${values.length} values.`);
}

/**
 * @param {number[]} row
 * @param {keyof typeof ORDERS} order
 */
function isOrdered(row, order) {
  return row.length > 1 && row.slice(1).every((value, i) => ORDERS[order](value - row[i]));
}
