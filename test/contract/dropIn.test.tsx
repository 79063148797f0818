import { describe, expect, jest, test } from '@jest/globals';
import { createRef } from 'react';
import { Linking } from 'react-native';
import DefaultExport, { useBridge, WebView } from '../../src';
import {
  eventually,
  inline,
  inPage,
  isNative,
  mount,
  nativeProps,
  nextLog,
  pageBecomes,
  platform,
  render,
  requestsTo,
  serve,
  sleep,
  takeLogs,
} from '../support';

function Bridged(props) {
  return <WebView {...props} bridge={useBridge({}, { state: props.state })} state={undefined} />;
}

test('WebView is the default export, and has the static', async () => {
  expect(DefaultExport).toBe(WebView);
  expect(await WebView.isFileUploadSupported()).toBe(true);
});

test('with none of its own props, Porthole adds nothing to the page', async () => {
  await mount({ source: inline('window.ran = true') });
  const globals = 'Object.keys(window).filter((name) => /porthole|^ReactNative/i.test(name))';
  await pageBecomes(`[window.ran, ${globals}]`, [true, []]);
});

describe.each([
  ['plain', WebView],
  ['with a bridge', Bridged],
])('%s', (_name, Component) => {
  async function mountLoaded(props) {
    const onLoad = jest.fn();
    const messages: string[] = [];
    const onMessage = ({ nativeEvent }) => messages.push(nativeEvent.data);
    const view = await mount({ onLoad, onMessage, ...props }, Component);
    await eventually(() => expect(onLoad).toHaveBeenCalled());
    return { ...view, onLoad, messages };
  }

  test("the page's own messages reach onMessage untouched, and no others", async () => {
    const sent = ['hello', '', '{"type":"call"}', '["hello"]', 'porthole', ' ~porthole~', '😀\n"'];
    const script = `for (const data of ${JSON.stringify(sent)}) ReactNativeWebView.postMessage(data)`;
    const { messages } = await mountLoaded({ source: inline(script) });
    await eventually(() => expect(messages).toEqual(sent));
  });

  test.each([
    ['inline HTML', async () => inline('')],
    ['a site', async () => ({ uri: await serve('Hi') })],
  ])("the user's injected scripts run once each, in order, in %s", async (_kind, sourceOf) => {
    await mountLoaded({
      source: await sourceOf(),
      injectedJavaScriptBeforeContentLoaded: '(window.order ??= []).push("before") // no newline',
      injectedJavaScript:
        '(window.order ??= []).push(ReactNativeWebView.injectedObjectJson()); true',
      injectedJavaScriptObject: { a: 1 },
    });
    await pageBecomes('order', ['before', '{"a":1}']);
  });

  test('injectJavaScript and postMessage reach the page', async () => {
    const target = platform === 'android' ? 'document' : 'window';
    const { ref, messages } = await mountLoaded({
      source: inline(
        `${target}.addEventListener('message', (e) => ReactNativeWebView.postMessage(e.data))`,
      ),
    });
    ref.current.injectJavaScript('ReactNativeWebView.postMessage("injected"); true');
    ref.current.postMessage('`posted`');
    await eventually(() => expect(messages).toEqual(['injected', '`posted`']));
  });

  test('load events fire in order, with the URL and title', async () => {
    const uri = await serve('<title>Notes</title>');
    const events: string[] = [];
    const note = (name) => () => events.push(name);
    const onNavigationStateChange = jest.fn();
    await mount(
      {
        source: { uri },
        onLoadStart: note('start'),
        onLoad: note('load'),
        onLoadEnd: note('end'),
        onNavigationStateChange,
      },
      Component,
    );
    await eventually(() => expect(events).toEqual(['start', 'load', 'end']));
    expect(onNavigationStateChange).toHaveBeenLastCalledWith(
      expect.objectContaining({ url: uri, loading: false }),
    );
  });

  test.each([
    ['inline HTML', async () => () => ({ ...inline(''), baseUrl: 'https://app.invalid/' })],
    ['a site', (uri = serve('Hi')) => uri.then((it) => () => ({ uri: it }))],
  ])('rendering again with new handlers and an equal source keeps %s', async (_kind, maker) => {
    const sourceOf = await maker();
    const { update, onLoad } = await mountLoaded({ source: sourceOf() });
    await inPage('window.mark = 1');
    for (const state of [1, 2]) {
      const more = Component === Bridged && { state };
      await update({
        source: sourceOf(),
        onMessage() {},
        onLoadEnd() {},
        style: { margin: state },
        ...more,
      });
    }
    await sleep(300);
    expect(await inPage('window.mark')).toBe(1);
    expect(onLoad).toHaveBeenCalledTimes(1);
  });

  test('reload() shows inline HTML again, through the same ref', async () => {
    const { ref, onLoad } = await mountLoaded({ source: inline('', 'Inline') });
    const handle = ref.current;
    await inPage('window.mark = 1');
    handle.reload();
    await eventually(() => expect(onLoad).toHaveBeenCalledTimes(2));
    expect(await inPage('[document.body.innerText, "mark" in window]')).toEqual(['Inline', false]);
    expect(ref.current).toBe(handle);
  });

  test('inline HTML keeps its mode, its attributes and its DOM', async () => {
    const body = '<head id="h"><title>T</title></head><body class="b"><p>é 😀</p></body>';
    const html = `<!-- first --><!DOCTYPE html>\n<html lang="fr">${body}</html>`;
    await mountLoaded({ source: { html } });
    expect(await inPage('[document.compatMode, document.documentElement.outerHTML]')).toEqual([
      'CSS1Compat',
      `<html lang="fr">${body}</html>`,
    ]);
  });

  test('onShouldStartLoadWithRequest can refuse a load', async () => {
    const refused = await serve('Refused');
    const decide = jest.fn(({ url }) => url !== refused);
    await mountLoaded({
      source: { uri: await serve(`<a href="${refused}">Home</a>`) },
      onShouldStartLoadWithRequest: decide,
    });
    await inPage('document.links[0].click()');
    await eventually(() => expect(decide).toHaveLastReturnedWith(false));
    await sleep(100);
    expect(await inPage('document.body.innerText')).toBe('Home');
    expect(await requestsTo(refused)).toEqual([]);
  });

  test('goBack, goForward and reload follow the history', async () => {
    const second = await serve('Second');
    const { ref, onLoad } = await mountLoaded({
      source: { uri: await serve(`<a href="${second}">First</a>`) },
    });
    await inPage('document.links[0].click()');
    await eventually(() => expect(onLoad).toHaveBeenCalledTimes(2));
    ref.current.goBack();
    await pageBecomes('document.body.innerText', 'First');
    ref.current.goForward();
    await pageBecomes('document.body.innerText', 'Second');
    await inPage('window.mark = 1');
    ref.current.reload();
    await pageBecomes('[document.body.innerText, "mark" in window]', ['Second', false]);
  });

  test('reload() after leaving inline HTML reloads the page on show', async () => {
    const next = await serve('Next');
    const { ref, onLoad } = await mountLoaded({ source: inline('', `<a href="${next}">Go</a>`) });
    await inPage('document.links[0].click()');
    await eventually(() => expect(onLoad).toHaveBeenCalledTimes(2));
    ref.current.reload();
    await eventually(async () => expect(await requestsTo(next)).toHaveLength(2));
  });

  test('onHttpError and onError fire', async () => {
    const [onHttpError, onError] = [jest.fn(), jest.fn()];
    const source = { uri: await serve('Gone', { status: 410 }) };
    const { update } = await mountLoaded({ source, onHttpError, onError });
    expect(onHttpError.mock.calls).toMatchObject([[{ nativeEvent: { statusCode: 410 } }]]);
    await update({ source: { uri: await serve('', { hangUp: true }) } });
    await eventually(() => expect(onError).toHaveBeenCalledTimes(1));
  });

  if (isNative) {
    test('inline HTML and its frames load with no originWhitelist', async () => {
      const canOpen = jest.spyOn(Linking, 'canOpenURL').mockResolvedValue(false).mockClear();
      const body = '<iframe srcdoc="Inner"></iframe>';
      await mountLoaded({ source: { ...inline('', body), baseUrl: 'file:///app/' } });
      await pageBecomes('frames[0].document.body.innerText', 'Inner');
      expect(canOpen).not.toHaveBeenCalled();
    });

    test('a mailto: link in inline HTML goes to the OS', async () => {
      jest.spyOn(Linking, 'canOpenURL').mockResolvedValue(true);
      const open = jest.spyOn(Linking, 'openURL').mockResolvedValue(true).mockClear();
      await mountLoaded({ source: inline('', '<a href="mailto:a@example.com">Write</a>') });
      await inPage('document.links[0].click()');
      await eventually(() => expect(open.mock.calls).toEqual([['mailto:a@example.com']]));
    });

    test("other props reach the native view, and Porthole's do not", async () => {
      const given = { testID: 'web', userAgent: 'Agent', scrollEnabled: false, textZoom: 120 };
      await mountLoaded({
        source: inline(''),
        ...given,
        onPortholeError() {},
        webshellDebug: true,
      });
      expect(nativeProps()).toMatchObject(given);
      expect(
        Object.keys(nativeProps()).filter((name) => /porthole|webshell|bridge/i.test(name)),
      ).toEqual([]);
    });
  }
});

test("a syntax error in the user's early script does not cost the page its bridge", async () => {
  const uri = await serve(
    '<script src="/porthole.js"></script><script>app = Porthole.connect()</script>',
  );
  await mount(
    { source: { uri }, state: 'here', injectedJavaScriptBeforeContentLoaded: '(' },
    Bridged,
  );
  await pageBecomes('app.state', 'here');
});

test('a bridge that cannot work warns once', async () => {
  const { update } = await mount({ source: inline(''), javaScriptEnabled: false }, Bridged);
  await update();
  expect(takeLogs()).toEqual([['warn', expect.stringContaining('javaScriptEnabled={false}')]]);
});

test('a bridge that is not from useBridge is refused', async () => {
  const forged: any = { remote: {} };
  const outcome = await render(<WebView ref={createRef()} bridge={forged} />).catch(
    (error) => error,
  );
  const error = outcome instanceof Error ? outcome : (await nextLog())[1];
  expect(error).toMatchObject({ code: 'INVALID_OPTION' });
  takeLogs();
});

if (platform === 'ios') {
  test("the runtime stays out of iframes when the user's scripts go to every frame", async () => {
    const uri = await serve(`<iframe src="${await serve('Inner')}"></iframe>`);
    await mount(
      {
        source: { uri },
        injectedJavaScriptBeforeContentLoaded: 'var users = true',
        injectedJavaScriptBeforeContentLoadedForMainFrameOnly: false,
      },
      Bridged,
    );
    const probe = '[window, frames[0]].map((it) => [it.users, "__porthole" in it])';
    await pageBecomes(probe, [
      [true, true],
      [true, false],
    ]);
  });
}

if (isNative) {
  test("the web's own props warn once, and stay off the native view", async () => {
    const props = { allowsPreserveOrigin: false, csp: "default-src 'none'" };
    const { update } = await mount({ source: inline(''), ...props });
    await update();
    expect(takeLogs()).toEqual([['warn', expect.stringContaining('csp has no effect on')]]);
    expect(Object.keys(props).filter((name) => name in nativeProps())).toEqual([]);
  });
}
