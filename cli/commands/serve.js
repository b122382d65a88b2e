import { asInputError } from '../exit-status.js';
import { wholeNumber } from '../options.js';
import { DEFAULT_PORT, readSiteFile, SITE } from '../site.js';
import { serveFolder } from '../static-server.js';
import { printLines, printMessage } from '../terminal.js';

/** @import { Command } from 'commander' */

const ANY_PORT = 0;

const HELP = `
Examples:
  firedrill serve                 then open the address that it prints
  firedrill serve --port 3000
  firedrill serve --port 0        any free port

Only this computer can reach the page. The drills run in the browser.`;

/** @param {Command} program */
export function addServe(program) {
  program
    .command('serve')
    .description('serve the page, on this computer only')
    .option('--port <N>', 'the port to try first', wholeNumber(0, 65535), DEFAULT_PORT)
    .addHelpText('after', HELP)
    .action(serve);
}

/** @param {{ port: number }} flags */
async function serve({ port }) {
  await readSiteFile('index.html');
  const { url } = await serveFolder(SITE, port).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw asInputError(error, `Cannot serve on port ${port}`);
    printMessage(`Port ${port} is in use, so the page is on another.`);
    return serveFolder(SITE, ANY_PORT);
  });
  await printLines([`The page is at ${url}`]);
  printMessage('Press Ctrl-C to stop.');
}
