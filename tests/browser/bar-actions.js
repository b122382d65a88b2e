// What a visitor does with the top bar and its dialogs.

import { readFileSync } from 'node:fs';
import { replaceText, textOf } from './actions.js';

export function fixture(name) {
  return JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));
}

export function pressInBar(page, title) {
  return page.click(`.top-bar button[title="${title}"]`);
}

export function retitle(page, title) {
  return replaceText(page, '.title', title);
}

export function titleOf(page) {
  return page.$eval('.title', ({ value }) => value);
}

export function waitForTitle(page, title) {
  return page.waitForFunction(
    (title) => document.querySelector('.title')?.value === title,
    {},
    title,
  );
}

export async function reload(page) {
  await page.reload();
  await page.waitForSelector('canvas');
}

export function bannerText(page) {
  return textOf(page, '.banner p');
}

export async function closeDialog(page) {
  await page.click('dialog [aria-label=Close]');
  await page.waitForSelector('dialog', { hidden: true });
}

/** The titles under Recent drafts. */
export async function recentDrafts(page) {
  await pressInBar(page, 'Open');
  await page.waitForSelector('dialog[open] .drafts');
  const titles = await page.$$eval('.draft strong', (all) => all.map((one) => one.textContent));
  await closeDialog(page);
  return titles;
}

/** The link, the snippet and the iframe of the open share dialog. */
export async function sharedTexts(page) {
  await page.waitForSelector('dialog textarea');
  return page.$$eval('dialog textarea', (fields) => fields.map(({ value }) => value));
}

/** Picks a draft under Recent drafts. */
export async function openDraft(page, title) {
  await pressInBar(page, 'Open');
  await (await page.waitForSelector(`dialog[open] .draft ::-p-text(${title})`)).click();
}

/** As if the user dragged a file in from another program. */
export function dropFile(page, name, content) {
  return page.evaluate(
    (name, content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    name,
    content,
  );
}

export function fragmentOf(link) {
  return link.slice(link.indexOf('#'));
}
