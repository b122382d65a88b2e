const LONGEST = 60;

/**
 * A file's name without its extension, such as "class-3b".
 * @param {string} title
 */
export function fileStem(title) {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['drill'];
  return [...words.join('-')].slice(0, LONGEST).join('');
}
