// Small drawings for the tests.

const points = (xy) => xy.flatMap((value, i) => [i % 2 ? 20 : 10, value]);

export const outline = (layer, ...xy) =>
  [0, 'LWPOLYLINE', 8, layer, 90, xy.length / 2, 70, 1].concat(points(xy));
export const box = (layer, x0, y0, x1, y1) => outline(layer, x0, y0, x1, y0, x1, y1, x0, y1);
export const line = (layer, x0, y0, x1, y1) =>
  [0, 'LINE', 8, layer].concat([10, x0, 20, y0, 11, x1, 21, y1]);
const section = (name, groups) => [0, 'SECTION', 2, name, ...groups.flat(), 0, 'ENDSEC'];

export function dxf(entities, { units = 6, blocks = [] } = {}) {
  const header = section('HEADER', [9, '$INSUNITS', 70, units]);
  const body = [...section('BLOCKS', blocks), ...section('ENTITIES', entities)];
  return `${[...header, ...body, 0, 'EOF'].join('\n')}\n`;
}

export const ROOM = [
  box('jps-walkablearea', -4, -2, 4, 2),
  box('JPS-Exits', 3.2, -2, 4, 2),
  box('distributions', -4, -2, -2, 2),
];
export const count = (n) => [
  0,
  'MTEXT',
  8,
  'jps-parameters',
  10,
  -3,
  20,
  0,
  1,
  `number=${n}\\Pa=1`,
];
export const block = (...inside) => [0, 'BLOCK', 2, 'B', 10, 0, 20, 0, ...inside, 0, 'ENDBLK'];
export const insert = (layer) => [0, 'INSERT', 8, layer, 2, 'B', 10, 0, 20, -2, 50, 90];

export const RICH_DXF = dxf(
  [
    ...ROOM,
    count(7),
    insert('obstacles'),
    [0, 'CIRCLE', 8, 'obstacles', 10, 2, 20, 0, 40, 0.5],
    [0, 'POLYLINE', 8, 'obstacles', 0, 'VERTEX', 10, 1, 20, 1, 42, 0.5],
    [0, 'VERTEX', 10, 2, 20, 1.5, 0, 'SEQEND'],
  ],
  { blocks: block(...line('0', 0, 0, 2, 0)) },
);

export const WKT = `GEOMETRYCOLLECTION (
  GEOMETRYCOLLECTION (POLYGON ((0 0, 8 0, 8 4, 0 4, 0 0), (3 1, 3.1 1, 3.1 3, 3 3, 3 1))),
  GEOMETRYCOLLECTION (POLYGON ((7 0, 8 0, 8 4, 7 4, 7 0))),
  GEOMETRYCOLLECTION (POLYGON ((0 0, 2 0, 0 4, 0 0))))
`;
