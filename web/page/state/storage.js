// The browser's storage, which may be full or off.

/**
 * Where storage is off, even reading `localStorage` throws.
 * @template T
 * @param {() => T} use
 */
export function attempt(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

/** @param {string} key */
export function readStored(key) {
  return attempt(() => localStorage.getItem(key));
}

/**
 * It fails in silence, so use it only for what may be lost.
 * @param {string} key
 * @param {string} text
 */
export function store(key, text) {
  attempt(() => localStorage.setItem(key, text));
}
