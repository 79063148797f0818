// Opens the example's web export in Chromium, on a screen the size of a phone's.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { CHROMIUM, locate } from '../../src/testing/engines.ts';

export const DIST = resolve(import.meta.dirname, '../../example/dist');
const SCREENSHOTS = resolve(import.meta.dirname, '../../test-results');

const server = createServer(({ url }, response) => {
  const path = decodeURIComponent(new URL(url, 'http://localhost').pathname);
  readFile(join(DIST, path === '/' ? 'index.html' : path)).then(
    (file) => response.end(file),
    () => response.writeHead(path === '/favicon.ico' ? 204 : 404).end(),
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch({ executablePath: locate(CHROMIUM) });
after(() => browser.close().then(() => server.close()));

/** Runs `visit` on a screen. It fails if the app warns or throws, and leaves a screenshot. */
export async function onScreen(name, visit) {
  const page = await browser.newPage({ viewport: { width: 390, height: 844 } });
  // Headless Chromium stops calling it after a scroll, and react-native-web's lists wait for it.
  await page.addInitScript('window.requestIdleCallback = undefined');
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => /warning|error/.test(line.type()) && complaints.push(line.text()));
  const open = async () => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.getByRole('link').getByText(name, { exact: true }).click();
  };
  const press = (label) => page.getByRole('button', { name: label, exact: true }).click();
  const shoot = (label) => page.screenshot({ path: join(SCREENSHOTS, `${label}.png`) });
  await open();
  await visit({ page, open, press, shoot });
  await page.close();
  assert.deepEqual(complaints, []);
}
