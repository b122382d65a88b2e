// web/lib for those who do not take it from npm as it is: one ES module, and its types.

import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packageProgram, run } from '../commands.js';
import { BUILD, ROOT } from '../project.js';
import { writeOutput } from './output.js';

const ENTRY = join(ROOT, 'web', 'lib', 'index.js');

/** Writes dist/firedrill.js and dist/types. */
export async function buildLibrary() {
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
  });
  writeOutput('firedrill.js', outputFiles[0].contents);
  writeTypes();
}

function writeTypes() {
  const scratch = mkdtempSync(join(BUILD, 'types-'));
  try {
    const project = join(ROOT, 'scripts', 'build', 'tsconfig.types.json');
    run([packageProgram('tsc'), '--project', project, '--outDir', scratch], { quiet: true });
    const declarations = join(scratch, 'web', 'lib');
    for (const name of readdirSync(declarations, { recursive: true, encoding: 'utf8' })) {
      if (!name.endsWith('.d.ts')) continue;
      writeOutput(join('types', name), readFileSync(join(declarations, name)));
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
