// Drives what `npm run export` made of the example.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { DIST, onScreen } from './exampleApp.mjs';

for (const platform of ['ios', 'android']) {
  test(`the ${platform} bundle has the native view and the page runtime, and no iframe`, () => {
    const { fileMetadata } = JSON.parse(readFileSync(join(DIST, 'metadata.json'), 'utf8'));
    const bytecode = readFileSync(join(DIST, fileMetadata[platform].bundle));
    const found = ['RNCWebView', '~porthole~', 'IframeWebView'].map((it) => bytecode.includes(it));
    assert.deepEqual(found, [true, true, false]);
  });
}

test('the notes editor saves through the app, takes its calls and follows its theme', () =>
  onScreen('Notes', async ({ page, open, press, shoot }) => {
    const editor = page.frameLocator('iframe');
    const note = editor.getByRole('textbox');
    await editor.getByText("Ship's log").waitFor();
    await shoot('notes');

    await note.fill('Fair winds today');
    await page.getByText('Saved at').waitFor();
    await press('Count');
    await page.getByText('3 words').waitFor();

    await note.selectText();
    await press('Italic');
    await note.locator('i').waitFor();
    await press('Dark');
    await editor.locator('html[style*="dark"]').waitFor();
    await shoot('notes-dark');

    await open();
    await note.locator('i', { hasText: 'Fair winds today' }).waitFor();
  }));

/** Waits until each page on the screen is exactly as tall as its view. */
const pagesFit = (page) =>
  page.waitForFunction(`[...document.querySelectorAll('iframe')].every(({ contentDocument, offsetHeight }) =>
    Math.ceil(contentDocument.documentElement?.getBoundingClientRect().height - 0.02) === offsetHeight)`);

test('the article has its font, makes room for its images and scrolls to its anchors', () =>
  onScreen('Article', async ({ page, shoot }) => {
    const article = page.frameLocator('iframe');
    await article.getByAltText('The sea by night').waitFor();
    await page.waitForFunction('frames[0].document.fonts.size === 3');
    await pagesFit(page);
    await shoot('article');

    await article.getByRole('link', { name: 'Corners' }).click();
    // Under the header, and the margin that the heading asks for.
    await page.waitForFunction(`Math.abs(document.querySelector('iframe').getBoundingClientRect().top +
      frames[0].corners.getBoundingClientRect().top - 64 - 12) <= 1`);
    await shoot('article-anchor');
  }));

test('the feed fits each of its rows, as far as the last', () =>
  onScreen('Feed', async ({ page, press, shoot }) => {
    await page.frameLocator('iframe').nth(1).getByText('The night watch').click();
    await pagesFit(page);
    await shoot('feed');

    await page.mouse.move(8, 400);
    const lastRow = page.locator('iframe[srcdoc*="Day 200<"]');
    for (let turn = 0; turn < 400 && (await lastRow.count()) === 0; turn++) {
      await page.mouse.wheel(0, 600);
      await page.waitForTimeout(50);
    }
    assert.equal(await lastRow.count(), 1);
    await press('Dark');
    await pagesFit(page);
    await shoot('feed-dark');
  }));
