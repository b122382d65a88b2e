// Edits of thin walls and doorways. A scenario lists them piece by piece, a cell at a time.

/** @import { Cell, Scenario } from '../../../lib/index.js' */
/** @import { Cells } from '../../../lib/units.js' */
/** @import { Area, Offset } from '../../../view/area.js' */

import { areaBetween, contains, SIDES } from '../../../view/area.js';

/** @typedef {'thinWalls' | 'doorways'} Section */
/** @typedef {[x: Cells, y: Cells, side?: string]} Piece Only a thin wall has a side. */

/** @type {Section[]} */
const SECTIONS = ['thinWalls', 'doorways'];

/** @type {Record<string, string>} */
const OPPOSITE = { north: 'south', east: 'west', south: 'north', west: 'east' };

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @returns {Piece[]} Without what is malformed.
 */
export function piecesOf(scenario, section) {
  return entriesOf(scenario, section).filter((entry) => isPiece(entry, section));
}

/**
 * Its middle as text, so that a wall has one key whichever cell beside it names it.
 * @param {Piece} piece
 */
export function pieceKey([x, y, side]) {
  const [dx, dy] = side ? SIDES[side] : [0, 0];
  return `${x + dx / 2} ${y + dy / 2}`;
}

/**
 * @param {Piece} piece
 * @param {Area} area
 * @returns {Piece | undefined} The piece as a cell of the area would name it, if it touches one.
 */
export function within(piece, area) {
  const [x, y, side] = piece;
  if (contains(area, [x, y])) return piece;
  if (!side) return undefined;
  const [dx, dy] = SIDES[side];
  return contains(area, [x + dx, y + dy]) ? [x + dx, y + dy, OPPOSITE[side]] : undefined;
}

/**
 * @param {Area} area
 * @param {string} [side]
 * @returns {Piece[]} One for each of its cells.
 */
export function piecesAlong({ x0, y0, x1, y1 }, side) {
  /** @type {Piece[]} */
  const pieces = [];
  for (let y = y0; y <= y1; y++) {
    for (let x = x0; x <= x1; x++) pieces.push(side ? [x, y, side] : [x, y]);
  }
  return pieces;
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {Piece[]} pieces Those that are already there are not listed again.
 * @param {number} [at] Where in the list they go; by default at its end.
 */
export function addPieces(scenario, section, pieces, at = Infinity) {
  const taken = new Set(piecesOf(scenario, section).map(pieceKey));
  const added = pieces.filter((piece) => !taken.has(pieceKey(piece)) && taken.add(pieceKey(piece)));
  if (added.length === 0) return scenario;
  const entries = entriesOf(scenario, section);
  return withEntries(scenario, section, [...entries.slice(0, at), ...added, ...entries.slice(at)]);
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {Piece[]} pieces
 */
export function removePieces(scenario, section, pieces) {
  const spots = new Set(pieces.map(pieceKey));
  const entries = entriesOf(scenario, section);
  const kept = entries.filter((entry) => !isPiece(entry, section) || !spots.has(pieceKey(entry)));
  return kept.length === entries.length ? scenario : withEntries(scenario, section, kept);
}

/**
 * Removes the doorways of an area, and the thin walls in it and around it.
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {{ sparesBorder?: boolean }} [options]
 */
export function clearPieces(scenario, area, { sparesBorder } = {}) {
  /** @param {Piece} piece */
  const goes = ([x, y, side]) =>
    !sparesBorder || !side || contains(area, [x + SIDES[side][0], y + SIDES[side][1]]);
  return SECTIONS.reduce(
    (edited, section) =>
      removePieces(edited, section, touching(scenario, section, area).filter(goes)),
    scenario,
  );
}

/**
 * @param {Scenario} scenario
 * @param {Area} area
 * @param {Offset} offset
 * @param {Scenario} source
 */
export function copyPieces(scenario, area, [dx, dy], source) {
  return SECTIONS.reduce((edited, section) => {
    const copies = touching(source, section, area).map(
      ([x, y, ...side]) => /** @type {Piece} */ ([x + dx, y + dy, ...side]),
    );
    return addPieces(edited, section, copies);
  }, scenario);
}

/**
 * Pieces that join in a straight line are selected as one.
 * @param {Scenario} scenario
 * @param {Section} section
 * @returns {{ key: number, area: Area, side?: string }[]} The key is its first entry's index.
 */
export function listStretches(scenario, section) {
  const waiting = new Set(piecesOf(scenario, section).map((piece) => piece.join()));
  return entriesOf(scenario, section).flatMap((entry, key) => {
    if (!isPiece(entry, section) || !waiting.delete(entry.join())) return [];
    const [x, y, ...side] = entry;
    /** @type {(dx: number, dy: number) => Cell} */
    const end = (dx, dy) => {
      let length = 1;
      while (waiting.delete([x + length * dx, y + length * dy, ...side].join())) length++;
      return [x + (length - 1) * dx, y + (length - 1) * dy];
    };
    const inRow = side[0]
      ? SIDES[side[0]][0] === 0
      : waiting.has(`${x - 1},${y}`) || waiting.has(`${x + 1},${y}`);
    const area = inRow ? areaBetween(end(-1, 0), end(1, 0)) : areaBetween(end(0, -1), end(0, 1));
    return { key, area, side: side[0] };
  });
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {number} key
 * @param {Area} [area] Without one, the stretch is removed.
 */
export function replaceStretch(scenario, section, key, area) {
  const old = listStretches(scenario, section).find((stretch) => stretch.key === key);
  if (!old) return scenario;
  const rest = removePieces(scenario, section, piecesAlong(old.area, old.side));
  return area ? addPieces(rest, section, piecesAlong(area, old.side), key) : rest;
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {Area} area
 */
function touching(scenario, section, area) {
  return piecesOf(scenario, section)
    .map((piece) => within(piece, area))
    .filter((piece) => piece !== undefined);
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @returns {unknown[]}
 */
function entriesOf(scenario, section) {
  return Array.isArray(scenario[section]) ? scenario[section] : [];
}

/**
 * @param {Scenario} scenario
 * @param {Section} section
 * @param {unknown[]} entries
 * @returns {Scenario}
 */
function withEntries(scenario, section, entries) {
  return { ...scenario, [section]: entries.length > 0 ? entries : undefined };
}

/**
 * @param {unknown} entry
 * @param {Section} section
 * @returns {entry is Piece}
 */
function isPiece(entry, section) {
  if (!Array.isArray(entry) || ![entry[0], entry[1]].every(Number.isInteger)) return false;
  if (section === 'doorways') return entry.length === 2;
  return entry.length === 3 && Object.hasOwn(SIDES, entry[2]);
}
