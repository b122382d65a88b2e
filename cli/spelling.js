/**
 * @param {string} typed
 * @param {string[]} names
 * @returns {string | undefined} The one that is a slip or two away.
 */
export function nearestName(typed, names) {
  const [nearest] = names
    .map((name) => ({ name, edits: editDistance(typed, name) }))
    .sort((a, b) => a.edits - b.edits);
  return nearest.edits <= Math.max(2, typed.length / 4) ? nearest.name : undefined;
}

/** Swapped neighbours are likelier than a wrong letter: "map32" is "map23", and not "map02". */
const SWAP = 0.9;

/**
 * Levenshtein's distance, with swaps.
 * @param {string} a
 * @param {string} b
 */
function editDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const [above, row] = [rows[i], [i + 1]];
    for (let j = 0; j < b.length; j++) {
      const changed = above[j] + (a[i] === b[j] ? 0 : 1);
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + SWAP : Infinity;
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, changed, swapped));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
