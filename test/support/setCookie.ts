import { URL } from 'node:url';
import { Platform } from 'react-native';
import { chromiumProfile } from '../../src/testing/hosts/android/chromium';
import { askWebKit } from '../../src/testing/hosts/ios/webkit';

interface Cookie {
  name: string;
  value: string;
  path?: string;
  httpOnly?: boolean;
  secure?: boolean;
}

/** Puts a cookie for one host straight into the engine's store, as a native module does. */
export async function setCookie(url: string, cookie: Cookie): Promise<void> {
  const { name, value, path = '/', httpOnly = false, secure = false } = cookie;
  const details = { name, value, path, httpOnly, secure, domain: new URL(url).hostname };
  if (Platform.OS !== 'ios') return (await chromiumProfile()).addCookies([details]);
  await askWebKit('setCookie', details);
}
