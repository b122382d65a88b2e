/**
 * @typedef {object} Progress
 * @property {number} done
 * @property {number} total
 * @property {number | null} secondsLeft At the pace so far; null until something is done.
 */

/** @typedef {{ signal?: AbortSignal, onProgress?: (progress: Progress) => void }} Control */

/**
 * Starts a clock for some work.
 * @param {number} total
 * @returns {(done: number) => Progress}
 */
export function trackProgress(total) {
  const start = performance.now();
  return (done) => {
    const seconds = (performance.now() - start) / 1000;
    return { done, total, secondsLeft: done > 0 ? (seconds / done) * (total - done) : null };
  };
}

/**
 * @param {number} seconds
 * @returns {string} Such as "3 min left".
 */
export function describeTimeLeft(seconds) {
  if (seconds <= 90) return `${Math.ceil(seconds)} s left`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} min left`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min left`;
}
