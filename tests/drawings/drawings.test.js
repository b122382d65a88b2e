import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { convertDrawing, readDrawing } from '../../web/lib/drawings/index.js';
import { loadEngine } from '../../web/lib/index.js';
import { firedrill } from '../cli/command.js';
import { block, box, count, dxf, insert, line, RICH_DXF, ROOM, WKT } from './samples.js';

const engine = await loadEngine();
const convert = (text, choices) => convertDrawing(readDrawing(text, engine), engine, choices);

function run(drawing) {
  const sim = engine.open(convert(drawing).text);
  while (sim.step() === 'running');
  const { status, evacuated } = sim.result();
  sim.close();
  return [status, evacuated];
}

test('a start area takes its count, or one person a square metre', () => {
  assert.deepEqual(run(RICH_DXF), ['evacuated', 7]);
  assert.deepEqual(run(dxf(ROOM)), ['evacuated', 8]);
  assert.deepEqual(run(WKT), ['evacuated', 4]);
  assert.match(convert(dxf(ROOM)).notes[0], /\(-4, -2\).* no count/);
});

test('units are honoured', () => {
  const metres = convert(dxf([box('walkablearea', -4, -2, 4, 2)])).text;
  const large = [box('walkablearea', -4000, -2000, 4000, 2000)];
  assert.equal(convert(dxf(large, { units: 4 })).text, metres);
  assert.equal(convert(dxf(large), { units: 'mm' }).text, metres);
  assert.throws(() => convert(dxf(large)), /8000 by 4000 m.*4 million cells/);
});

test('a wall of no thickness holds at any slant', () => {
  for (let slant = -1.8; slant < 2; slant += 0.2) {
    const wall = line('obstacles', slant, -2, -slant, 2);
    assert.deepEqual(run(dxf([...ROOM, count(3), wall])), ['trapped', 0]);
  }
});

test('doors that lose width are reported with their place', () => {
  const notes = (from, to) => {
    const walls = [line('obstacles', 0, -2, 0, from), line('obstacles', 0, to, 0, 2)];
    return convert(dxf([...ROOM, count(3), ...walls])).notes.join();
  };
  assert.match(notes(-0.19, 0.19), /closes the door of 0.38 m at \(0, 0\)/);
  assert.match(notes(-0.5, 0.5), /narrows the door of 1.00 m at \(0, 0\).* to 0.80 m/);
  assert.equal(notes(-0.4, 0.4), '');
});

test('a plan without exits or people converts, from the layers that are named', () => {
  const input = dxf([box('Zdi', 0, 0, 4, 4), box('Sheet', -50, -50, 50, 50)]);
  const unnamed = firedrill(['convert', '-'], { input });
  assert.equal(unnamed.status, 2);
  assert.match(unnamed.stderr, /--walls.*"Zdi", "Sheet"/);
  const { status, stdout, stderr } = firedrill(['convert', '-', '--walls', 'zdi'], { input });
  assert.equal(status, 0);
  assert.equal(JSON.parse(stdout).map.length, 12);
  assert.match(stderr, /no people yet.*\n.*no exit yet/);
});

test('malformed drawings are refused by their cause', () => {
  for (const [text, cause] of [
    [RICH_DXF.slice(0, -20), /cut short/],
    [RICH_DXF.replace('SEQEND', 'LINE'), /no SEQEND/],
    [RICH_DXF.replace('3.2', '3,2'), /"3,2" is not a number/],
    [dxf([insert('a')], { blocks: block(...insert('a')) }), /contains itself/],
    ['POLYGON ((0 0, 4 0, 4 4, 0 4))', /does not end there/],
    ['GEOMETRYCOLLECTION ('.repeat(40), /nested over 32/],
  ]) {
    assert.throws(() => convert(text), cause);
  }
});

test('a block is drawn whatever its head holds, and the parser prints nothing', (t) => {
  const printed = t.mock.method(process.stderr, 'write');
  for (const [from, to] of [
    ['BLOCK\n2\nB\n', 'BLOCK\n2\nB\n2\n\n'],
    ['BLOCK\n2\nB\n', 'BLOCK\n8\nEOF\n2\nB\n'],
    ['\n2\nB\n', '\n2\nEOF\n'],
  ]) {
    assert.equal(convert(RICH_DXF.replaceAll(from, to)).text, convert(RICH_DXF).text);
  }
  assert.equal(printed.mock.callCount(), 0);
});

test('mutated drawings convert or are refused', () => {
  const bin = fileURLToPath(new URL('fuzz.js', import.meta.url));
  const { status, stdout, stderr } = firedrill(['400', '1'], { bin, timeout: 120_000 });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
  assert.match(stdout, /^[1-9]\d* converted, [1-9]\d* refused/);
});
