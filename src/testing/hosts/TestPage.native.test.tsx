import { expect, jest, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { waitForPage } from '..';
import { WebView } from '../..';
import { eventually, mount, render, serve } from '../../../test/support';
import { CHROMIUM, locate } from './engines';

const VIEWPORT = '<meta name="viewport" content="width=device-width">';

test.each([VIEWPORT, ''])(
  'a click is a real one, on an element that comes late and far down: %s',
  async (tag) => {
    const html = `<!doctype html>${tag}<div style="height:3000px"></div>
    <button hidden id="far" style="margin-left:200px" onclick="ReactNativeWebView.postMessage('trusted: ' + event.isTrusted)">Go</button>
    <script>setTimeout(() => (far.hidden = false), 300)</script>`;
    const onMessage = jest.fn<any>();
    await mount({ source: { html }, onMessage });
    const page = await waitForPage();
    await page.click('#far');
    await page.click('#far');
    await eventually(() =>
      expect(onMessage.mock.calls.map(([it]: any) => it.nativeEvent.data)).toEqual([
        'trusted: true',
        'trusted: true',
      ]),
    );
    await expect(page.click('#')).rejects.toThrow(/valid selector|pattern/);
    await expect((await waitForPage({ timeout: 200 })).click('a')).rejects.toThrow(
      'Nothing that matches "a" showed',
    );
  },
);

test('each view has its page, which can be resized, pictured and crashed', async () => {
  const uri = await serve(
    `${VIEWPORT}<title>Remote</title><body style="background:teal" onclick="document.title = 'Pressed'"><h1>Ahoy</h1>`,
    { delayMs: 300 },
  );
  await render(
    <>
      <WebView testID="remote" source={{ uri }} />
      <WebView source={{ html: '<title>Inline</title>' }} />
    </>,
  );
  const page = await waitForPage({ testID: 'remote' });
  expect([
    await page.evaluate('document.title'),
    await (await waitForPage()).evaluate('document.title'),
  ]).toEqual(['Remote', 'Inline']);
  await expect(page.evaluate('missing')).rejects.toThrow('missing');
  await page.click('h1');
  await page.resize({ width: 200, height: 100 });
  expect(await page.evaluate('[innerWidth, innerHeight, document.title]')).toEqual([
    200,
    100,
    'Pressed',
  ]);

  const path = `test-results/page-${process.env.JEST_WORKER_ID}.png`;
  const png = Buffer.from(await page.screenshot(path));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    'PNG',
    200,
    100,
  ]);
  expect(readFileSync(path).equals(png)).toBe(true);

  await page.crash();
  await waitForPage({ testID: 'remote' });
  expect(await page.evaluate('document.title')).toBe('Remote');
});

test('with no view, or no engine, the error says what to do', async () => {
  await expect(waitForPage({ timeout: 50 })).rejects.toThrow('setupFilesAfterEnv');
  expect(() => locate({ ...CHROMIUM, find: () => undefined })).toThrow(
    /Chromium was not found.*install/,
  );
});
