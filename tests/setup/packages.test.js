import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { missingPackages } from '../../scripts/setup/packages.js';
import { ROOT, scratchFolder } from '../cli/command.js';

test('a package is missing if it is absent, or not at its locked version', (t) => {
  const packages = {
    '': { dependencies: { fresh: '^2' }, devDependencies: { stale: '^2', absent: '^2' } },
    'node_modules/fresh': { version: '2.1.0' },
    'node_modules/stale': { version: '2.1.0' },
    'node_modules/absent': { version: '2.1.0' },
  };
  const root = scratchFolder(t, { 'package-lock.json': JSON.stringify({ packages }) });
  for (const [name, version] of Object.entries({ fresh: '2.1.0', stale: '2.0.0' })) {
    mkdirSync(join(root, 'node_modules', name), { recursive: true });
    writeFileSync(join(root, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
  }
  assert.deepEqual(missingPackages(root), ['stale', 'absent']);
});

test('the lock file ties no package to a registry', () => {
  assert.doesNotMatch(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'), /"resolved"/);
});
