// HTML and SVG as text. Whatever is put into a template is escaped, unless a template made it.

/** @import { Table } from '../results/tables.js' */

import { escapeHtml } from '../escape-html.js';

export class Markup {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** @typedef {Markup | string | number | false | null | undefined} Piece */

/**
 * @param {TemplateStringsArray} strings
 * @param {...(Piece | Piece[])} values
 */
export function html(strings, ...values) {
  const filled = values.map((value, i) => [value].flat().map(asText).join('') + strings[i + 1]);
  return new Markup(strings[0] + filled.join(''));
}

/** @param {Piece} piece */
function asText(piece) {
  if (piece instanceof Markup) return piece.text;
  if (typeof piece === 'number') return `${Number(piece.toFixed(3))}`;
  return escapeHtml(piece || '');
}

/**
 * @param {string[]} heads
 * @param {Piece[][]} rows
 * @param {number} [wordColumns] How many columns hold words. The rest are figures, set right.
 */
export function table(heads, rows, wordColumns = heads.length) {
  if (rows.length === 0) return html``;
  /** @param {number} column */
  const kind = (column) => (column < wordColumns ? 'words' : 'figure');
  const top = heads.map((head, i) => html`<th scope="col" class="${kind(i)}">${head}</th>`);
  const body = rows.map(
    (row) => html`<tr>${row.map((cell, i) => html`<td class="${kind(i)}">${cell}</td>`)}</tr>\n`,
  );
  return html`<table><thead><tr>${top}</tr></thead><tbody>${body}</tbody></table>`;
}

/**
 * @param {Table} figures
 * @param {(name: string, row: number) => Piece} [label] Ties a row to its mark on the plan.
 */
export function figureTable({ columns, rows }, label = (name) => name) {
  const labelled = rows.map(([name, ...cells], at) => [label(name, at), ...cells]);
  return table(columns, labelled, 1);
}
