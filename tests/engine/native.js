// Runs the programs of tests/native, which are built under the sanitizers.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Writes `texts` to files, and returns the lines that the program prints given `args(files)`. */
export function runNative(program, texts, args) {
  const folder = mkdtempSync(join(tmpdir(), 'firedrill-native-'));
  try {
    const files = texts.map((text, i) => {
      writeFileSync(join(folder, `${i}`), text);
      return join(folder, `${i}`);
    });
    const path = fileURLToPath(new URL(`../../build/native/${program}`, import.meta.url));
    const output = execFileSync(path, args(files), {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    return output.trimEnd().split('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
