import { isLink, readLink } from './links.js';
import { scenarioInPage } from './saved-page.js';

/**
 * A file holds a scenario as it is, in a share link, or in a saved page.
 * @param {string} content
 * @param {number} limitBytes For a link.
 * @returns {Promise<string>} The text to give to the engine.
 * @throws {import('./links.js').LinkError}
 */
export async function unwrapScenario(content, limitBytes) {
  return isLink(content) ? readLink(content, limitBytes) : (scenarioInPage(content) ?? content);
}
