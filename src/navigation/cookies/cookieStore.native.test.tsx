import { expect, jest, test } from '@jest/globals';
import { inPage, mount, nativeProps, platform, site } from '../../../test/support';
import { page, received, shows } from '../../../test/support/browsing';
import { setCookie } from '../../../test/support/setCookie';
import { hosts } from '../../testing/hosts/Host';

const mockStores: string[] = [];
const mockSetCookie = setCookie;

// Its interface and its checks, as in version 7, over the engine's own store.
jest.mock(
  '@preeternal/react-native-cookie-manager',
  () => ({
    default: {
      async set(url, cookie, { iosCookieStore }) {
        const known = 'name value path domain version expires secure httpOnly sameSite maxAge';
        if (Object.keys(cookie).some((field) => !known.includes(field)))
          throw new Error('An unknown field');
        mockStores.push(iosCookieStore);
        await mockSetCookie(url, cookie);
        return true;
      },
    },
  }),
  { virtual: true },
);

test('with the native package, the server sees an httpOnly cookie and the page does not', async () => {
  const uri = await page('Home');
  const cookies = [
    { name: 'hidden', value: '1', httpOnly: true },
    { name: 'plain', value: '2', url: site('a') },
  ];
  await mount({ source: { uri }, cookies });
  await shows('Home');
  const [sent] = await received(uri, 'cookie');
  expect(sent.split('; ').sort()).toEqual(['hidden=1', 'plain=2']);
  expect([await inPage('document.cookie'), hosts.size]).toEqual(['plain=2', 1]);
  const isIos = platform === 'ios';
  expect([mockStores.includes('webKit'), !!nativeProps().sharedCookiesEnabled]).toEqual([
    isIos,
    isIos,
  ]);
});
