/**
 * A scenario from another version of the engine opens, but may not run as it did there.
 * @param {string} text
 * @param {string} version This engine's.
 * @returns {string | undefined} What to tell the user, if the text names another version.
 */
export function otherEngineNote(text, version) {
  try {
    const { engine } = JSON.parse(text);
    if (typeof engine !== 'string' || engine === version) return undefined;
    const maker = `firedrill ${engine.slice(0, 40)}`;
    return `This drill was made with ${maker}, and this is ${version}. Its results may differ.`;
  } catch {
    return undefined;
  }
}
