// The app has a CSP of its own here, which cannot be taken back, so these tests have their own file.
import { expect, jest, test } from '@jest/globals';
import { heightSettles, inline, mountBridged, serve } from '../support';
import { mountLoaded, ORIGINS } from './frames';

const content = "script-src 'self' 'unsafe-inline'; connect-src 'self'";
document.head.append(
  Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
);

test.each(ORIGINS)('inline HTML with %s needs no unsafe-eval', async (_name, origin) => {
  const source = inline(
    'Porthole.connect({ ping: () => "pong" })',
    '<div style="height:84px"></div>',
  );
  const { remote } = await mountBridged({ ...origin, source, autoHeight: true });
  expect(await remote.ping()).toBe('pong');
  await heightSettles(100);
});

test("a site that the app's connect-src leaves out is not taken for unreachable", async () => {
  const [onLoad, onError] = [jest.fn(), jest.fn()];
  await mountLoaded({ source: { uri: await serve('Hi', { on: 'b' }) }, onLoad, onError });
  expect([onLoad.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0]);
});
