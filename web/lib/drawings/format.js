// Apart from the rest, so that telling a drawing from a scenario loads no parser.

/**
 * @param {string} text
 * @returns {'dxf' | 'wkt' | 'binary' | undefined}
 */
export function drawingFormat(text) {
  const start = text.slice(0, 4096).trimStart();
  if (/^(AutoCAD Binary DXF|AC10\d\d\0)/.test(start)) return 'binary';
  if (/^(999|0)\s/.test(start) && /^[ \t]*0\s+SECTION\s/im.test(start)) return 'dxf';
  const wkt = /^(SRID=\d+;\s*)?(GEOMETRYCOLLECTION|(MULTI)?(POLYGON|LINESTRING))[\sZM]*(\(|EMPTY)/i;
  return wkt.test(start) ? 'wkt' : undefined;
}
