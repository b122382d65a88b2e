// Drafts in the browser's storage. Each has a key of its own, so no write touches another draft.

/** @import { Length, Metres } from '../../lib/units.js' */

import { attempt, readStored, store } from './storage.js';

/**
 * Where a picture lies under a draft's plan.
 * @typedef {object} Placement
 * @property {string} id Of the picture's file, which picture/store.js keeps.
 * @property {Metres} pixelMetres
 * @property {Metres} right From the map's top left corner to the picture's.
 * @property {Metres} down
 * @property {Mark[]} [marks] The ends of the length that gave the scale.
 */

/** @typedef {Length<'image pixels'>} ImagePixels Of the picture's file. */
/** @typedef {{ x: ImagePixels, y: ImagePixels }} Mark */

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} title
 * @property {number} savedAt Milliseconds since 1970.
 * @property {string} text As it was typed, valid or not.
 * @property {Placement} [picture]
 * @property {string} [file] The name of the file that it began as.
 */

const FORMAT = 1;
const DRAFT = 'firedrill.draft.';
/** Names the tab that has the draft open. One left by a crash costs a copy, and nothing else. */
const CLAIM = 'firedrill.claim.';
const THIS_TAB = newId();

/** @type {Map<string, Draft>} Those that storage refused, which last until the tab closes. */
const unstored = new Map();

export function newId() {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** @returns {Draft[]} The latest first. */
export function listDrafts() {
  const ids = (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(DRAFT))
    .map((key) => key.slice(DRAFT.length));
  return [...new Set([...ids, ...unstored.keys()])]
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * @param {string} id
 * @returns {Draft | undefined} None for a record that is damaged or in a later format, which is
 *   left as it is.
 */
export function readDraft(id) {
  if (unstored.has(id)) return unstored.get(id);
  const record = attempt(() => JSON.parse(localStorage.getItem(DRAFT + id) ?? ''));
  if (record?.format !== FORMAT || typeof record.text !== 'string') return undefined;
  const { title = '', savedAt, text, picture, file } = record;
  const isPlaced =
    typeof picture?.id === 'string' &&
    picture.pixelMetres > 0 &&
    [picture.right, picture.down].every(Number.isFinite);
  return {
    id,
    title: `${title}`,
    savedAt: Number(savedAt) || 0,
    text,
    ...(isPlaced && { picture }),
    ...(typeof file === 'string' && { file }),
  };
}

/**
 * @param {Draft} draft
 * @returns {'saved' | 'full' | 'off'}
 */
export function writeDraft(draft) {
  const { id, ...fields } = draft;
  try {
    localStorage.setItem(DRAFT + id, JSON.stringify({ format: FORMAT, ...fields }));
    unstored.delete(id);
    return 'saved';
  } catch (error) {
    unstored.set(id, draft);
    return /** @type {Error} */ (error).name === 'QuotaExceededError' ? 'full' : 'off';
  }
}

/** @param {string} id */
export function removeDraft(id) {
  unstored.delete(id);
  for (const key of [DRAFT, CLAIM]) attempt(() => localStorage.removeItem(key + id));
}

export function isStorageOff() {
  return attempt(() => localStorage.length) === undefined;
}

/**
 * @param {string} id
 * @returns {boolean} False if another tab has the draft open.
 */
export function claimDraft(id) {
  const holder = readStored(CLAIM + id);
  if (!holder) store(CLAIM + id, THIS_TAB);
  return !holder || holder === THIS_TAB;
}

/** @param {string} id */
export function releaseDraft(id) {
  if (readStored(CLAIM + id) === THIS_TAB) localStorage.removeItem(CLAIM + id);
}
