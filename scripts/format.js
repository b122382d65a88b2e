// npm run format                   lays out all the code
// npm run format -- src web/lib    only that in some folders or files

import { main, packageProgram, run } from './commands.js';
import { cFiles, isWithin } from './project.js';
import { ensurePackages } from './setup/packages.js';
import { ensureTools } from './setup/tools.js';

await main(() => {
  ensureTools(['clang-format']);
  ensurePackages();

  const paths = process.argv.slice(2);
  const chosen = cFiles().filter(
    (file) => paths.length === 0 || paths.some((path) => isWithin(file, path)),
  );
  if (chosen.length > 0) run(['clang-format', '-i', ...chosen]);
  // Unlike `biome format`, this also sorts the imports.
  const biome = [packageProgram('biome'), 'check', '--write', '--linter-enabled=false'];
  run([...biome, '--no-errors-on-unmatched', ...paths]);
});
