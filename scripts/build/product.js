import { ensurePackages } from '../setup/packages.js';
import { ensureTools } from '../setup/tools.js';
import { buildWasm, WASM_TOOLS } from './engine.js';
import { buildLibrary, buildPoolWorker } from './library.js';
import { writeNotices } from './notices.js';

/** Installs what the build needs, and builds what web/lib imports from dist/. */
export async function buildEngine() {
  ensureTools(WASM_TOOLS);
  ensurePackages();
  buildWasm();
  await buildPoolWorker();
}

/** Builds all of dist/. */
export async function buildProduct() {
  await buildEngine();
  console.error('Building the library and the page');
  // These import npm packages or the engine, which a fresh clone did not have until just now.
  const { buildSingleFile, buildSite } = await import('./page.js');
  const { buildEmbed } = await import('./embed.js');
  const { buildManual } = await import('./manual.js');
  const { buildSchema } = await import('./schema.js');
  await buildLibrary();
  await buildSchema();
  await buildSite();
  await buildSingleFile();
  await buildEmbed();
  await buildManual();
  writeNotices();
}
