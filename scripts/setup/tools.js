// The programs that the scripts need: from PATH, else from apt, else by the reader's own hand.

import { findProgram, run, ScriptError, succeeds } from '../commands.js';

/**
 * @typedef {object} Tool
 * @property {string[]} programs Any one of them will do.
 * @property {string} [setting] An environment variable that may name the program instead.
 * @property {string[]} apt Its Debian packages.
 * @property {string} elsewhere How to get it without apt.
 */

/** @satisfies {Record<string, Tool>} */
const TOOLS = {
  cmake: {
    programs: ['cmake'],
    apt: ['cmake'],
    elsewhere: '`brew install cmake`, or https://cmake.org/download/',
  },
  make: {
    programs: ['make'],
    apt: ['make'],
    elsewhere: '`xcode-select --install`, or your system\'s "make" package',
  },
  emscripten: {
    programs: ['emcmake'],
    apt: ['emscripten'],
    elsewhere: '`brew install emscripten`, or emsdk from https://emscripten.org/',
  },
  zopfli: {
    programs: ['zopfli'],
    apt: ['zopfli'],
    elsewhere: '`brew install zopfli`, or https://github.com/google/zopfli',
  },
  'dpkg-source': {
    programs: ['dpkg-source'],
    apt: ['dpkg-dev'],
    elsewhere: 'not needed if CJSON_SOURCE_DIR names a folder that holds cJSON.c',
  },
  // Debian's gcc brings the sanitizers' libraries with it.
  cc: {
    programs: ['cc'],
    apt: ['gcc', 'libc6-dev'],
    elsewhere: '`xcode-select --install`, or GCC or Clang with their sanitizers',
  },
  'c++': {
    programs: ['c++'],
    apt: ['g++'],
    elsewhere: '`xcode-select --install`, or GCC or Clang',
  },
  chromium: {
    // The headless shell is the same engine with no window around it, so it starts much sooner.
    programs: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
    setting: 'FIREDRILL_CHROMIUM',
    apt: ['chromium-headless-shell'],
    elsewhere: 'install Chromium or Chrome, and set FIREDRILL_CHROMIUM to its program',
  },
  firefox: {
    programs: ['firefox-esr', 'firefox'],
    setting: 'FIREDRILL_FIREFOX',
    apt: ['firefox-esr'],
    elsewhere: 'install Firefox, and set FIREDRILL_FIREFOX to its program',
  },
  'clang-format': {
    programs: ['clang-format'],
    apt: ['clang-format'],
    elsewhere: '`brew install clang-format`',
  },
  'clang-tidy': {
    programs: ['clang-tidy'],
    apt: ['clang-tidy'],
    elsewhere: '`brew install llvm`, and put its bin folder on PATH',
  },
  // The rest are for the manual's samples.
  r: {
    programs: ['Rscript'],
    apt: ['r-base-core'],
    elsewhere: '`brew install r`, or https://www.r-project.org/',
  },
  parallel: {
    programs: ['parallel'],
    apt: ['parallel'],
    elsewhere: '`brew install parallel`',
  },
  slurm: {
    programs: ['slurmctld', '/usr/sbin/slurmctld'],
    apt: ['slurm-wlm'],
    elsewhere: "your system's Slurm and MUNGE packages, on Linux",
  },
  mkdocs: {
    programs: ['mkdocs'],
    apt: ['mkdocs'],
    elsewhere: '`pipx install mkdocs`',
  },
  sphinx: {
    programs: ['sphinx-build'],
    apt: ['python3-sphinx'],
    elsewhere: '`pipx install sphinx`',
  },
};

/** @typedef {keyof typeof TOOLS} ToolName */

/**
 * Installs those of the tools that are missing.
 * @param {ToolName[]} names
 * @throws {ScriptError} With the commands to run, if that cannot be done from here.
 */
export function ensureTools(names) {
  const missing = names.filter((name) => !findTool(name));
  if (missing.length === 0) return;
  if (!findProgram('apt-get')) throw new ScriptError(adviceWithoutApt(missing));

  installWithApt(missing.flatMap((name) => TOOLS[name].apt));
  const stillMissing = missing.filter((name) => !findTool(name));
  if (stillMissing.length > 0) throw new ScriptError(adviceWithoutApt(stillMissing));
}

/**
 * @param {ToolName} name
 * @returns {string | undefined} The path of its program.
 */
export function findTool(name) {
  const { programs, setting } = /** @type {Tool} */ (TOOLS[name]);
  const chosen = setting && process.env[setting];
  if (!chosen) return programs.map(findProgram).find(Boolean);
  const path = findProgram(chosen);
  if (path) return path;
  throw new ScriptError(`${setting} is "${chosen}", which is not a program. Correct or unset it.`);
}

/** @param {ToolName[]} missing */
function adviceWithoutApt(missing) {
  const lines = missing.map((name) => `  ${name}: ${TOOLS[name].elsewhere}`);
  return ['These tools are not on PATH. Install them, then try again:', ...lines].join('\n');
}

/** @param {string[]} packages */
function installWithApt(packages) {
  const install = ['install', '--yes', '--no-install-recommends', ...packages];
  const asRoot = rootPrefix();
  if (!asRoot) {
    throw new ScriptError(
      [
        'Some tools are missing, and installing them needs root. Run these, then try again:',
        '  sudo apt-get update',
        `  sudo apt-get ${install.join(' ')}`,
      ].join('\n'),
    );
  }
  console.error(`Installing with ${asRoot.length ? 'sudo ' : ''}apt-get: ${packages.join(', ')}`);
  const aptGet = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q'];
  // One dead source fails the update, though the sources that we need may be sound.
  if (!succeeds([...aptGet, 'update'])) console.error('apt-get update failed; trying the install.');
  run([...aptGet, ...install], { quiet: true });
}

/** @returns {string[] | undefined} What to put before a command to run it as root, if we can. */
function rootPrefix() {
  if (process.getuid?.() === 0) return [];
  if (!findProgram('sudo')) return undefined;
  if (succeeds(['sudo', '-n', 'true'])) return ['sudo', '-n'];
  // sudo asks for its password on the terminal, so only there can it get an answer.
  return process.stdin.isTTY ? ['sudo'] : undefined;
}
