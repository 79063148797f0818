// Compiled, never run. Each expected error fails the check if it does not occur.
import { FeatureBuilder, makeWebshell, WebView, type WebHandle } from 'react-native-porthole';
import { WebView as PlainWebView } from 'react-native-webview';

const Title = new FeatureBuilder<{ prefix?: string }>({ identifier: 'title', script: '' })
  .withShellHandler<'onTitle', string>('onTitle')
  .withWebHandler<'rename', { to: string }>('rename')
  .build();
const Clicks = new FeatureBuilder<{ target: string }>({ identifier: 'clicks', script: '' })
  .withShellHandler<'onClicks', number>('onClicks')
  .build();

const title = new Title();
const clicks = new Clicks({ target: 'a' });
// @ts-expect-error: a required option is missing
void new Clicks();

const Shell = makeWebshell(PlainWebView, title, false, clicks);

export const views = [
  <WebView
    features={[title, null, clicks]}
    onTitle={(text) => text.trim()}
    onClicks={(n) => n.toFixed()}
  />,
  <Shell source={{ html: '' }} onTitle={(text) => text.trim()} onClicks={(n) => n.toFixed()} />,
  // @ts-expect-error: a wrong payload
  <WebView features={[title]} onTitle={(count: number) => count} />,
  // @ts-expect-error: the handler of a feature that is not there
  <WebView features={[title]} onClicks={() => undefined} />,
  // @ts-expect-error: a handler with no features
  <WebView onTitle={() => undefined} />,
  // @ts-expect-error: a wrong payload
  <Shell onClicks={(text: string) => text} />,
];

export function send(handle: WebHandle) {
  handle.postMessageToWeb(title, 'rename', { to: '' });
  // @ts-expect-error: a wrong event
  handle.postMessageToWeb(title, 'remove', { to: '' });
  // @ts-expect-error: a wrong payload
  handle.postMessageToWeb(title, 'rename', 'to');
  // @ts-expect-error: no payload
  handle.postMessageToWeb(title, 'rename');
}
