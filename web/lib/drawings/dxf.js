/** @import { Drawing, Drawn, DrawnPoint } from './drawing.js' */

import DxfParser from 'dxf-parser';
import { ellipse, polyline } from './curves.js';
import { DrawingError, quoted, workLimit } from './drawing.js';
import { sanitiseDxf } from './dxf-sanitise.js';

/** Metres in a unit, by the value of $INSUNITS. */
const UNIT_METRES = new Map([
  [1, 0.0254],
  [2, 0.3048],
  [4, 0.001],
  [5, 0.01],
  [6, 1],
  [7, 1000],
  [10, 0.9144],
  [14, 0.1],
  [21, 1200 / 3937],
]);
const DEEPEST_BLOCK = 32;
const MAX_POINTS = 500_000;

/** @typedef {Record<string, any>} Entity Its fields depend on its type. */
/** @typedef {(point: DrawnPoint) => DrawnPoint} Placement */

/**
 * @param {string} text
 * @returns {Drawing}
 */
export function readDxf(text) {
  const dxf = parse(sanitiseDxf(text));
  const unitMetres = UNIT_METRES.get(Number(dxf.header?.$INSUNITS));
  /** @type {Drawing} */
  const drawing = { shapes: [], labels: [], unitMetres };
  const layers = Object.values(dxf.tables?.layer?.layers ?? {});
  const hidden = new Set(layers.filter((l) => l.visible === false || l.frozen).map((l) => l.name));
  const spend = workLimit(
    MAX_POINTS,
    'the drawing has over 500,000 points. Export only the layers of the plan.',
  );

  /** @type {(entities: Entity[], place: Placement, inherited: string, depth: number) => void} */
  const add = (entities, place, inherited, depth) => {
    if (depth > DEEPEST_BLOCK) throw new DrawingError('a block of the drawing contains itself.');
    for (const entity of entities) {
      spend(1);
      const layer = entity.layer && entity.layer !== '0' ? entity.layer : inherited;
      if (entity.inPaperSpace || entity.visible === false) continue;
      if (hidden.has(layer.toUpperCase())) continue;
      /** @type {Placement} */
      const placed = isMirrored(entity) ? ([x, y]) => place([-x, y]) : place;
      if (entity.type === 'INSERT') {
        const block = dxf.blocks?.[entity.name];
        for (const inner of placements(entity, point(block?.position))) {
          spend(1);
          add(block?.entities ?? [], (p) => placed(inner(p)), layer, depth + 1);
        }
      } else if (typeof entity.text === 'string') {
        const at = placed(point(entity.position ?? entity.startPoint));
        drawing.labels.push({ layer, at, text: entity.text });
      } else {
        const points = outline(entity).map(placed);
        spend(points.length);
        if (points.length > 1) drawing.shapes.push(shape(layer, points));
      }
    }
  };
  add(dxf.entities ?? [], (p) => p, '0', 0);
  return drawing;
}

/** @param {string} text */
function parse(text) {
  try {
    // The package's types describe its module as CommonJS with a default member.
    const dxf = new /** @type {any} */ (DxfParser)().parseSync(text);
    return /** @type {import('dxf-parser').IDxf} */ (dxf);
  } catch (error) {
    throw new DrawingError(`the DXF is damaged: ${quoted(/** @type {Error} */ (error).message)}.`);
  }
}

/** @type {(layer: string, points: DrawnPoint[]) => Drawing['shapes'][0]} */
function shape(layer, points) {
  const [first, last] = [points[0], points[points.length - 1]];
  const closed = points.length > 3 && Math.hypot(first[0] - last[0], first[1] - last[1]) < 1e-6;
  return { layer, closed, rings: [closed ? [...points.slice(0, -1), first] : points] };
}

/** @type {(vertex?: { x: Drawn, y: Drawn }) => DrawnPoint} */
const point = (vertex) => [vertex?.x ?? 0, vertex?.y ?? 0];

/**
 * CAD programs mirror a flat entity by turning its plane over.
 * @param {Entity} entity
 */
const isMirrored = (entity) =>
  !['LINE', 'SPLINE'].includes(entity.type) &&
  (entity.extrusionDirectionZ ?? entity.extrusionDirection?.z) < 0;

/**
 * @param {Entity} entity
 * @returns {DrawnPoint[]}
 */
function outline(entity) {
  const { type, radius, startAngle = 0, endAngle = 0 } = entity;
  const centre = point(entity.center);
  if (type === 'CIRCLE' || type === 'ARC') {
    return ellipse(centre, [radius, 0], 1, startAngle, endAngle);
  }
  if (type === 'ELLIPSE') {
    return ellipse(centre, point(entity.majorAxisEndPoint), entity.axisRatio, startAngle, endAngle);
  }
  if (type === 'SOLID') {
    return polyline([0, 1, 3, 2].map((i) => entity.points?.[i]).filter(Boolean), true);
  }
  if (entity.isPolyfaceMesh || entity.is3dPolygonMesh) return [];
  const vertices = entity.vertices ?? entity.fitPoints ?? entity.controlPoints ?? [];
  return polyline(vertices, Boolean(entity.shape ?? entity.closed));
}

/**
 * @param {Entity} insert
 * @param {DrawnPoint} base The block's own origin.
 * @returns {Generator<Placement>} One for each copy of the block.
 */
function* placements(insert, base) {
  const { xScale = 1, yScale = 1, rotation = 0, columnSpacing = 0, rowSpacing = 0 } = insert;
  const [left, bottom] = point(insert.position);
  const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
  for (let row = 0; row < Math.max(1, insert.rowCount ?? 1); row++) {
    for (let column = 0; column < Math.max(1, insert.columnCount ?? 1); column++) {
      yield ([x, y]) => {
        const u = (x - base[0]) * xScale + column * columnSpacing;
        const v = (y - base[1]) * yScale + row * rowSpacing;
        return [left + u * cos - v * sin, bottom + u * sin + v * cos];
      };
    }
  }
}
