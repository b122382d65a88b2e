// What a code field needs to know of the text that it edits.

/** @import { Span } from '../../../lib/index.js' */

/**
 * A stretch of a line, coloured by the class `token-KIND`.
 * @typedef {Span & { kind: 'keyword' | 'option' | 'name' | 'number' | 'comment' | 'plain' }} Token
 */

/**
 * @typedef {object} Suggestions
 * @property {number} from Where in the line the word starts that they replace.
 * @property {{ label: string, detail: string, apply?: string, leadsOn?: boolean }[]} options After
 *   one that `leadsOn`, the next word is suggested at once.
 */

/** @typedef {Span & { severity: 'error' | 'warning', message: string }} Fault */

/**
 * @typedef {object} Contents
 * @property {string} text Its lines end in `\n` alone.
 * @property {Fault[]} faults
 */

/**
 * A text that lives in the scenario. The field only shows it, and keeps no history of its own.
 * @typedef {object} Source
 * @property {string} label
 * @property {string} placeholder
 * @property {{ readonly value: Contents }} contents A signal.
 * @property {(text: string) => void} write
 * @property {(line: string) => Token[]} tokens
 * @property {(before: string, asked: boolean) => Suggestions | null} [suggest]
 * @property {{ readonly value: Map<number, Record<string, string>> }} [lineAttributes] A signal,
 *   by line from 0.
 */

export {};
