// dxf-parser trusts its input: it loops for ever on a POLYLINE with no SEQEND or a vertex with no y,
// believes any vertex count, and prints about codes that it does not know. So it gets only the
// records and the codes that we use, in good order.

import { DrawingError, quoted } from './drawing.js';

/** @typedef {{ type: string, line: number, groups: [number, string][] }} DxfRecord */

const FRAME = /^(SECTION|ENDSEC|TABLE|ENDTAB|LAYER|BLOCK|ENDBLK|EOF)$/;
const ENTITY = /^(LINE|(LW)?POLYLINE|VERTEX|SEQEND|CIRCLE|ARC|ELLIPSE|SPLINE|SOLID|INSERT|M?TEXT)$/;
const TEXT_CODES = new Set([1, 2, 3, 8, 9]);
const NUMBER_CODES = new Set([
  10, 11, 12, 13, 20, 21, 22, 23, 40, 41, 42, 44, 45, 50, 51, 60, 62, 67, 70, 71, 210, 220, 230,
]);

/**
 * @param {string} text
 * @returns {string}
 */
export function sanitiseDxf(text) {
  const kept = [];
  let inPolyline = false;
  for (const record of records(text)) {
    const { type, line, groups } = record;
    if (!FRAME.test(type) && !ENTITY.test(type)) continue;
    if (inPolyline && type !== 'VERTEX' && type !== 'SEQEND') {
      throw new DrawingError(`line ${line}: the POLYLINE before this has no SEQEND.`);
    }
    const name = groups.find(([code]) => code === 2)?.[1];
    if ((type === 'BLOCK' && !name) || (type === 'SECTION' && groups[0]?.[0] !== 2)) {
      throw new DrawingError(`line ${line}: this ${type} has no name.`);
    }
    inPolyline = type === 'POLYLINE' || (inPolyline && type === 'VERTEX');
    groups.forEach(([code], i) => {
      if (code >= 10 && code <= 13 && groups[i + 1]?.[0] !== code + 10) {
        throw new DrawingError(`line ${line}: a point of this ${type} has no y.`);
      }
    });
    kept.push(0, type);
    for (const group of safeGroups(record, name)) kept.push(...group);
  }
  return kept.join('\n');
}

/**
 * @param {DxfRecord} record
 * @param {string} [name]
 */
function safeGroups({ type, groups }, name) {
  if (type === 'LWPOLYLINE') return countedVertices(groups);
  if (type !== 'BLOCK' && type !== 'INSERT') return groups;
  // The parser takes the last of a block's names, and any "EOF" in its head for the end of the file.
  const numbers = groups.filter(([code]) => NUMBER_CODES.has(code));
  const layer = groups.filter(([code]) => code === 8 && type === 'INSERT');
  return [[2, `BLOCK ${name}`], ...layer, ...numbers];
}

/** @param {DxfRecord['groups']} groups */
function countedVertices(groups) {
  const vertices = groups.filter(([code]) => [10, 20, 42].includes(code));
  const count = vertices.filter(([code]) => code === 10).length;
  const others = groups.filter(([code]) => [8, 60, 67, 70, 230].includes(code));
  return [...others, [90, count], ...vertices];
}

/** @type {(text: string) => Generator<DxfRecord, void, void>} */
function* records(text) {
  const lines = text.trimEnd().split(/\r\n|\r|\n/);
  /** @type {DxfRecord | undefined} */
  let record;
  let isEmbedded = false;
  for (let i = 0; i + 1 < lines.length; i++) {
    const codeText = lines[i].trim();
    if (codeText === '') continue;
    if (!/^-?\d+$/.test(codeText)) {
      throw new DrawingError(`line ${i + 1}: ${quoted(codeText)} is not a DXF group code.`);
    }
    const code = Number(codeText);
    const value = lines[++i].trim();
    if (code === 0) {
      if (record) yield record;
      record = { type: value.toUpperCase(), line: i + 1, groups: [] };
      isEmbedded = false;
      if (record.type === 'EOF') return yield record;
    }
    isEmbedded ||= code === 101;
    if (isEmbedded || !(NUMBER_CODES.has(code) || TEXT_CODES.has(code))) continue;
    if (NUMBER_CODES.has(code) && (value === '' || !Number.isFinite(Number(value)))) {
      throw new DrawingError(`line ${i + 1}: ${quoted(value)} is not a number, such as 2.5.`);
    }
    const isName = code === 9 || code === 2;
    record?.groups.push([code, isName ? value.toUpperCase() : value]);
  }
  throw new DrawingError('the DXF ends before its EOF. Is the file cut short?');
}
