import { getSystemErrorMap } from 'node:util';

export const EXIT = Object.freeze({
  done: 0,
  fault: 1,
  badInput: 2,
  leftInside: 3,
  interrupted: 130,
});

/** Something that the user can mend. Its message is all that they see. */
export class InputError extends Error {}

/**
 * Words the system's refusal for the user. Any other error is returned as it is.
 * @param {unknown} error
 * @param {string} attempt Such as "Cannot read room.json".
 */
export function asInputError(error, attempt) {
  const reason = systemReason(error);
  return reason ? new InputError(`${attempt}: ${reason}.`) : error;
}

/**
 * @param {unknown} error
 * @returns {string | undefined} Such as "permission denied", if a system call failed.
 */
export function systemReason(error) {
  const { errno = 0 } = /** @type {NodeJS.ErrnoException} */ (error);
  return getSystemErrorMap().get(errno)?.[1];
}
