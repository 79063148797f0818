// Three ways for an app and a page to echo values. Each gives the same two functions:
// `toPage(value)` in the app, and `toApp(value)` in the page.
import { expect } from '@jest/globals';
import { bridge, createWebView } from '@webview-bridge/react-native';
import { execFileSync } from 'node:child_process';
import { WebView as PlainWebView } from 'react-native-webview';
import { hosts } from '../src/testing/hosts/Host';
import { eventually, inline, mount, mountBridged, pageBecomes } from '../test/support';

async function loaded(toPage) {
  const host = [...hosts].at(-1)!;
  await pageBecomes('typeof toApp', 'function');
  return { toPage, host };
}

export async function porthole() {
  const { remote, connected } = await mountBridged({
    api: { echo: async (value) => value },
    source: inline('toApp = Porthole.connect({ echo: async (value) => value }).remote.echo'),
  });
  await connected();
  return loaded(remote.echo);
}

/** JSON over `postMessage`, with an id to match each answer: no types, errors, trust or limits. */
export async function handWritten() {
  const waiting = new Map();
  let lastId = 0;
  const { ref } = await mount(
    {
      originWhitelist: ['*'],
      onMessage({ nativeEvent }) {
        const { ask, answer, value } = JSON.parse(nativeEvent.data);
        if (ask) return ref.current.postMessage(JSON.stringify({ answer: ask, value }));
        waiting.get(answer)(value);
        waiting.delete(answer);
      },
      source: inline(`const waiting = new Map();
        let lastId = 0;
        addEventListener('message', ({ data }) => {
          const { ask, answer, value } = JSON.parse(data);
          if (ask) return ReactNativeWebView.postMessage(JSON.stringify({ answer: ask, value }));
          waiting.get(answer)(value);
          waiting.delete(answer);
        }, true);
        toApp = (value) => new Promise((resolve) => {
          waiting.set(++lastId, resolve);
          ReactNativeWebView.postMessage(JSON.stringify({ ask: lastId, value }));
        });`),
    },
    PlainWebView,
  );
  return loaded(
    (value) =>
      new Promise((resolve) => {
        waiting.set(++lastId, resolve);
        ref.current.postMessage(JSON.stringify({ ask: lastId, value }));
      }),
  );
}

export async function webviewBridge() {
  const { WebView, linkWebMethod } = createWebView({
    bridge: bridge({ echo: async (value) => value }),
    responseTimeout: 120_000,
  });
  const library = execFileSync(
    require.resolve('esbuild/bin/esbuild'),
    ['@webview-bridge/web', '--bundle', '--minify', '--global-name=peer'],
    { cwd: __dirname, encoding: 'utf8' },
  );
  const script = `${library}; onload = () => setTimeout(() => {
    peer.registerWebMethod({ echo: async (value) => value });
    toApp = peer.linkBridge({ timeout: 120000, throwOnError: true }).echo;
  }, 200)`;
  await mount({ source: inline(script), originWhitelist: ['*'] }, WebView);
  const methods = linkWebMethod<any>();
  await eventually(() => expect(methods.current.isReady).toBe(true));
  return loaded((value) => methods.current.echo(value));
}
