// node tests/drawings/fuzz.js ROUNDS SEED: a mutated drawing must convert, or be refused in one line.

import { convertDrawing, DrawingError, readDrawing } from '../../web/lib/drawings/index.js';
import { loadEngine } from '../../web/lib/index.js';
import { RICH_DXF, WKT } from './samples.js';

const WORDS = `0 2 8 9 10 20 42 70 71 90 101 -1 1e9 1e308 1e-300 NaN __proto__ ( ) , EMPTY SECTION
  ENDSEC TABLES TABLE LAYER ENDTAB BLOCK ENDBLK INSERT POLYLINE VERTEX SEQEND ARC ELLIPSE SPLINE
  SOLID TEXT EOF MULTIPOLYGON LINESTRING`.split(/\s+/);

const [rounds = 10_000, seed = 1] = process.argv.slice(2).map(Number);
let state = seed;
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}

function mutate(text, separator) {
  const parts = text.split(separator);
  for (let n = below(3); n >= 0; n--) {
    const [at, from, length] = [below(parts.length), below(parts.length), 2 * (1 + below(4))];
    const kind = below(5);
    if (kind === 0) parts.splice(at, length);
    else if (kind === 1) parts.splice(at, 0, ...parts.slice(from, from + length));
    else if (kind === 2) parts[at] = `${below(400) / 10 - 20}`;
    else parts[at] = WORDS[below(WORDS.length)];
  }
  return parts.join(separator);
}

const engine = await loadEngine();
let converted = 0;
for (let round = 0; round < rounds; round++) {
  const text = round % 4 ? mutate(RICH_DXF, '\n') : mutate(WKT, ' ');
  try {
    JSON.parse(convertDrawing(readDrawing(text, engine), engine).text);
    converted++;
  } catch (error) {
    if (error instanceof DrawingError && !error.message.includes('\n')) continue;
    console.error(`Round ${round}: ${JSON.stringify(text)}`);
    throw error;
  }
}
console.log(`${converted} converted, ${rounds - converted} refused`);
