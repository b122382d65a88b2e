// The address that share links start with.

import { computed, signal } from '@preact/signals';
import { isPublicAddress, parsePageAddress } from '../../lib/page-address.js';
import { readStored, store } from './storage.js';

const STORAGE_KEY = 'firedrill.publicAddress';

/** Without the query, which may say how this visitor came. */
export const ownAddress = location.href.replace(/[?#].*/, '');
export const isPublished = isPublicAddress(ownAddress);

/** As it was typed in the share dialog, or else as the build has it. */
export const typedAddress = signal(readStored(STORAGE_KEY) || PUBLIC_ADDRESS);

/** Where other people can open the page, if that is known. */
export const publicAddress = computed(() => {
  if (isPublished) return ownAddress;
  const address = parsePageAddress(typedAddress.value);
  return address && isPublicAddress(address) ? address : undefined;
});

/** @param {string} text */
export function typeAddress(text) {
  typedAddress.value = text;
  store(STORAGE_KEY, text);
}
