/** @import { Drawing, DrawnPoint } from './drawing.js' */

import * as terraformer from '@terraformer/wkt';
import { DrawingError, workLimit } from './drawing.js';

// Node gets the package's CommonJS build, and the bundler its module.
const { wktToGeoJSON } = /** @type {typeof terraformer} */ (
  Reflect.get(terraformer, 'default') ?? terraformer
);

/** The order in which JuPedSim's converter nests its collections. */
const NESTED_LAYERS = ['walkablearea', 'exits', 'distributions', 'waypoints', 'journeys'];
const DEEPEST = 32;
/** The parser slows sharply on a long ring. */
const MAX_WKT_POINTS = 20_000;

/**
 * @param {string} text
 * @returns {Drawing}
 */
export function readWkt(text) {
  const root = /** @type {GeoJSON.Geometry} */ (parse(text));
  /** @type {Drawing} */
  const drawing = { shapes: [], labels: [], unitMetres: 1 };

  /** @type {(geometry: GeoJSON.Geometry, layer: string) => void} */
  const add = (geometry, layer) => {
    /** @type {(lines: number[][][], closed: boolean) => void} */
    const push = (lines, closed) => {
      const rings = lines.map((line) => line.map(([x, y]) => /** @type {DrawnPoint} */ ([x, y])));
      if (!rings[0]?.length) return;
      const open = closed && rings.find((ring) => `${ring[0]}` !== `${ring.at(-1)}`);
      if (open) throw new DrawingError(`the ring that starts at (${open[0]}) does not end there.`);
      const isWall = !closed && layer === 'walkablearea';
      drawing.shapes.push({ layer: isWall ? 'obstacles' : layer, rings, closed });
    };
    if (geometry.type === 'GeometryCollection') for (const g of geometry.geometries) add(g, layer);
    if (geometry.type === 'Polygon') push(geometry.coordinates, true);
    if (geometry.type === 'MultiPolygon') for (const p of geometry.coordinates) push(p, true);
    if (geometry.type === 'LineString') push([geometry.coordinates], false);
    if (geometry.type === 'MultiLineString') for (const l of geometry.coordinates) push([l], false);
  };

  const parts = root.type === 'GeometryCollection' ? root.geometries : [root];
  const isNested = parts.slice(1).some(({ type }) => type === 'GeometryCollection');
  for (const [i, part] of parts.entries()) add(part, NESTED_LAYERS[isNested ? Math.min(i, 4) : 0]);
  return drawing;
}

/** @param {string} text */
function parse(text) {
  const spend = workLimit(MAX_WKT_POINTS, 'the WKT has over 20,000 points. Simplify its outlines.');
  let depth = 0;
  for (const [mark] of text.matchAll(/[(),]/g)) {
    if (mark === ',') spend(1);
    else depth += mark === '(' ? 1 : -1;
    if (depth > DEEPEST) throw new DrawingError(`the WKT is nested over ${DEEPEST} deep.`);
  }
  if (depth > 0) throw new DrawingError('the WKT lacks a closing bracket. Is the file cut short?');
  try {
    return wktToGeoJSON(
      text
        .toUpperCase()
        .replace(/SRID=\d+;/, '')
        .trimEnd(),
    );
  } catch (error) {
    const line = `${error}`.match(/on line (\d+)/)?.[1];
    throw new DrawingError(
      `the WKT cannot be read${line ? ` on line ${line}` : ''}. ` +
        'Write one geometry, such as POLYGON ((0 0, 4.5 0, 4.5 3, 0 0)).',
    );
  }
}
