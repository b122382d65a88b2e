// What firedrill needs of a browser. The page runs this as ES5, before its bundle.
// biome-ignore-all lint/suspicious/noVar: ES5 has only var.

/** @typedef {Record<string, () => unknown>} Needs A test for each, which may throw, by its name. */

export var ADVICE = 'It needs Chrome or Edge 111, Firefox 115, Safari 16.4, or a later one.';

/** A module whose one function has a local of the type v128. */
var SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 6, 1, 4, 1, 1, 123, 11,
];

/** @type {Needs} */
var ENGINE_NEEDS = {
  WebAssembly: () => WebAssembly.validate,
  'WebAssembly SIMD': () => WebAssembly.validate(new Uint8Array(SIMD_PROBE)),
  'compression streams': () => new DecompressionStream('deflate-raw'),
};

/**
 * @param {Needs} needs Besides the engine's.
 * @returns {string | undefined} What to tell the user, if this browser lacks any.
 */
export function whyUnsupported(needs) {
  var names = unmet(ENGINE_NEEDS).concat(unmet(needs)).join(', ');
  return names ? `firedrill cannot start: this browser lacks ${names}. ${ADVICE}` : undefined;
}

/** @param {Needs} needs */
function unmet(needs) {
  return Object.keys(needs).filter((name) => {
    try {
      return !needs[name]();
    } catch {
      return true;
    }
  });
}
