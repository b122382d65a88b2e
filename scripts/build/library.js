// What web/lib needs from the build, and what is made of it: one ES module, and its types.

/** @import { Plugin } from 'esbuild' */

import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageProgram, run } from '../commands.js';
import { BUILD } from '../project.js';
import { bundle, writeFolder, writeOutput } from './output.js';

/** @type {Plugin} The pool posts the compiled module to each worker. */
const WITHOUT_WASM = {
  name: 'without-wasm',
  setup: (bundler) =>
    bundler.onLoad({ filter: /engine-wasm\.js$/ }, () => ({ contents: "export default ''" })),
};

/** Only the DOM's types declare these, and a project for Node must compile without those. */
const WASM_TYPES = `declare namespace WebAssembly {
    type Module = object;
    type Instance = { exports: object };
}
`;

/** The pool's worker as a string, so that it starts from any bundle and from the single file. */
export async function buildPoolWorker() {
  const [{ text }] = await bundle('web/lib/pool/worker.js', {
    format: 'iife',
    target: 'es2022',
    plugins: [WITHOUT_WASM],
  });
  writeOutput('pool-worker-source.js', `export default ${JSON.stringify(text)};\n`);
}

/** Writes dist/firedrill.js and dist/types. */
export async function buildLibrary() {
  const [{ contents }] = await bundle('web/lib/index.js', { format: 'esm' });
  writeOutput('firedrill.js', contents);
  writeFolder('types', declarations());
}

/** @returns {Map<string, string>} By their paths within web/lib. */
function declarations() {
  const scratch = mkdtempSync(join(BUILD, 'types-'));
  try {
    const project = 'scripts/build/tsconfig.types.json';
    run([packageProgram('tsc'), '--project', project, '--outDir', scratch], { quiet: true });
    const folder = join(scratch, 'web', 'lib');
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return new Map(
      names
        .filter((name) => name.endsWith('.d.ts'))
        .map((name) => {
          const text = readFileSync(join(folder, name), 'utf8');
          return [name, text.includes('WebAssembly.') ? text + WASM_TYPES : text];
        }),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
