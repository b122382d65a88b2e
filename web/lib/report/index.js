// The report: one printable HTML file, with no script and nothing to fetch.

/** @import { Engine } from '../engine.js' */
/** @import { Pool } from '../pool/index.js' */
/** @import { Control } from '../progress.js' */
/** @import { Ensemble, MeasureName, Report } from '../types.js' */

import { runEnsemble } from '../ensemble.js';
import { describeSeeds } from '../results/drills.js';
import { NOBODY } from '../results/people.js';
import { counted, countPeople } from '../wording.js';
import { assumptions } from './assumptions.js';
import { instructions, listClasses } from './classes.js';
import { jams } from './jams.js';
import { withGateMarks } from './marks.js';
import { html, Markup } from './markup.js';
import { record } from './record.js';
import { routePlans } from './routes.js';
import { STYLE } from './style.js';
import { resultTables } from './tables.js';
import { spread, verdict } from './verdict.js';

/**
 * @typedef {object} ReportSettings
 * @property {number} [runs]
 * @property {number | null} [limitSeconds] The time within which everyone should be out.
 * @property {string} [base] The page's address, for the link.
 */

export const REPORT_RUNS = 200;

/**
 * Runs the drills and writes their report. If stopped, it reports on those that are done and says
 * so; with none done, it throws the signal's reason.
 * @param {Pool} pool
 * @param {Engine} engine
 * @param {string} text
 * @param {ReportSettings} [settings]
 * @param {Control} [control]
 * @returns {Promise<string>} HTML.
 */
export async function buildReport(pool, engine, text, settings = {}, control = {}) {
  const { runs = REPORT_RUNS, limitSeconds } = settings;
  if (limitSeconds != null && !(Number.isFinite(limitSeconds) && limitSeconds > 0)) {
    throw new RangeError('The time limit must be a number of seconds above 0.');
  }
  const json = engine.convert(text);
  const report = engine.check(json);
  if (report.people === 0) throw new RangeError(NOBODY);
  const measures = reportMeasures(report);
  const ensemble = await runEnsemble(pool, engine, json, { runs, measures, ...control });
  if (ensemble.runs.length === 0) control.signal?.throwIfAborted();
  return writeReport(engine, json, ensemble, { ...settings, runs });
}

/**
 * @param {Report} report
 * @returns {MeasureName[]} What the drills must record for `writeReport`.
 */
export function reportMeasures({ features }) {
  return [features.includes('queues') ? 'queues' : 'heat', 'supervision'];
}

/**
 * @param {Engine} engine
 * @param {string} json The scenario, as `engine.convert` gives it.
 * @param {Ensemble} ensemble At least one drill of it, with someone in it.
 * @param {ReportSettings} settings
 * @returns {Promise<string>}
 */
export async function writeReport(engine, json, { runs, measures }, settings) {
  const sim = engine.open(json);
  const { report } = sim;
  let classes;
  try {
    classes = listClasses(sim);
  } finally {
    sim.close();
  }
  const { base } = settings;
  const limit = settings.limitSeconds ?? undefined;
  const title = report.title || 'Untitled scenario';
  const stopped = runs.length < (settings.runs ?? 0);
  const worded = withGateMarks(report);
  /** @type {[heading: string, body: Markup | false][]} */
  const sections = [
    ['The spread of times', spread(worded, runs, limit)],
    ['What is assumed', assumptions(worded)],
    ['Classes and exits', resultTables(report, runs, classes)],
    ['The plan', routePlans(report, classes, runs)],
    ['What each teacher does', classes.length > 0 && instructions(report, classes, runs)],
    ['Jams', jams(worded, measures)],
    ['For the record', await record(engine, report, { json, runs: runs.length, limit, base })],
  ];
  const body = sections
    .filter(([, content]) => content)
    .map(
      ([heading, content], i) => html`<section><h2>${i + 1}. ${heading}</h2>${content}</section>\n`,
    );
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: evacuation report</title><style>${new Markup(STYLE)}</style></head><body><main>
<p class="note">REPORT OF A SIMULATED EVACUATION</p><h1>${title}</h1><p>${report.description}</p>
<p class="note">${countPeople(report.people)} · ${counted(runs.length, 'drill')}, ${describeSeeds(runs)}
· firedrill ${engine.version}</p>
${stopped && html`<p><b>Stopped early, after ${runs.length} of ${settings.runs} drills.</b></p>`}
${verdict(report, runs, limit)}
<p><b>firedrill is a tool for study and comparison, not a substitute for an engineer’s assessment.</b>
${report.features.includes('nominalTime') && 'This model’s seconds are nominal.'}</p>
<p class="signing"><span>Prepared by</span><span>Date</span><span>Signature</span></p>
${body}</main></body></html>
`.text;
}
