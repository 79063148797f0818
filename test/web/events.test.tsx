import { describe, expect, jest, test } from '@jest/globals';
import { Text } from 'react-native';
import { IframeWebView } from '../../src/iframe';
import {
  eventually,
  inline,
  inPage,
  mount,
  pageBecomes,
  requestsTo,
  serve,
  sleep,
  takeLogs,
} from '../support';
import { frame, moment, mountFrame, mountLoaded, ORIGINS } from './frames';

declare function turnWheel(x: number, y: number, distance: number): Promise<void>;

const HANDLERS = ['LoadStart', 'NavigationStateChange', 'LoadProgress', 'Load', 'LoadEnd', 'Error'];
const SUCCESS = [
  'LoadStart',
  'NavigationStateChange',
  'LoadProgress',
  'Load',
  'LoadEnd',
  'NavigationStateChange',
];
const FAILURE = ['LoadStart', 'NavigationStateChange', 'Error', 'LoadEnd'];
const TALL = inline('', '<div style="width:2000px;height:3000px"></div>');

const shown = () => document.body.innerText.trim();

async function record(props, ...more) {
  const events: [string, any][] = [];
  const handlers = [...HANDLERS, ...more].map((name) => [
    `on${name}`,
    (event) => events.push([name, event.nativeEvent ?? event]),
  ]);
  const view = await mount({ ...Object.fromEntries(handlers), ...props }, IframeWebView);
  const become = (names) => eventually(() => expect(events.map(([name]) => name)).toEqual(names));
  return { ...view, events, become };
}

test.each([
  ['inline HTML', async (html) => [{ source: { html } }, 'about:blank', 'Log']],
  [
    'opaque inline HTML',
    async (html) => [{ source: { html }, allowsPreserveOrigin: false }, 'about:blank', 'Log'],
  ],
  ['no source', async () => [{}, 'about:blank', '']],
  ["the app's origin", (html) => serve(html).then((uri) => [{ source: { uri } }, uri, 'Log'])],
  [
    'another origin',
    (html) => serve(html, { on: 'b' }).then((uri) => [{ source: { uri } }, uri, '']),
  ],
])('a load and a reload of %s have the native events, in order', async (_name, make) => {
  const [props, url, title] = await make('<title>Log</title>');
  const { ref, events, become } = await record(props);
  await become(SUCCESS);
  const state = {
    url,
    canGoBack: false,
    canGoForward: false,
    lockIdentifier: 0,
    navigationType: 'other',
  };
  expect(events[0][1]).toEqual({ ...state, title: '', loading: true });
  expect(events[2][1]).toMatchObject({ progress: 1 });
  expect(events[3][1]).toEqual({ ...state, title, loading: false });
  await eventually(() => expect(frame().title).toBe(title || 'Web content'));

  ref.current.reload();
  await become([...SUCCESS, ...SUCCESS]);
  await moment();
  expect(events.slice(11)).toMatchObject([
    ['NavigationStateChange', { ...state, navigationType: 'reload' }],
  ]);
});

test('a message has the native shape', async () => {
  const onMessage = jest.fn((event: any) => event.persist());
  const uri = await serve('<title>Log</title>');
  await mountLoaded({ source: { uri }, onMessage });
  await inPage('ReactNativeWebView.postMessage("a"), parent.postMessage("b", "*")');
  const rest = {
    url: uri,
    title: 'Log',
    loading: false,
    canGoBack: false,
    canGoForward: false,
    lockIdentifier: 0,
  };
  await eventually(() =>
    expect(onMessage.mock.calls.map(([event]) => event.nativeEvent)).toEqual([
      { ...rest, data: 'a' },
      { ...rest, data: 'b' },
    ]),
  );
});

test('startInLoadingState covers the page until it has loaded', async () => {
  const source = { uri: await serve('Hi', { on: 'b', delayMs: 300 }) };
  const renderLoading = () => <Text>Wait</Text>;
  const { loads } = await mountFrame({ source, renderLoading, startInLoadingState: true });
  expect(shown()).toBe('Wait');
  await loads(1);
  await eventually(() => expect(shown()).toBe(''));
});

describe.each(['a', 'b'])('a host on site %s that cannot be reached', (on) => {
  test('gives onError and renderError, until a load succeeds', async () => {
    const uri = await serve('', { on, hangUp: true });
    const renderError = (...args) => <Text>{args.join()}</Text>;
    const { events, become, update } = await record({ source: { uri }, renderError });
    await become(FAILURE);
    const { domain, code, description, ...rest } = events[2][1];
    expect(rest).toMatchObject({ url: uri, loading: false });
    await eventually(() => expect(shown()).toBe([domain, code, description].join()));
    await update({ source: inline('') });
    await become([...FAILURE, ...SUCCESS]);
    expect(shown()).toBe('');
  });

  test('is not checked with errorRenderingEnabled={false}', async () => {
    const uri = await serve('', { on, hangUp: true });
    await (await record({ source: { uri }, errorRenderingEnabled: false })).become(SUCCESS);
    expect((await requestsTo(uri)).filter(({ method }) => method === 'HEAD')).toEqual([]);
  });
});

test('an error has a default notice, which preventDefault keeps away', async () => {
  const source = { uri: await serve('', { on: 'b', hangUp: true }) };
  const { ref, update, loads } = await mountLoaded({ source });
  expect(takeLogs()).toMatchObject([
    ['warn', expect.stringContaining('did not load'), { url: source.uri }],
  ]);
  await eventually(() => expect(shown()).toContain('could not be reached'));
  await update({ onError: (event) => event.preventDefault() });
  ref.current.reload();
  await loads(2);
  await eventually(() => expect(document.querySelector('[role=progressbar]')).toBe(null));
  expect(shown()).toBe('');
});

test.each(['javascript:parent.owned=1', ' JAVA\nscript:parent.owned=1', 'http://'])(
  'the source [%s] is an error, and runs nothing',
  async (uri) => {
    await (await record({ source: { uri } })).become(FAILURE);
    await moment();
    expect('owned' in window).toBe(false);
  },
);

test("a page of the app's origin gets one request and no check", async () => {
  const uri = await serve('Gone', { status: 410 });
  const { events, become } = await record({ source: { uri } }, 'HttpError');
  await become(SUCCESS.toSpliced(2, 0, 'HttpError'));
  expect(events[2][1]).toMatchObject({ url: uri, statusCode: 410 });
  expect(await requestsTo(uri)).toHaveLength(1);
});

test('a view that is gone reports nothing', async () => {
  const { events, become, unmount } = await record({
    source: { uri: await serve('', { on: 'b', delayMs: 200 }) },
  });
  await become(SUCCESS.slice(0, 2));
  await unmount();
  await sleep(1200);
  expect(events).toHaveLength(2);
});

describe.each(ORIGINS)('inline HTML with %s', (_name, origin) => {
  test('reports its scrolling', async () => {
    const onScroll = jest.fn();
    await mountLoaded({ ...origin, source: TALL, onScroll });
    await inPage('scrollTo(20, 300)');
    await eventually(() => expect(onScroll).toHaveBeenCalled());
    expect((onScroll.mock.calls.at(-1) as any)[0].nativeEvent).toMatchObject({
      contentOffset: { x: 20, y: 300 },
      contentSize: { width: 2008, height: 3016 },
      layoutMeasurement: { width: 375, height: 685 },
    });
  });

  test('hides each scrollbar on request, and still scrolls', async () => {
    const bars =
      '[innerWidth > document.documentElement.clientWidth, innerHeight > document.documentElement.clientHeight]';
    const { update, loads } = await mountLoaded({
      ...origin,
      source: TALL,
      showsVerticalScrollIndicator: false,
    });
    await pageBecomes(bars, [false, true]);
    await update({ showsHorizontalScrollIndicator: false });
    await pageBecomes(bars, [false, false]);
    await turnWheel(100, 100, 200);
    await pageBecomes('scrollY', 200);
    await update({ showsVerticalScrollIndicator: true });
    await pageBecomes(bars, [true, false]);
    await update({ showsHorizontalScrollIndicator: true });
    await pageBecomes(bars, [true, true]);
    await loads(1);
  });
});

test('scrollEnabled={false} holds the page still', async () => {
  await mountLoaded({ source: { uri: await serve(TALL.html, { on: 'b' }) }, scrollEnabled: false });
  await turnWheel(100, 100, 200);
  await moment();
  expect(await inPage('scrollY')).toBe(0);
});

test('the view fills its parent, or takes the size, label and id that it is given', async () => {
  const { update } = await mountLoaded({ source: inline('') });
  const size = () => [frame().offsetWidth, frame().offsetHeight];
  expect(size()).toEqual([390, 700]);
  expect(getComputedStyle(frame().parentElement!).backgroundColor).toBe('rgb(255, 255, 255)');
  await update({
    style: { flex: 0, height: 120 },
    containerStyle: { flex: 0, width: 200 },
    accessibilityLabel: 'Map',
    testID: 'map',
  });
  expect([...size(), frame().title]).toEqual([200, 120, 'Map']);
  expect(document.querySelector('[data-testid=map] > iframe')).toBe(frame());
});

test('what a browser cannot do warns once, with the prop and the reason', async () => {
  const source = { uri: await serve('Hi'), headers: { a: 'b' } };
  const silent = { domStorageEnabled: true, incognito: false, onOpenWindow: undefined };
  const { update } = await mountLoaded({ source, userAgent: 'A', onFileDownload() {}, ...silent });
  await update({ userAgent: 'B' });
  expect(takeLogs().map(([, message]) => message)).toEqual([
    expect.stringMatching(/userAgent has no effect on the web: the browser decides/),
    expect.stringMatching(/onFileDownload has no effect on the web: the browser handles/),
    expect.stringMatching(/source.headers.*only GETs/),
  ]);
});
