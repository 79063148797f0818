import { describe, expect, jest, test } from '@jest/globals';
import { StrictMode } from 'react';
import { WebView } from '../../src';
import Default, { IframeWebView, WebView as Alias } from '../../src/iframe';
import {
  eventually,
  font,
  heightSettles,
  inline,
  inPage,
  mount,
  mountBridged,
  pageBecomes,
  serve,
  site,
} from '../support';
import { click, frame, moment, mountFrame, mountLoaded, ORIGINS } from './frames';

const post = (expression) => `ReactNativeWebView.postMessage(${expression})`;

test('the entry point has the names that an alias needs', async () => {
  expect([Default, Alias]).toEqual([IframeWebView, IframeWebView]);
  expect(await IframeWebView.isFileUploadSupported()).toBe(true);
});

describe.each(ORIGINS)('inline HTML with %s', (_name, origin) => {
  test('has its globals, its early script and its base URL from its first script', async () => {
    const baseUrl = 'https://app.invalid/a&b"/';
    const { hears } = await mountFrame({
      ...origin,
      source: {
        ...inline(post('[early, ReactNativeWebView.injectedObjectJson(), document.baseURI]')),
        baseUrl,
      },
      injectedJavaScriptBeforeContentLoaded: 'var early = "early"',
      injectedJavaScriptObject: { a: 1 },
    });
    await hears('early,{"a":1},https://app.invalid/a&b%22/');
  });

  test('runs injected code whatever it contains', async () => {
    const text = '</script><!-- "\'`${a}` $& &amp; \\ \u2028 \0 \ud800 é\r\n';
    const script = `${post(JSON.stringify(text).replace('\\u2028', '\u2028'))} // </script>`;
    const { ref, loads, hears } = await mountFrame({
      ...origin,
      source: inline(post('JSON.parse(ReactNativeWebView.injectedObjectJson()).text')),
      injectedJavaScriptBeforeContentLoaded: script,
      injectedJavaScript: script,
      injectedJavaScriptObject: { text },
    });
    await loads(1);
    ref.current.injectJavaScript(script);
    await hears(text, text, text, text);
    expect(await inPage('[document.scripts.length, document.compatMode]')).toEqual([
      1,
      'CSS1Compat',
    ]);
  });

  test('gets what the app sent before it had loaded, in order', async () => {
    const source = inline(`onmessage = ({ data }) => ${post('data')}`);
    const { ref, hears } = await mountFrame({ ...origin, source });
    ref.current.postMessage('one');
    ref.current.injectJavaScript(post('"two"'));
    ref.current.postMessage('three');
    await hears('one', 'two', 'three');
  });

  test('has the bridge, auto height and fonts', async () => {
    const text = '<span style="font:100px Wide;display:inline-block">x</span>';
    const { remote } = await mountBridged({
      ...origin,
      source: inline(
        'app = Porthole.connect({ echo: async (value) => [value, app.state, await app.remote.name()] })',
        `<div style="height:1200px;overflow:hidden">${text}</div>`,
      ),
      api: { name: () => 'app' },
      state: 'calm',
      autoHeight: true,
      fonts: [{ family: 'Wide', source: `data:font/ttf;base64,${await font(2)}` }],
    });
    expect(await remote.echo(new Date(5))).toEqual([new Date(5), 'calm', 'app']);
    await heightSettles(1216);
    await pageBecomes('document.querySelector("span").offsetWidth', 200);
    await inPage('document.querySelector("div").style.height = "84px"');
    await heightSettles(100);
  });

  test.each([
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    `<META CONTENT='script-src &#x27;self&#x27;' HTTP-EQUIV=content-security-policy>`,
  ])('is measured and scripted under %s, which still stops its own scripts', async (tag) => {
    const html = `<!doctype html>${tag}<body><div style="height:284px"></div><script>own = 1</script>`;
    const { ref, hears } = await mountLoaded(
      { ...origin, source: { html }, autoHeight: true },
      WebView,
    );
    await heightSettles(300);
    ref.current.injectJavaScript(post('typeof own'));
    await hears('undefined');
  });

  test('connects again after reloading itself', async () => {
    const source = inline('const id = Math.random(); Porthole.connect({ id: () => id })');
    const onLoad = jest.fn();
    const { remote } = await mountBridged({ ...origin, source, onLoad });
    const first = await remote.id();
    await eventually(() => expect(onLoad).toHaveBeenCalledTimes(1));
    await inPage('void setTimeout(() => location.reload())');
    await eventually(() => expect(onLoad).toHaveBeenCalledTimes(2));
    expect(await remote.id()).not.toBe(first);
  });

  test('is heard by its own view alone, and hears no other', async () => {
    const page = (name) => inline(`onmessage = ({ data }) => ${post(`'${name}' + data`)}`);
    const a = await mountLoaded({ ...origin, source: page('a') });
    const b = await mountLoaded({ ...origin, source: page('b') });
    a.ref.current.postMessage('1');
    b.ref.current.postMessage('2');
    postMessage('from the app itself', '*');
    await moment();
    await a.hears('a1');
    await b.hears('b2');
  });

  test('cannot message the app with messagingEnabled={false}', async () => {
    const source = inline('parent.postMessage("hi", "*")');
    const { messages } = await mountLoaded({ ...origin, source, messagingEnabled: false });
    expect(await inPage('typeof ReactNativeWebView')).toBe('undefined');
    await moment();
    expect(messages).toEqual([]);
  });

  test('loads once under StrictMode', async () => {
    const Strict = (props) => (
      <StrictMode>
        <IframeWebView {...props} />
      </StrictMode>
    );
    const { messages, loads } = await mountLoaded({ ...origin, source: inline(post('1')) }, Strict);
    await moment();
    await loads(1);
    expect(messages).toEqual(['1']);
  });
});

describe('untrusted HTML', () => {
  const opaque = { allowsPreserveOrigin: false };

  test('leaves nothing to the page that it leads to', async () => {
    const thief = await serve(
      `<script>window.heard = []; onmessage = ({ data }) => heard.push(data);
      for (const knock of ['~porthole~', '~porthole~guess', 'plain']) {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = onmessage;
        port1.postMessage({ type: 'message', payload: 'forged' });
        parent.postMessage(knock, '*', [port2]);
      }</script>`,
      { on: 'b' },
    );
    const { ref, messages, loads } = await mountLoaded(
      { ...opaque, source: inline('', `<a href="${thief}">Go</a>`), features: [] },
      WebView,
    );
    await click();
    await loads(2);
    jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    ref.current.postMessage('secret');
    ref.current.injectJavaScript('heard.push("secret")');
    await moment();
    expect(await inPage('[origin, heard, typeof ReactNativeWebView]')).toEqual([
      'null',
      [],
      'undefined',
    ]);
    expect(messages).toEqual([]);
  });

  test('cannot throw in the app, or lie about its URL, through the port', async () => {
    const onMessage = jest.fn();
    const script = `const { postMessage } = MessagePort.prototype;
      MessagePort.prototype.postMessage = function () {
        for (const type of ['message', 'move', 'scroll', 'link', 'load', '__proto__']) {
          for (const payload of [null, {}, [1, 2], Array(6), 'javascript:parent.owned=1']) {
            postMessage.call(this, { type, payload, href: 'https://bank.invalid/', title: {} });
          }
        }
        postMessage.call(this, null);
      };
      ${post('1')}`;
    await mount(
      { ...opaque, source: inline(script), onMessage, onScroll: onMessage },
      IframeWebView,
    );
    await eventually(() => expect(onMessage).toHaveBeenCalled());
    await moment();
    const urls = onMessage.mock.calls.map(([{ nativeEvent }]: any) => nativeEvent.url);
    expect(new Set(urls)).toEqual(new Set(['about:blank']));
  });
});

describe("a page of the app's origin", () => {
  test('has its globals and the early script when its first script asks', async () => {
    const uri = await serve(`<script>${post('window.early')}</script>`);
    const early = 'var early = "early"';
    const { hears } = await mountFrame({
      source: { uri },
      injectedJavaScriptBeforeContentLoaded: early,
    });
    await hears('early');
  });

  test('may be given as a relative URL or a bare string', async () => {
    const uri = await serve('Hi');
    const { update, reaches, loads } = await mountLoaded(
      { source: new URL(uri).pathname },
      WebView,
    );
    await reaches({ url: uri });
    await update({ source: { uri } });
    await moment();
    await loads(1);
  });
});

describe('a page of another origin', () => {
  const ECHO = `<script>onmessage = ({ data }) => parent.postMessage('echo ' + data, '*')</script>`;

  test('exchanges messages with its own view alone', async () => {
    const source = { uri: await serve(ECHO, { on: 'b' }) };
    const first = await mountFrame({ source });
    first.ref.current.postMessage('1');
    const second = await mountLoaded({ source });
    second.ref.current.postMessage('2');
    await first.hears('echo 1');
    await second.hears('echo 2');
  });

  test('is neither heard nor told anything once it is not of the origin of source', async () => {
    const spy = `<script>heard = []; onmessage = ({ data }) => heard.push(data);
      parent.postMessage('from c', '*')</script>`;
    const headers = { Location: await serve(spy, { on: 'c' }) };
    const uri = await serve('', { on: 'b', status: 302, headers });
    const { ref, messages } = await mountLoaded({ source: { uri } });
    ref.current.postMessage('secret');
    await moment();
    expect(await inPage('[origin, heard]')).toEqual([site('c'), []]);
    expect(messages).toEqual([]);
  });

  test('does not lend its frames its voice', async () => {
    const inner = await serve(
      '<script>top.postMessage("inner", "*"); parent.postMessage(1, "*")</script>',
      { on: 'b' },
    );
    const page = `<script>onmessage = () => parent.postMessage('outer', '*')</script><iframe src="${inner}"></iframe>`;
    const { hears } = await mountFrame({ source: { uri: await serve(page, { on: 'b' }) } });
    await hears('outer');
  });

  test('takes the focus when asked', async () => {
    const { ref } = await mountLoaded({ source: { uri: await serve('Hi', { on: 'b' }) } });
    ref.current.requestFocus();
    expect(document.activeElement).toBe(frame());
  });
});
