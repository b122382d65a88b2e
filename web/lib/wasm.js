// The boundary: compiles the module, and moves text and arrays in and out of its memory.

import packedWasm from '../../dist/engine-wasm.js';

/**
 * The functions of src/drill.h.
 * @typedef {Record<string, (...args: number[]) => number>} Exports
 */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;

// The module travels inside the script, gzipped and in base64. That one way of loading serves
// Node, bundlers, workers and file: pages, and costs no more on the wire than a .wasm file.
async function compile() {
  const text = atob(packedWasm);
  const gzipped = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) gzipped[i] = text.charCodeAt(i);
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream('gzip'));
  // A Response would read this in one line, but makes Node load its HTTP client at every start.
  const reader = stream.getReader();
  const chunks = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
  }
  return WebAssembly.compile(await new Blob(chunks).arrayBuffer());
}

export function compiledModule() {
  compiled ??= compile();
  return compiled;
}

/** One instance of the module, with a memory of its own. */
export class Wasm {
  #memory;

  /** @param {WebAssembly.Module | Promise<WebAssembly.Module>} [module] */
  static async instantiate(module = compiledModule()) {
    const env = { emscripten_notify_memory_growth() {} };
    return new Wasm(await WebAssembly.instantiate(await module, { env }));
  }

  /** @param {WebAssembly.Instance} instance */
  constructor({ exports }) {
    this.#memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    this.call = /** @type {Exports} */ (exports);
    this.call._initialize();
  }

  /** Growing the memory detaches this buffer, so take views on it only when they are used. */
  get buffer() {
    return this.#memory.buffer;
  }

  /**
   * Lends the engine a zero-terminated copy of some bytes for the length of one call.
   * @template T
   * @param {Uint8Array} bytes
   * @param {(pointer: number) => T} use
   * @returns {T}
   */
  withBytes(bytes, use) {
    const pointer = allocated(this.call.malloc(bytes.length + 1));
    try {
      const copy = new Uint8Array(this.buffer, pointer, bytes.length + 1);
      copy.set(bytes);
      copy[bytes.length] = 0;
      return use(pointer);
    } finally {
      this.call.free(pointer);
    }
  }

  /**
   * @template T
   * @param {Iterable<number>} numbers
   * @param {(pointer: number) => T} use Is given them as doubles.
   */
  withNumbers(numbers, use) {
    return this.withBytes(new Uint8Array(Float64Array.from(numbers).buffer), use);
  }

  /**
   * Copies the bytes that the engine returned, and frees them.
   * @param {number} pointer
   * @param {number} length
   */
  takeBytes(pointer, length) {
    const bytes = this.buffer.slice(allocated(pointer), pointer + length);
    this.call.free(pointer);
    return bytes;
  }

  /**
   * Parses a JSON text that the engine returned, and frees it.
   * @param {number} pointer
   * @returns {any}
   */
  takeJson(pointer) {
    const bytes = new Uint8Array(this.buffer, allocated(pointer));
    const text = new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    this.call.free(pointer);
    return JSON.parse(text);
  }
}

/** The engine's memory is full. It stays usable for smaller work. */
export class OutOfMemoryError extends Error {
  constructor() {
    super('The engine ran out of memory. Use a smaller map, fewer people or fewer runs at a time.');
    this.name = 'OutOfMemoryError';
  }
}

/**
 * The engine returns a null pointer for one reason only.
 * @param {number} pointer
 * @returns {number}
 */
export function allocated(pointer) {
  if (pointer === 0) throw new OutOfMemoryError();
  return pointer;
}
