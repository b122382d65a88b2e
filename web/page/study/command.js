/**
 * A line for a POSIX shell.
 * @param {(string | number)[]} words After `firedrill`.
 */
export function commandLine(words) {
  return ['firedrill', ...words].map((word) => quoted(`${word}`)).join(' ');
}

/** @param {string} word */
function quoted(word) {
  return /^[\w.,:=/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

const LONGEST_STEM = 40;

/**
 * What to call a scenario's file.
 * @param {string} title
 * @param {string[]} [taken] Names, with or without `.json`.
 */
export function fileStem(title, taken = []) {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['drill'];
  const stem = [...words.join('-')].slice(0, LONGEST_STEM).join('');
  let name = stem;
  for (let copy = 2; taken.includes(name) || taken.includes(`${name}.json`); copy++)
    name = `${stem}-${copy}`;
  return name;
}
