// What the bar above the plan shows of a selected crowd or teacher.

/** @import { Cell } from '../../lib/index.js' */
/** @import { ListedClass } from './edits/classes.js' */
/** @import { Props } from './entry-fields.jsx' */
/** @import { Editable } from './selection.js' */
/** @import { Selection } from './tools/tool.js' */

import { useMemo } from 'preact/hooks';
import { Dialog, useDialog } from '../controls/dialog.jsx';
import { NumberField, Row } from '../controls/fields.jsx';
import { NameInput, Select } from '../controls/inputs.jsx';
import { CrowdFields } from '../panel/crowd-fields.jsx';
import { engine } from '../state/engine.js';
import { report, scenarioText } from '../state/scenario.js';
import { teacherOfCrowd } from './crowd-teacher.js';
import { EXIT, symbolAt } from './edits/cells.js';
import { declareClass, listClasses, renameClass } from './edits/classes.js';
import { updateEntry } from './edits/entries.js';
import { EntryName, entryOf, Name } from './entry-fields.jsx';
import { refused } from './in-hand.js';
import { commit } from './selection.js';
import { ToolButton } from './tool-button.jsx';
import { CROWD_KINDS, TOOLS } from './toolbox.js';

const SLIDERS = 'M4 8h9M17 8h3M15 5.5v5M4 16h3M11 16h9M9 13.5v5';

/** @param {Cell | undefined} cell */
export function classTaughtFrom(cell) {
  return cell && listClasses(report.value).find(({ teacher }) => `${teacher}` === `${cell}`);
}

/**
 * @param {{ scenario: Editable['scenario'], listing: ListedClass, select: Selection,
 *   crowd?: number }} props The `crowd` that is given the name joins the class for good.
 */
export function ClassName({ scenario, listing, select, crowd }) {
  /** @param {string} name */
  const rename = (name) =>
    commit(() => {
      const declared = declareClass(scenario, listing);
      const named = renameClass(declared.scenario, declared.key, name);
      if (crowd === undefined) return { scenario: named, select };
      return { scenario: updateEntry(named, 'crowds', crowd, { class: name }), select };
    });
  return <Name of="Class" value={listing.name} onCommit={rename} />;
}

/**
 * Children are known by their class, in the legend and the results, so that is the name in the bar.
 * @param {Props} props
 */
export function Crowd(props) {
  const { index, entry, update } = entryOf(props, 'crowds');
  const [openParameters, parameters] = useDialog(CrowdDialog, {
    crowd: entry,
    index,
    onChange: update,
  });
  const { kind = 'adult', count } = entry;
  const text = scenarioText.value;
  const listing = useMemo(
    () => kind === 'child' && classTaughtFrom(teacherOfCrowd(engine, text, index)),
    [kind, text, index],
  );
  const { classes, places } = report.value;
  const exits = refused.value.includes('crowdExit')
    ? []
    : places.filter(({ cell }) => symbolAt(props.scenario, cell) === EXIT);
  const [member, label, unset, choices] =
    kind === 'child'
      ? /** @type {const} */ (['class', 'Class of the crowd', 'Nearest teacher', classes])
      : /** @type {const} */ (['exit', 'Exit of the crowd', 'Any exit', exits]);
  return (
    <>
      {listing ? (
        <ClassName scenario={props.scenario} listing={listing} select={props.item} crowd={index} />
      ) : (
        <EntryName of={TOOLS.crowd.label} entry={entry} update={update} />
      )}
      <Select
        label="Kind of crowd"
        value={kind}
        options={CROWD_KINDS}
        onChange={(to) => update({ kind: to, class: undefined, exit: undefined })}
      />
      <NumberField inline label="Count" value={count} onCommit={(to) => update({ count: to })} />
      {(choices.length > 0 || entry[member]) && (
        <Select
          label={label}
          value={entry[member] ?? ''}
          options={[['', unset], ...choices.map(({ name }) => [name])]}
          onChange={(to) => update({ [member]: to || undefined })}
        />
      )}
      <ToolButton label="The crowd’s parameters" icon={SLIDERS} onClick={openParameters} />
      {parameters}
    </>
  );
}

/** @param {Parameters<typeof CrowdFields>[0] & { onClose: () => void }} props */
function CrowdDialog({ onClose, ...fields }) {
  return (
    <Dialog title="The crowd’s parameters" onClose={onClose}>
      <div class="narrow-dialog">
        <Row label="Name" class="field field-row">
          {(id) => (
            <NameInput
              id={id}
              of="Crowd"
              value={fields.crowd.name ?? ''}
              onCommit={(name) => fields.onChange({ name: name || undefined })}
            />
          )}
        </Row>
        <CrowdFields {...fields} />
      </div>
    </Dialog>
  );
}
