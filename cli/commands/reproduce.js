import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Argument, Option } from 'commander';
import { createPool } from '../../web/lib/index.js';
import { listChecks, runChecks } from '../../web/lib/studies/experiments.js';
import { EXIT, InputError } from '../exit-status.js';
import { jobsOption, wholeNumber } from '../options.js';
import { showProgress } from '../progress.js';
import { listExamples } from '../scenario/examples.js';
import { readSource, reportProblems } from '../scenario/source.js';
import { findingsMarkdown, findingsText, tally } from '../studies/findings-text.js';
import { gridStudies } from '../studies/grid.js';
import { print, printLines, tell } from '../terminal.js';

/** @import { Command } from 'commander' */
/** @import { Engine } from '../../web/lib/index.js' */
/** @import { Check, Experiment } from '../../web/lib/studies/experiments.js' */

/**
 * @typedef {{ maps?: string, global?: true, grid?: string, runs?: number, jobs?: number,
 *   json?: true, markdown?: true }} ReproduceFlags
 */

const EXPERIMENTS = fileURLToPath(new URL('../../experiments', import.meta.url));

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
 * @param {string[]} papers
 * @param {ReproduceFlags} flags
 */
async function reproduce(engine, papers, flags) {
  /** @type {Experiment[]} */
  const experiments = papers.map((paper) =>
    JSON.parse(readFileSync(join(EXPERIMENTS, `${paper}.json`), 'utf8')),
  );
  const { runs: mostRuns = Infinity } = flags;
  const texts = await readScenarios(engine, experiments.flatMap(listChecks), flags.maps);
  /** @param {string} name */
  const textOf = async (name) => texts.get(name) ?? '';
  if (flags.runs) tell('warning: the tolerances are meant for the full number of runs.');

  const pool = createPool({ jobs: flags.jobs });
  const progress = showProgress('checks');
  const chapters = [];
  try {
    const bench = { engine, pool, textOf };
    const benches = experiments.map(({ grid, defaults: { scenario = [] } }) => {
      if (!grid) return bench;
      const capped = { ...grid, runs: Math.min(grid.runs, mostRuns) };
      return { ...bench, gridOf: gridStudies(bench, capped, [scenario].flat(), flags.grid) };
    });
    for (const [i, experiment] of experiments.entries()) {
      const checks = listChecks(experiment).map((c) => ({
        ...c,
        runs: Math.min(c.runs, mostRuns),
      }));
      const findings = [];
      for await (const finding of runChecks(checks, benches[i], (c) => obstacle(c, flags))) {
        findings.push(finding);
        progress.update({ done: findings.length, total: checks.length, secondsLeft: null });
      }
      progress.clear();
      const chapter = {
        paper: papers[i],
        title: experiment.title,
        note: experiment.note,
        findings,
      };
      chapters.push(chapter);
      if (!flags.json)
        await printLines((flags.markdown ? findingsMarkdown : findingsText)(chapter));
    }
  } finally {
    progress.clear();
    pool.close();
  }
  const findings = chapters.flatMap((chapter) => chapter.findings);
  if (findings.some(({ verdict }) => verdict === 'FAILS')) process.exitCode = EXIT.fault;
  await print([`${flags.json ? JSON.stringify(chapters) : tally(findings)}\n`]);
}

/**
 * @param {Check} check
 * @param {ReproduceFlags} flags
 */
function obstacle({ authorsMaps, read }, { maps, global, grid }) {
  if (authorsMaps && maps === undefined) return "It needs the authors' files: --maps DIR.";
  if (read.startsWith('grid.') && !global && !grid) return 'It needs --global or --grid FILE.';
  return undefined;
}

/**
 * The shipped examples and the authors' maps, so that a bad map is refused before any run.
 * @param {Engine} engine
 * @param {Check[]} checks
 * @param {string | undefined} folder
 */
async function readScenarios(engine, checks, folder) {
  const texts = new Map(listExamples().map(({ name, path }) => [name, readFileSync(path, 'utf8')]));
  if (folder === undefined) return texts;
  const names = new Set(checks.flatMap((check) => (check.authorsMaps ? check.scenario : [])));
  if (names.size === 0) tell('warning: this paper needs no --maps.');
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
