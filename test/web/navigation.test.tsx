import { describe, expect, jest, test } from '@jest/globals';
import { Linking } from 'react-native';
import { WebView } from '../../src';
import {
  eventually,
  inline,
  inPage,
  pageBecomes,
  requestsTo,
  serve,
  site,
  sleep,
} from '../support';
import { browserShows, click, moment, mountFrame, mountLoaded, ORIGINS } from './frames';

const text = () => inPage('document.body.innerText');
const link = (url, more = '') => inline('', `<a href="${url}" ${more}><b>Home</b></a>`);

describe.each(ORIGINS)('a link in inline HTML with %s', (_name, origin) => {
  test('opens in a new tab if it fails originWhitelist, as all do by default', async () => {
    const url = await serve('Tab', { on: 'b' });
    const decide = jest.fn(() => true);
    await mountLoaded({ ...origin, source: link(url), onShouldStartLoadWithRequest: decide });
    await click('b');
    await browserShows(['tab', url]);
    expect([await text(), decide.mock.calls]).toEqual(['Home', []]);
  });

  test.each(['', 'target="_top"', 'target="_PARENT"', 'onclick="event.stopPropagation()"'])(
    "with [%s] is asked about once, and loads in Porthole's view only if allowed",
    async (more) => {
      const url = await serve('Next');
      let answer = false;
      const decide = jest.fn(() => answer);
      const props = { ...origin, source: link(url, more), onShouldStartLoadWithRequest: decide };
      const { reaches } = await mountLoaded(props, WebView);
      await click('b');
      await moment();
      expect([await text(), await requestsTo(url)]).toEqual(['Home', []]);
      answer = true;
      jest.spyOn(console, 'warn').mockImplementation(() => undefined);
      await click('b');
      await pageBecomes('document.body.innerText', 'Next');
      await reaches({ url, loading: false, canGoBack: true });
      const question = [{ url, navigationType: 'click', isTopFrame: true }];
      expect(decide.mock.calls).toMatchObject([question, question]);
    },
  );

  test("with target=_blank opens one tab from Porthole's view", async () => {
    const url = await serve('Tab', { on: 'b' });
    await mountLoaded({ ...origin, source: link(url, 'target="_blank"') }, WebView);
    await click();
    await browserShows(['tab', url]);
    expect(await text()).toBe('Home');
  });

  test('that the page cancels, or that is a script, is left to the page', async () => {
    const body = `<a href="${site('b')}" onclick="return false"></a><a id="js" href="javascript:void(ran=1)"></a>`;
    await mountLoaded({ ...origin, source: inline('', body) });
    await click();
    await click('#js');
    // Chromium runs no such link in a document with an opaque origin.
    if (!('allowsPreserveOrigin' in origin)) await pageBecomes('ran', 1);
    await moment();
  });

  test.each([[['*']], [undefined]])('to mailto: goes to the OS (%s)', async (originWhitelist) => {
    const open = jest.spyOn(Linking, 'openURL').mockResolvedValue(true);
    await mountLoaded(
      { ...origin, source: link('mailto:a@example.com'), originWhitelist },
      WebView,
    );
    await click();
    await eventually(() => expect(open.mock.calls).toEqual([['mailto:a@example.com']]));
  });

  test.each([undefined, 'https://app.invalid/page'])(
    'to a hash stays in the document, and goBack returns (baseUrl %s)',
    async (baseUrl) => {
      const body = '<a href="#end">Down</a><p id="end" style="margin:2000px 0">End</p>';
      const source = { ...inline('mark = 1', body), baseUrl };
      const { ref, reaches, loads } = await mountLoaded({ ...origin, source });
      const url = baseUrl ?? 'about:blank';
      await click();
      await reaches({ url: `${url}#end`, canGoBack: true });
      expect(await inPage('scrollY')).toBeGreaterThan(1000);
      ref.current.goBack();
      await reaches({ url, canGoBack: false, canGoForward: true });
      ref.current.goForward();
      await reaches({ url: `${url}#end`, canGoForward: false });
      await loads(1);
    },
  );

  test('can be followed to another origin, and back', async () => {
    const url = await serve('Away', { on: 'b' });
    const { ref, reaches } = await mountLoaded({ ...origin, source: link(url) }, WebView);
    await click();
    await reaches({ url, loading: false, canGoBack: true });
    ref.current.goBack();
    await reaches({ url: 'about:blank', loading: false, canGoForward: true });
    expect(await text()).toBe('Home');
  });
});

test('with JavaScript off, links still obey the whitelist', async () => {
  const url = await serve('Tab', { on: 'b' });
  await mountLoaded({ source: link(url), javaScriptEnabled: false });
  await inPage('document.links[0].click()');
  await browserShows(['tab', url]);
});

describe("a page of the app's origin", () => {
  test.each([
    ['a script', (url) => `location.href = '${url}'`, 'other'],
    [
      'a refresh tag',
      (url) => `document.head.innerHTML = '<meta http-equiv=refresh content="0;${url}">'`,
      'other',
    ],
    [
      'a form',
      (url) =>
        `document.body.appendChild(Object.assign(document.createElement('form'), { action: '${url}', method: 'post' })).submit()`,
      'formsubmit',
    ],
  ])('has a load by %s really cancelled', async (_how, script, navigationType) => {
    const url = await serve('Refused', { on: 'b' });
    const decide = jest.fn(() => false);
    await mountLoaded(
      { source: { uri: await serve('Home') }, onShouldStartLoadWithRequest: decide },
      WebView,
    );
    await inPage(`void (${script(url)})`);
    await eventually(() => expect(decide.mock.calls).toMatchObject([[{ url, navigationType }]]));
    await moment();
    expect([await text(), await requestsTo(url)]).toEqual(['Home', []]);
  });

  test("has a script's load that fails originWhitelist sent to a new tab", async () => {
    const url = await serve('Tab', { on: 'b' });
    await mountLoaded({ source: { uri: await serve('Home') }, originWhitelist: [site('a')] });
    await inPage(`void (location.href = '${url}')`);
    await browserShows(['tab', url]);
    expect(await text()).toBe('Home');
  });

  test('goes back through pushState with its state, and loads nothing', async () => {
    const uri = await serve(
      '<script>pops = []; onpopstate = (e) => pops.push([location.search, e.state])</script>',
    );
    const { ref, reaches } = await mountLoaded({ source: { uri } });
    await inPage('[1, 2].forEach((n) => history.pushState({ n }, "", "?" + n))');
    await inPage('history.replaceState({ n: 3 }, "", "?3")');
    await reaches({ url: `${uri}?3`, canGoBack: true });
    ref.current.goBack();
    ref.current.goBack();
    ref.current.goForward();
    await reaches({ url: `${uri}?1`, canGoBack: true, canGoForward: true });
    expect(await inPage('pops')).toEqual([
      ['?1', { n: 1 }],
      ['', null],
      ['?1', { n: 1 }],
    ]);
    expect(await requestsTo(uri)).toHaveLength(1);
  });

  test('goBack moves neither the app nor another view, even when there is nowhere to go', async () => {
    const start = async () => ({
      uri: await serve(`<a href="${await serve('Second')}">First</a>`),
    });
    history.pushState('app', '');
    const views = [];
    for (let count = 0; count < 2; count++) {
      const view = await mountLoaded({ source: await start() }, WebView);
      await click();
      await view.loads(2);
      views.push(view);
    }
    views[0].ref.current.goBack();
    await views[0].loads(3);
    views[0].ref.current.goBack();
    await moment();
    const texts = [await inPage('document.body.innerText', 0), await text()];
    expect([...texts, history.state]).toEqual(['First', 'Second', 'app']);
  });

  test('is followed when it goes back by itself', async () => {
    const uri = await serve(`<a href="${await serve('Second')}">First</a>`);
    const { loads, reaches } = await mountLoaded({ source: { uri } }, WebView);
    await click();
    await loads(2);
    await inPage('history.back()');
    await reaches({ url: uri, loading: false, canGoBack: false, canGoForward: true });
  });

  test('is not loaded again by a source that names it, and a new source can be left', async () => {
    const [second, third] = [await serve('Second'), await serve('Third')];
    const uri = await serve(`<a href="${second}">First</a>`);
    const { ref, update, loads, reaches } = await mountLoaded({ source: { uri } }, WebView);
    await click();
    await loads(2);
    await update({ source: { uri: second } });
    await update({ source: { uri: `${second}#part` } });
    await pageBecomes('location.hash', '#part');
    expect(await requestsTo(second)).toHaveLength(1);
    const entries = history.length;
    await update({ source: { uri: third } });
    await reaches({ url: third, loading: false });
    expect(history.length).toBeLessThanOrEqual(entries);
    ref.current.goBack();
    await reaches({ url: `${second}#part`, loading: false });
  });

  test("stopLoading stops the app's load, and the page's own", async () => {
    const slow = await serve('Slow', { delayMs: 1500 });
    const onLoad = jest.fn();
    const { ref, update, loads, reaches } = await mountFrame(
      { source: { uri: slow }, onLoad },
      WebView,
    );
    await eventually(async () => expect(await requestsTo(slow)).toHaveLength(1));
    ref.current.stopLoading();
    await reaches({ loading: false });
    await sleep(1800);
    expect([await text(), onLoad.mock.calls]).toEqual(['', []]);

    await update({ source: link(slow) });
    await loads(2);
    await click();
    await eventually(async () => expect(await requestsTo(slow)).toHaveLength(2));
    ref.current.stopLoading();
    await sleep(1800);
    expect(await text()).toBe('Home');
  });
});
