import assert from 'node:assert/strict';
import { test } from 'node:test';
import { includeFaults, readIncludes } from '../../scripts/includes.js';

/** The faults of our own files, once one of them includes one header more. */
function faultsWith(file, header) {
  const includes = readIncludes();
  includes.get(file).push(header);
  return includeFaults(includes).join('\n');
}

test("outside models/, no model's own header may be included", () => {
  assert.equal(faultsWith('output/results.c', 'models/model.h'), '');
  for (const header of ['models/real_people/real_people.h', 'models/cells/grid_sim.h']) {
    assert.match(faultsWith('output/results.c', header), /only models\/model.h may be seen/);
  }
  assert.match(faultsWith('run/run.c', '../models/cells/moves.h'), /by its path from src/);
});

test("no model may include another's header", () => {
  const faults = faultsWith('models/evac_sim/evac_sim.c', 'models/floor_field/floor_field.h');
  assert.match(faults, /another model's own/);
});

test('folders may not include each other in a circle', () => {
  assert.match(faultsWith('world/grid.c', 'run/run.h'), /each other: .*world.* -> /);
  assert.match(
    faultsWith('models/models.c', 'models/cells/moves.h'),
    /each other: .*models\/cells/,
  );
});
