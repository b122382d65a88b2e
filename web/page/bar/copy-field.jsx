import { useSignal } from '@preact/signals';
import { useEffect, useId, useRef } from 'preact/hooks';

/** @param {{ label: string, text: string, rows: number, copyAtOnce?: boolean }} props */
export function CopyField({ label, text, rows, copyAtOnce }) {
  const id = useId();
  const field = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const last = useSignal({ text: '', copied: false });

  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      last.value = { text, copied: true };
    } catch {
      // A page on plain http has no clipboard API, and a browser may refuse it.
      field.current?.focus();
      field.current?.select();
      last.value = { text, copied: document.execCommand('copy') };
    }
  }
  useEffect(() => {
    if (copyAtOnce) copy();
  }, []);

  const outcome = last.value.copied ? 'Copied' : 'Selected: now copy it';
  return (
    <div class="share-field copy-field">
      <label for={id}>{label}</label>
      <span class="copy-outcome" aria-live="polite">
        {last.value.text === text && outcome}
      </span>
      <textarea
        ref={field}
        id={id}
        rows={rows}
        readOnly
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" class="button outlined" aria-label={`Copy: ${label}`} onClick={copy}>
        Copy
      </button>
    </div>
  );
}
