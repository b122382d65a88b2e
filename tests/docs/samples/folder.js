// Where a reader types the manual's commands.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/project.js';
import { BIN, scratchFolder } from '../../cli/command.js';
import { dxf, line, ROOM, WKT } from '../../drawings/samples.js';

/** What the manual takes the reader to have brought. */
const OWN_FILES = {
  'plan.dxf': dxf(ROOM),
  'floor.dxf': dxf([line('A-WALL', 0, 0, 8000, 0), line('A-COLS', 0, 0, 0, 4000)]),
  'floor.wkt': WKT,
  'old.json': Buffer.from('{ "title": "\x8akolka", "map": ["A.E"] }', 'latin1'),
  'building.map': Array(12)
    .fill(`[3 ${'1 '.repeat(12)}2]\n`)
    .join(''),
};

/** A folder with the package installed in it, and the `dist` of a built clone. */
export function readersFolder(t) {
  const folder = scratchFolder(t, OWN_FILES);
  mkdirSync(join(folder, 'node_modules', '.bin'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules', 'firedrill'));
  symlinkSync(BIN, join(folder, 'node_modules', '.bin', 'firedrill'));
  symlinkSync(join(ROOT, 'dist'), join(folder, 'dist'));
  return folder;
}

/** The project's files as they stand, with nothing built or installed. */
export function freshClone(t) {
  const folder = scratchFolder(t);
  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of execFileSync('git', list, { cwd: ROOT, encoding: 'utf8' }).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  return folder;
}
