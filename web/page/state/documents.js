// The ways in which a scenario gets on screen: a link, a file, an example, a draft or a blank plan.
// None of them writes a draft; only an edit does.

/** @import { Draft } from './draft-store.js' */

import { builtInDrill } from 'firedrill:examples';
import { drawingFormat } from '../../lib/drawings/format.js';
import { isLink, LinkError, readLink } from '../../lib/links.js';
import {
  decodeText,
  encodingDoubt,
  otherEngineNote,
  unwrapScenario,
} from '../../lib/scenario-file.js';
import { formatScenario } from '../../lib/scenario-text.js';
import { listDrafts, readDraft } from './draft-store.js';
import { recoverDraft, switchDraft } from './drafts.js';
import { engine } from './engine.js';
import { onNavigation, rememberInTab, shownInTab } from './history-state.js';
import { notice, showError, showWarning } from './notices.js';
import { openScenario } from './run.js';
import { underlay } from './underlay.js';

const BLANK_PLAN = { width: 32, height: 20 };

/** Opens what the address asks for, now and whenever it changes. */
export async function followAddress() {
  onNavigation(() => (isLink(location.hash) ? openAddress() : resume()));
  if (!isLink(location.hash)) return resume();
  if (await openAddress()) return;
  const fault = notice.value?.message;
  resume();
  showError(`${fault} What you see here is another drill.`);
}

/**
 * Opens an example, or any other text that is not yet a draft.
 * @param {string} text
 * @param {string} [file] The name of the file that it came from.
 */
export function openText(text, file) {
  show(text, undefined, file);
  rememberInTab({ text, file });
}

/** @param {Draft} draft */
export function openDraft(draft) {
  show(draft.text, draft);
  rememberInTab({ draftId: draft.id });
}

/** An empty room with a way out. */
export function openBlankPlan() {
  const { width, height } = BLANK_PLAN;
  const map = Array.from({ length: height }, (_, row) => {
    if (row === 0 || row === height - 1) return '#'.repeat(width);
    const isDoor = row === height / 2 - 1 || row === height / 2;
    return `#${'.'.repeat(width - 2)}${isDoor ? 'E' : '#'}`;
  });
  openText(engine.convert(JSON.stringify({ map })));
}

/**
 * A scenario with faults opens, to be mended. Anything else leaves the page as it was.
 * @param {File} file
 */
export async function openFile(file) {
  const { textBytes } = engine.limits;
  try {
    if (/^image\/(?!.*(dxf|dwg))/.test(file.type)) {
      const tracing = await underlay.fetch();
      return tracing ? await tracing.openPicture(file) : showError(underlay.fault.value);
    }
    // Enough to be over the limit even in UTF-16, so that the engine refuses what we cut short.
    const bytes = new Uint8Array(await file.slice(0, 2 * (textBytes + 2)).arrayBuffer());
    const content = decodeText(bytes);
    if (drawingFormat(content)) {
      const { openDrawing } = await import('../bar/drawing-dialog.jsx');
      return openDrawing(content, (text) => openText(text, file.name));
    }
    const text = await unwrapScenario(content, textBytes);
    const { grid, errors } = engine.check(text);
    const isMendable = grid || (/^\s*\{/.test(text) && text.length <= textBytes);
    if (!isMendable && errors.length > 0) throw new Error(errors[0].message);
    openText(isLink(content) ? prettyPrinted(text) : text, file.name);
    noteOtherEngine(text);
    noteEncoding(file.name, bytes);
  } catch (error) {
    showError(`${file.name} was not opened: ${/** @type {Error} */ (error).message}`);
  }
}

/** @returns {Promise<boolean>} Whether the link in the address could be read. */
async function openAddress() {
  const { hash } = location;
  try {
    const json = await readLink(hash, engine.limits.textBytes);
    if (hash !== location.hash) return true;
    show(prettyPrinted(json));
    noteOtherEngine(json);
    return true;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    showError(error.message);
    return false;
  }
}

/** Shows what this tab had; else what this file was saved with; else the latest work. */
function resume() {
  const { draftId, unstored, text, file } = shownInTab();
  const own = unstored ? recoverDraft(unstored) : draftId && readDraft(draftId);
  if (own) return show(own.text, own);
  const given =
    text ?? JSON.parse(document.getElementById('saved-scenario')?.textContent ?? 'null');
  if (typeof given === 'string') return show(given, undefined, file);
  const [latest] = listDrafts();
  show(latest?.text ?? builtInDrill, latest);
  if (!isLink(location.hash))
    rememberInTab(latest ? { draftId: latest.id } : { text: builtInDrill });
}

/**
 * @param {string} text
 * @param {Draft} [draft]
 * @param {string} [file]
 */
function show(text, draft, file) {
  notice.value = null;
  switchDraft(draft, file);
  openScenario(text);
}

/**
 * A link's JSON is one line, which nobody could edit as text.
 * @param {string} json
 */
function prettyPrinted(json) {
  // The engine reads it only if it is an object, and is not nested past the limit.
  return engine.check(json).scenario ? formatScenario(JSON.parse(json)) : json;
}

/** @param {string} text */
function noteOtherEngine(text) {
  const message = otherEngineNote(text, engine.version);
  if (message) showWarning(message);
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function noteEncoding(name, bytes) {
  const doubt = encodingDoubt(bytes);
  if (!doubt) return;
  const message = `${name}: ${doubt} If that looks wrong, save the file as UTF-8 and open it again.`;
  showWarning(message);
}
