import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Option } from 'commander';
import { listChecks, runChecks } from '../../web/lib/studies/experiments.js';
import { gridSize } from '../../web/lib/studies/sweep-axes.js';
import { EXIT, InputError } from '../exit-status.js';
import { jobsOption, wholeNumber } from '../options.js';
import { withPool } from '../progress.js';
import { exampleText } from '../scenario/examples.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { asExperimentError, readExperiment } from '../studies/experiment-file.js';
import { findingsMarkdown, findingsText, summaryOfVerdicts } from '../studies/findings-text.js';
import { gridAxes, gridCommand, gridStudies } from '../studies/grid.js';
import { print, printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Check, Experiment, Finding } from '../../web/lib/studies/experiments.js' */
/** @import { Environment } from '../../web/lib/studies/readings.js' */

/** @typedef {Experiment & { name: string, path: string, scenarios: string[] }} Paper */

/**
 * @typedef {{ maps?: string, global?: true, grid?: string, runs?: number, jobs?: number,
 *   json?: true, markdown?: true }} ReproduceFlags
 */

const EXPERIMENTS = fileURLToPath(new URL('../../experiments', import.meta.url));

const NEEDS_MAPS = "It needs the authors' files: --maps DIR.";
const NEEDS_GRID = 'It needs --global or --grid FILE.';

const HELP = `
Examples:
  firedrill reproduce                         every paper
  firedrill reproduce hotlib-2023 --global    with its grid of 25,410 points
  firedrill reproduce evac-sim --maps maps/   with the values of its Figs. 6 to 8

Exit status 1 means that a check failed. Claims that are known not to reproduce
are printed, and do not count as failures.`;

/**
 * @param {Command} program
 * @param {Engine} engine
 */
export function addReproduce(program, engine) {
  const papers = readdirSync(EXPERIMENTS)
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .sort();
  program
    .command('reproduce')
    .description("rerun the papers' experiments, and compare the figures")
    .addArgument(new Argument('[PAPER]', 'one paper; by default, all').choices(papers))
    .option('--maps <DIR>', "a folder with the .map files of Evac Sim's authors")
    .option('--global', "also run Hotlib's whole grid, which takes minutes")
    .addOption(
      new Option('--grid <FILE>', 'take that grid from the CSV of a sweep').conflicts('global'),
    )
    .option('--runs <N>', 'at most N drills a case, for a rough look', wholeNumber(1))
    .addOption(jobsOption())
    .option('--json', 'print the findings as JSON')
    .addOption(new Option('--markdown', 'print them as Markdown tables').conflicts('json'))
    .addHelpText('after', HELP)
    .action((paper, flags) => reproduce(engine, paper ? [paper] : papers, flags));
}

/**
 * @param {Engine} engine
 * @param {string[]} names
 * @param {ReproduceFlags} flags
 */
async function reproduce(engine, names, flags) {
  const papers = names.map(readPaper);
  const maps = await readAuthorsMaps(engine, papers.flatMap(listChecks), flags.maps);
  /** @param {string} name */
  const textOf = (name) => maps.get(name) ?? exampleText(name);
  /** @param {string} name */
  const labelOf = (name) =>
    maps.has(name) ? name : `${basename(name)} ${JSON.parse(exampleText(name)).title}`;
  if (flags.runs) printMessage('warning: the tolerances are meant for the full number of runs.');
  if ((flags.global || flags.grid) && !papers.some(({ grid }) => grid)) {
    printMessage('warning: this paper has no grid.');
  }

  const chapters = await withPool(flags, 'checks', async (pool, line) => {
    // All at once, so that a bad --grid is refused before any run.
    const benches = await Promise.all(
      papers.map((paper) => withGrid({ engine, pool, textOf }, paper, flags)),
    );
    const finished = [];
    for (const [i, paper] of papers.entries()) {
      const { name, path, title, note } = paper;
      const findings = await check(paper, benches[i], flags, line).catch(asExperimentError(path));
      const chapter = { paper: name, title, note, findings };
      finished.push(chapter);
      if (flags.json) continue;
      await printLines(flags.markdown ? findingsMarkdown(chapter) : findingsText(chapter, labelOf));
    }
    return finished;
  });
  const findings = chapters.flatMap((chapter) => chapter.findings);
  if (findings.some(({ verdict }) => verdict === 'FAILS')) process.exitCode = EXIT.fault;
  await print([`${flags.json ? JSON.stringify(chapters) : summaryOfVerdicts(findings)}\n`]);
  for (const paper of papers) printUnchecked(paper, flags);
}

/**
 * @param {string} name
 * @returns {Paper}
 */
function readPaper(name) {
  const path = join(EXPERIMENTS, `${name}.json`);
  const experiment = readExperiment(path);
  return { ...experiment, name, path, scenarios: [experiment.defaults.scenario ?? []].flat() };
}

/**
 * @param {Environment} bench
 * @param {Paper} paper
 * @param {ReproduceFlags} flags
 * @returns {Promise<Environment>}
 */
async function withGrid(bench, { grid, scenarios }, { runs = Infinity, grid: file }) {
  if (!grid) return bench;
  const capped = { ...grid, runs: Math.min(grid.runs, runs) };
  return { ...bench, gridOf: await gridStudies(bench, capped, scenarios, file) };
}

/**
 * @param {Paper} paper
 * @param {Environment} bench
 * @param {ReproduceFlags} flags
 * @param {import('../progress.js').ProgressLine} line
 */
async function check(paper, bench, flags, line) {
  const checks = listChecks(paper).map((one) => ({
    ...one,
    runs: Math.min(one.runs, flags.runs ?? Infinity),
    uncheckable: whyUncheckable(one, flags),
  }));
  /** @type {Finding[]} */
  const findings = [];
  for await (const finding of runChecks(checks, bench)) {
    findings.push(finding);
    line.update({ done: findings.length, total: checks.length, secondsLeft: null });
  }
  line.clear();
  return findings;
}

/**
 * @param {Check} check
 * @param {ReproduceFlags} flags
 */
function whyUncheckable({ uncheckable, authorsMaps, read }, { maps, global, grid }) {
  if (uncheckable) return uncheckable;
  if (authorsMaps && maps === undefined) return NEEDS_MAPS;
  return read.startsWith('grid.') && !global && !grid ? NEEDS_GRID : undefined;
}

/**
 * The commands for the checks that were passed over.
 * @param {Paper} paper
 * @param {ReproduceFlags} flags
 */
function printUnchecked(paper, flags) {
  const { name, title, grid, scenarios } = paper;
  const [forGrid, forMaps] = [NEEDS_GRID, NEEDS_MAPS].map(
    (reason) => listChecks(paper).filter((one) => whyUncheckable(one, flags) === reason).length,
  );
  const command = `  firedrill reproduce ${name}`;
  if (grid && forGrid > 0) {
    const drills = (gridSize(gridAxes(grid)) * scenarios.length * grid.runs).toLocaleString('en');
    const lines = [
      `\n${forGrid} checks of ${title} need its grid of ${drills} drills, which takes minutes:`,
      `${command} --global`,
      'Or keep the grid in a file, with a sweep that can stop and resume:',
      ...gridCommand(grid, scenarios).map((line) => `  ${line}`),
      `${command} --grid grid.csv`,
    ];
    printMessage(lines.join('\n'));
  }
  if (forMaps > 0) {
    printMessage(`\n${forMaps} checks of ${title} need a folder with its authors' .map files:`);
    printMessage(`${command} --maps DIR`);
  }
}

/**
 * A bad map is refused before any run.
 * @param {Engine} engine
 * @param {Check[]} checks
 * @param {string | undefined} folder
 * @returns {Promise<Map<string, string>>} Each file's text, by its name.
 */
async function readAuthorsMaps(engine, checks, folder) {
  const texts = new Map();
  if (folder === undefined) return texts;
  const names = new Set(checks.flatMap((check) => (check.authorsMaps ? check.scenario : [])));
  if (names.size === 0) printMessage('warning: this paper needs no --maps.');
  for (const name of names) {
    const path = join(folder, name);
    if (!existsSync(path)) {
      throw new InputError(`--maps: there is no ${path}. Name the folder of Evac Sim's maps.`);
    }
    const source = await readSource(path, engine, {});
    reportProblems(source, engine.check(source.text), {});
    texts.set(name, source.text);
  }
  return texts;
}
