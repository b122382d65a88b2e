// What programs have been written against. Names may be added here, and never taken away.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as library from 'firedrill';
import * as planning from 'firedrill/planning';

function assertHas(owner, names) {
  assert.deepEqual(
    names.split(/\s+/).filter((name) => !(name in owner)),
    [],
  );
}

test('the package exports all that it has released', () => {
  assertHas(
    library,
    `Engine FACING KIND LinkError OutOfMemoryError SYMBOL ScenarioError Simulation WorkerError
    analyseRows checkSweep compareRuns createLink createPool csvLines decodeText describeProblem
    describeTimeLeft encodingDoubt formatScenario globalSensitivity isLink loadEngine oneAtATime
    parseAxis readLink runEnsemble runSweep sweepLayout trackProgress trajectoryFrames`,
  );
  assertHas(planning, 'DEFAULT_BUDGET LEAST_BUDGET planDrill rankStrategies');
});

test('an engine, a simulation and a pool have all the members that were released', async () => {
  const engine = await library.loadEngine();
  assertHas(
    engine,
    `version presets parameters measures limits check open run summarise fitSegments fitSurrogate
    convert`,
  );
  const sim = engine.open('{ "map": ["AE"] }');
  assertHas(
    sim,
    `report seed status steps step restart runBatch agents leavers classes setGoals field routes
    result measures clearMeasures rawMeasures addMeasures close`,
  );
  assertHas(sim.agents(), 'count id x y kind facing partner group leaderDistance crowd');
  assertHas(library.createPool(), 'run close sliced');
});
