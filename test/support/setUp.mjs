import { buildPageScripts, bundleScript } from '../../scripts/build-page-scripts.mjs';
import { CHROMIUM } from '../../src/testing/engines.ts';
import { startSites } from './sites.mjs';

export default async function setUp() {
  buildPageScripts();
  process.env.CHROMIUM_PATH = CHROMIUM.find() ?? '';
  globalThis.sites = await startSites({
    'porthole.js': bundleScript('page/standalone.script.ts'),
    'porthole-height.js': bundleScript('page/standaloneHeight.script.ts'),
  });
  process.env.SITES_PORT = String(globalThis.sites.address().port);
}
