// The pool's worker as a string, so that it starts from any bundle and from the single file.

import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../project.js';
import { writeOutput } from './output.js';

/** @type {import('esbuild').Plugin} The pool posts the compiled module to each worker. */
const withoutWasm = {
  name: 'without-wasm',
  setup: (bundler) =>
    bundler.onLoad({ filter: /engine-wasm\.js$/ }, () => ({ contents: "export default ''" })),
};

/** Writes dist/pool-worker-source.js, which web/lib imports. */
export async function buildPoolWorker() {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'web', 'lib', 'pool', 'worker.js')],
    absWorkingDir: ROOT,
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    plugins: [withoutWasm],
    write: false,
  });
  writeOutput('pool-worker-source.js', `export default ${JSON.stringify(outputFiles[0].text)};\n`);
}
