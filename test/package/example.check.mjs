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
