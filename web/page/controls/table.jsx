/** @import { ComponentChildren } from 'preact' */

/**
 * The first cell of a row names it. Without rows there is no table.
 * @param {{ title: string, columns: string[], rows: ComponentChildren[][], kind?: string }} props
 */
export function Table({ title, columns, rows, kind = '' }) {
  if (rows.length === 0) return null;
  return (
    <table class={`table ${kind}`}>
      <caption class="heading">{title}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
