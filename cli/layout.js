// Lays text out for a person at a terminal.

const LINE_WIDTH = 80;

/**
 * Aligns the first column to the left, and the others to the right.
 * @param {string[][]} rows
 */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map(([label, ...cells]) =>
    [label.padEnd(widths[0]), ...cells.map((cell, i) => cell.padStart(widths[i + 1]))].join('  '),
  );
}

/**
 * @param {string} text
 * @param {string} indent
 * @returns {string[]} Lines, broken between words.
 */
export function wrap(text, indent) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer;
    else lines.push(indent + word);
  }
  return lines;
}
