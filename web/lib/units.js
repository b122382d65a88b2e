// A type for each unit of length, so that tsc refuses one in place of another. Points, areas and
// boxes are made of these, and so cannot be mixed either.
//
// A brand is optional, so a plain number fits any unit: callers of the library write [3, 4], and
// arithmetic needs no cast. Declare the unit of whatever a function takes and gives.

/**
 * @template {string} Unit
 * @typedef {number & { readonly unit?: Unit }} Length
 */

/** @typedef {Length<'cells'>} Cells On the map, where y runs up. It may have a fraction. */
/** @typedef {Length<'metres'>} Metres */
/** @typedef {Length<'pixels'>} Pixels Of CSS, where y runs down. */
/** @typedef {Float32Array & Record<number, Cells>} CellArray */

/**
 * @param {Cells} cells
 * @param {Metres} cellMetres
 * @returns {Metres}
 */
export function toMetres(cells, cellMetres) {
  return cells * cellMetres;
}

/**
 * @param {Metres} metres
 * @param {Metres} cellMetres
 * @returns {Cells}
 */
export function toCells(metres, cellMetres) {
  return metres / cellMetres;
}

/**
 * @param {{ params: Record<string, unknown> }} report
 * @returns {Metres} The side of a cell.
 */
export function cellMetresOf({ params }) {
  return Number(params.cellMetres);
}
