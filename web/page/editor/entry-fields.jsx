// What the fields of every kind of selection are made from.

/** @import { Section } from './edits/entries.js' */
/** @import { Item } from './edits/items.js' */
/** @import { Editable } from './selection.js' */

import { Row } from '../controls/fields.jsx';
import { leaveOnEnter, NameInput } from '../controls/inputs.jsx';
import { updateEntry } from './edits/entries.js';
import { commit } from './selection.js';

/** @typedef {Editable & { item: Item }} Props */

/** @param {{ of: string, entry: { name?: string }, update: (changes: object) => void }} props */
export function EntryName({ of, entry: { name = '' }, update }) {
  return <Name of={of} value={name} onCommit={(to) => update({ name: to || undefined })} />;
}

/** @param {Parameters<typeof NameInput>[0]} props */
export function Name(props) {
  return (
    <Row label={props.of} class="inline-field name-field">
      {(id) => <NameInput id={id} onKeyDown={leaveOnEnter} {...props} />}
    </Row>
  );
}

/**
 * The selected item's entry in its list, and the way to change it.
 * @template {Section} List
 * @param {Props} props
 * @param {List} section
 */
export function entryOf({ scenario, item }, section) {
  const index = Number(item.key);
  const entry = /** @type {NonNullable<Editable['scenario'][List]>[number]} */ (
    scenario[section]?.[index]
  );
  /** @param {object} changes */
  const update = (changes) =>
    commit(() => ({ scenario: updateEntry(scenario, section, index, changes), select: item }));
  return { index, entry, update };
}
