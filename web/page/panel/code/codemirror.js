// All that needs CodeMirror. It is fetched on first use.

/** @import { Completion } from '@codemirror/autocomplete' */
/** @import { DecorationSet } from '@codemirror/view' */
/** @import { Source } from './language.js' */

import { acceptCompletion, autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { setDiagnostics } from '@codemirror/lint';
import { Annotation, Compartment } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
  ViewPlugin,
} from '@codemirror/view';
import { effect, untracked } from '@preact/signals';
import { redo, undo } from '../../state/scenario.js';

/** Longer lines, such as a whole file on one, are left plain. */
const LONGEST_COLOURED = 5000;

/** Marks a change that came from the scenario, and so is not to be written back. */
const fromSource = Annotation.define();

/**
 * @param {HTMLElement} parent
 * @param {Source} source
 */
export function mountEditor(parent, source) {
  const lineMarks = new Compartment();
  const view = new EditorView({
    parent,
    doc: source.contents.value.text,
    extensions: [
      // Before the default keys, which give Enter and Escape other meanings.
      completion(source),
      pageHistory(),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, ...defaultKeymap]),
      colouring(source),
      source.lineAttributes ? [lineMarks.of([]), EditorView.lineWrapping] : lineNumbers(),
      placeholder(source.placeholder),
      tooltips({ tooltipSpace: () => document.body.getBoundingClientRect() }),
      EditorView.contentAttributes.of({ 'aria-label': source.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (!docChanged || transactions.some((each) => each.annotation(fromSource))) return;
        source.write(state.doc.toString());
      }),
    ],
  });

  const stopFollowing = effect(() => {
    const { text, faults } = source.contents.value;
    const attributes = source.lineAttributes?.value;
    untracked(() => {
      showText(view, text);
      const marks = attributes && lineMarks.reconfigure(markLines(view, attributes));
      view.dispatch(setDiagnostics(view.state, faults), { effects: marks });
    });
  });

  return {
    /** @type {(anchor: number, head: number) => void} */
    select(anchor, head) {
      view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
      view.focus();
    },
    close() {
      stopFollowing();
      view.destroy();
    },
  };
}

/**
 * Replaces only the stretch that differs, so that the cursor and the scroll position stay.
 * @param {EditorView} view
 * @param {string} text
 */
function showText(view, text) {
  const old = view.state.doc.toString();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  while (from < shorter && old[from] === text[from]) from++;
  let tail = 0;
  while (tail < shorter - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
    // With the focus here, the change is an undo or a redo, and typing goes on from it.
    selection: view.hasFocus ? { anchor: text.length - tail } : undefined,
    scrollIntoView: view.hasFocus,
    annotations: fromSource.of(true),
  });
}

/** Sends undo and redo, by key or from the browser's menu, to the page's one history. */
function pageHistory() {
  /** @param {() => void} action */
  const handledBy = (action) => () => {
    action();
    return true;
  };
  return [
    keymap.of([
      { key: 'Mod-z', run: handledBy(undo), shift: handledBy(redo), stopPropagation: true },
      { key: 'Mod-y', run: handledBy(redo), stopPropagation: true },
    ]),
    EditorView.domEventHandlers({
      beforeinput({ inputType }) {
        if (inputType === 'historyUndo') return handledBy(undo)();
        return inputType === 'historyRedo' && handledBy(redo)();
      },
    }),
  ];
}

/** @param {Source} source */
function completion({ suggest }) {
  if (!suggest) return [];
  return autocompletion({
    icons: false,
    interactionDelay: 0,
    activateOnCompletion: (option) => 'leadsOn' in option,
    override: [
      ({ state, pos, explicit }) => {
        const line = state.doc.lineAt(pos);
        const found = suggest(line.text.slice(0, pos - line.from), explicit);
        if (!found) return null;
        /** @type {Completion[]} */
        const options = found.options.map((option, rank) => ({
          ...option,
          boost: -Math.min(rank, 99),
        }));
        return { from: line.from + found.from, options };
      },
    ],
  });
}

/** @param {Source} source */
function colouring({ tokens }) {
  /** @type {(view: EditorView) => DecorationSet} */
  const colour = ({ state: { doc }, viewport }) => {
    const marks = [];
    const last = doc.lineAt(viewport.to).number;
    for (let number = doc.lineAt(viewport.from).number; number <= last; number++) {
      const line = doc.line(number);
      if (line.length > LONGEST_COLOURED) continue;
      for (const { from, to, kind } of tokens(line.text)) {
        marks.push(
          Decoration.mark({ class: `token-${kind}` }).range(line.from + from, line.from + to),
        );
      }
    }
    return Decoration.set(marks);
  };
  return ViewPlugin.define(
    (view) => ({
      marks: colour(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.marks = colour(view);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

/**
 * @param {EditorView} view
 * @param {Map<number, Record<string, string>>} byLine
 */
function markLines({ state: { doc } }, byLine) {
  const marks = [...byLine]
    .filter(([line]) => line < doc.lines)
    .map(([line, attributes]) => Decoration.line({ attributes }).range(doc.line(line + 1).from));
  const set = Decoration.set(marks, true);
  // For the one update between a key and the engine's answer, the old marks would be misplaced.
  return EditorView.decorations.compute(['doc'], (state) =>
    state.doc === doc ? set : Decoration.none,
  );
}
