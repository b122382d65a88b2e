// The element's attributes. A browser ignores one that is misspelt, so the element must speak up.

/** Those that embed.html takes from its query. */
export const SETTINGS = ['autoplay', 'loop', 'controls', 'seed', 'sliders', 'theme'];
const ATTRIBUTES = ['src', ...SETTINGS, 'page'];
/** HTML's own that are no property of an element, and the likes of `data-x` and `_ngcontent`. */
const STANDARD_OR_CUSTOM = /^(class|is|item.*|(export)?parts?|.*[^a-z].*)$/;

/**
 * @param {HTMLElement} host
 * @returns {string[]} A sentence for each that the element ignores.
 */
export function attributeNotes(host) {
  const own = new Set(ATTRIBUTES);
  for (const key in document.documentElement) own.add(key.toLowerCase());
  const notes = host
    .getAttributeNames()
    .filter((name) => !own.has(name))
    .filter(
      (name) => !STANDARD_OR_CUSTOM.test(name) || ATTRIBUTES.includes(name.replace(/[-_,]/g, '')),
    )
    .map((name) => unknownNote(name, ATTRIBUTES));
  const theme = host.getAttribute('theme');
  if (theme && !/^(light|dark|auto)$/i.test(theme))
    notes.push(unknownNote(theme, ['light', 'dark']));
  return notes;
}

/**
 * @param {string} word
 * @param {string[]} known
 */
export function unknownNote(word, known) {
  return `firedrill ignores "${word}", which is none of: ${known.join(', ')}.`;
}
