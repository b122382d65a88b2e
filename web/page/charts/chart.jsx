/** @import { ChartSpec } from './drawing.js' */

import { useEffect, useRef, useState } from 'preact/hooks';
import { save } from '../bar/saving.js';
import { theme } from '../state/theme.js';

/**
 * A chart as wide as its parent, which saves as SVG and CSV. Plot is fetched for the first one.
 * It is drawn anew whenever it is rendered.
 * @param {ChartSpec} spec
 */
export function Chart(spec) {
  const { title, note, rows } = spec;
  const holder = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [drawing, setDrawing] = useState(
    /** @type {typeof import('./drawing.js') | null} */ (null),
  );
  const [width, setWidth] = useState(0);
  const [fault, setFault] = useState('');
  const shownTheme = theme.value;

  useEffect(() => {
    import('./drawing.js').then(setDrawing, () =>
      setFault('The charts could not be fetched. Check the connection and reload the page.'),
    );
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!drawing || !width || !holder.current) return;
    try {
      drawing.drawInto(holder.current, spec, width, shownTheme);
      setFault('');
    } catch (error) {
      holder.current.replaceChildren();
      setFault(`This chart could not be drawn: ${/** @type {Error} */ (error).message}`);
    }
  }, [drawing, spec, width, shownTheme]);

  const files = drawing && {
    svg: () => drawing.svgFile(spec, shownTheme),
    csv: () => drawing.csvFile(rows),
  };
  return (
    <figure class="chart">
      <figcaption>
        <span>{title}</span>
        {Object.entries(files ?? {}).map(([extension, make]) => (
          <button
            key={extension}
            type="button"
            class="button"
            aria-label={`Save as ${extension.toUpperCase()}: ${title}`}
            onClick={() => save(extension, make, title)}
          >
            {extension.toUpperCase()}
          </button>
        ))}
      </figcaption>
      <div ref={holder} class="chart-drawing" />
      {fault && <p class="field-error">{fault}</p>}
      {note && <p class="hint">{note}</p>}
    </figure>
  );
}
