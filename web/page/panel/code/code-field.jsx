/** @import { Fault, Source } from './language.js' */

import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../../controls/icon.jsx';
import { onDemand } from '../../state/on-demand.js';

const MAX_LISTED = 5;

export const codeMirror = onDemand('The editor with completion', () => import('./codemirror.js'));

/**
 * An editor with the engine's problems listed under it. Until CodeMirror is needed and has arrived,
 * a text area stands in for it, so that no key is lost.
 * @param {{ source: Source }} props
 */
export function CodeField({ source }) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const textArea = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const editor = useRef(
    /** @type {{ select(anchor: number, head: number): void } | null} */ (null),
  );
  const module = codeMirror.part.value;
  const { faults } = source.contents.value;
  // Read now: by the time that the editor is mounted, the text area is gone.
  const area = textArea.current;
  const cursor = area &&
    area === document.activeElement && [area.selectionStart, area.selectionEnd];

  useLayoutEffect(() => {
    if (!module || !host.current) return;
    const mounted = module.mountEditor(host.current, source);
    editor.current = mounted;
    if (cursor) mounted.select(cursor[0], cursor[1]);
    return mounted.close;
  }, [module, source]);

  useLayoutEffect(() => {
    if (faults.length > 0) codeMirror.fetch();
  }, [faults.length]);

  /** @param {Fault} fault */
  function show({ from, to }) {
    editor.current?.select(from, to);
    textArea.current?.focus();
    textArea.current?.setSelectionRange(from, to);
  }

  return (
    <>
      <div class="code-field">
        <div ref={host} hidden={!module} />
        {!module && <PlainTextArea source={source} areaRef={textArea} />}
      </div>
      {!module && codeMirror.fault.value && <p class="hint">{codeMirror.fault.value}</p>}
      <ul class="faults">
        {faults.slice(0, MAX_LISTED).map((fault, index) => (
          <li key={index} class={fault.severity}>
            <button type="button" title="Select it" onClick={() => show(fault)}>
              <Icon name="warning" />
              {fault.message}
            </button>
          </li>
        ))}
        {faults.length > MAX_LISTED && <li class="hint">And {faults.length - MAX_LISTED} more.</li>}
      </ul>
    </>
  );
}

/** @param {{ source: Source, areaRef: import('preact').Ref<HTMLTextAreaElement> }} props */
function PlainTextArea({ source, areaRef }) {
  const { text } = source.contents.value;
  const attributes = source.lineAttributes?.value;
  return (
    <div class="stand-in">
      {attributes && (
        <div aria-hidden="true">
          {text.split('\n').map((line, index) => (
            <div key={index} class="code-line" {...attributes.get(index)}>
              <ColouredLine line={line} source={source} />
            </div>
          ))}
        </div>
      )}
      <textarea
        ref={areaRef}
        aria-label={source.label}
        placeholder={source.placeholder}
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onPointerEnter={codeMirror.fetch}
        onFocus={codeMirror.fetch}
        onInput={({ currentTarget }) => source.write(currentTarget.value)}
      />
    </div>
  );
}

/** @param {{ line: string, source: Source }} props */
function ColouredLine({ line, source }) {
  return source.tokens(line).map(({ from, to, kind }, index, tokens) => (
    <span key={from} class={`token-${kind}`}>
      {line.slice(tokens[index - 1]?.to ?? 0, to)}
    </span>
  ));
}
