// Opens a screen of the example's web export.
import { join, resolve } from 'node:path';
import { inBrowser } from './browser.mjs';

export const DIST = resolve(import.meta.dirname, '../../example/dist');
const SCREENSHOTS = resolve(import.meta.dirname, '../../test-results');

export function onScreen(name, visit) {
  return inBrowser(DIST, async (page, url, complaints) => {
    // Headless Chromium stops calling it after a scroll, and react-native-web's lists wait for it.
    await page.addInitScript('window.requestIdleCallback = undefined');
    const open = async () => {
      await page.goto(url);
      await page.getByRole('link').getByText(name, { exact: true }).click();
    };
    const press = (label) => page.getByRole('button', { name: label, exact: true }).click();
    const shoot = (label) => page.screenshot({ path: join(SCREENSHOTS, `${label}.png`) });
    await open();
    await visit({ page, open, press, shoot, complaints });
  });
}
