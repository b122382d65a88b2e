// The files of the drafts' pictures. They are too large for localStorage, so IndexedDB has them.

import { listDrafts } from '../state/draft-store.js';

const DATABASE = 'firedrill';
const FILES = 'pictures';

/**
 * @param {string} id
 * @param {File} file
 */
export async function storePicture(id, file) {
  // As bytes, since a private window of Safari stores no files.
  const record = { name: file.name, type: file.type, bytes: await file.arrayBuffer() };
  await transact('readwrite', (files) => files.put(record, id));
}

/**
 * @param {string} id
 * @returns {Promise<File>}
 */
export async function storedPicture(id) {
  const { name, type, bytes } = await transact('readonly', (files) => files.get(id));
  return new File([bytes], name, { type });
}

/** @param {string} id Copies of a draft share its picture, which goes with the last of them. */
export async function forgetUnusedPicture(id) {
  if (listDrafts().some(({ picture }) => picture?.id === id)) return;
  // A file that stays costs room, and nothing else.
  await transact('readwrite', (files) => files.delete(id)).catch(() => {});
}

/**
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<any>} The request's result, once it is safely written.
 */
function transact(mode, ask) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE);
    opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(FILES, mode);
      const request = ask(transaction.objectStore(FILES));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
