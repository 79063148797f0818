import type { Browser, BrowserContext, BrowserType } from 'playwright-core';
import { requirePeer } from '../../outside';
import { CHROMIUM, locate } from '../engines';

let shared: Promise<BrowserContext> | undefined;

export function playwright(): { chromium: BrowserType } {
  return requirePeer('playwright-core');
}

function launchChromium(): Promise<Browser> {
  return playwright().chromium.launch({
    executablePath: locate(CHROMIUM),
    args: [
      // Android's WebView keeps all frames of a page in one process.
      '--disable-site-isolation-trials',
      '--disable-gpu',
      // Nor does it keep inline HTML from the device's own servers, as a browser would.
      '--ip-address-space-overrides=127.0.0.1:0=public,[::1]:0=public',
      '--autoplay-policy=no-user-gesture-required',
    ],
  });
}

/** The profile that an app's WebViews share. The browser starts on first use. */
export function chromiumProfile(): Promise<BrowserContext> {
  // Each host sets its own size.
  return (shared ??= launchChromium().then((browser) =>
    browser.newContext({
      viewport: null,
      acceptDownloads: false,
    }),
  ));
}

export async function closeChromium(): Promise<void> {
  const profile = await shared?.catch(() => undefined);
  shared = undefined;
  await profile?.browser()?.close();
}
