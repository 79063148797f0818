import { closeChromium } from './android/chromium';
import { removeListFolder } from './filterModule';
import { closeWebKit } from './ios/webkit';

export { AndroidHost } from './android/AndroidHost';
export { filterModule } from './filterModule';
export { hosts, type Host } from './Host';
export { setCookie } from './setCookie';

/** Ends the engines' processes. The next view that mounts starts its engine again. */
export async function closeEngines(): Promise<void> {
  await Promise.all([closeChromium(), closeWebKit()]);
  removeListFolder();
}
