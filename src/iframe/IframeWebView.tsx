import {
  forwardRef,
  useImperativeHandle,
  useInsertionEffect,
  useMemo,
  useState,
  type CSSProperties,
} from 'react';
import { StyleSheet, View } from 'react-native';
import type { WebViewProps } from 'react-native-webview';
import { useLifetime } from '../shell/hooks/useLifetime';
import { warnOnce } from '../shell/report';
import type { WebViewHandle } from '../shell/view/handle';
import { isHtml, type UriSource } from '../shell/view/source';
import { FrameDriver } from './FrameDriver';
import { srcDocOf } from './srcDoc';

const SUPPORTED = new Set<string>([
  'source',
  'style',
  'containerStyle',
  'testID',
  'onLayout',
  'accessibilityLabel',
  'javaScriptEnabled',
  'injectedJavaScript',
  'injectedJavaScriptBeforeContentLoaded',
  'injectedJavaScriptObject',
  'onMessage',
  'onLoadStart',
  'onLoadProgress',
  'onLoad',
  'onLoadEnd',
  'onNavigationStateChange',
] satisfies (keyof WebViewProps)[]);

const Iframe = forwardRef<WebViewHandle, WebViewProps>(function IframeWebView(props, ref) {
  const { source, javaScriptEnabled = true } = props;
  const [driver] = useState(() => new FrameDriver());
  useInsertionEffect(() => {
    driver.configure(props);
    warnOfUnsupported(props);
  });
  useImperativeHandle(ref, () => driver.handle, [driver]);
  useLifetime(driver);

  const { html, baseUrl } = isHtml(source) ? source : { html: undefined, baseUrl: undefined };
  const srcDoc = useMemo(
    () => (html === undefined ? undefined : srcDocOf({ html, baseUrl }, javaScriptEnabled)),
    [html, baseUrl, javaScriptEnabled],
  );
  const { attach, finishLoad } = driver;

  return (
    <View style={[styles.container, props.containerStyle]}>
      <View
        style={[styles.container, styles.view, props.style]}
        testID={props.testID}
        onLayout={props.onLayout}
      >
        <iframe
          // Changing `srcDoc` in place would add an entry to the browser's history.
          key={srcDoc}
          ref={attach}
          srcDoc={srcDoc}
          src={srcDoc === undefined ? urlOf(source) : undefined}
          sandbox={javaScriptEnabled ? undefined : 'allow-same-origin allow-forms allow-popups'}
          title={props.accessibilityLabel ?? 'Web content'}
          style={FRAME_STYLE}
          onLoad={finishLoad}
        />
      </View>
    </View>
  );
});

/** react-native-webview's interface on an iframe. Scripts reach inline and same-origin pages. */
export const IframeWebView = Object.assign(Iframe, {
  isFileUploadSupported: (): Promise<boolean> => Promise.resolve(true),
});

/** Web bundlers turn a `require()`d file into its URL. */
function urlOf(source: unknown): string | undefined {
  return typeof source === 'string' ? source : (source as UriSource | undefined)?.uri;
}

function warnOfUnsupported(props: WebViewProps): void {
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined && !SUPPORTED.has(name)) warnOnce(`${name} has no effect on the web.`);
  }
  const { headers, method = 'GET' } = (props.source ?? {}) as Partial<UriSource>;
  if (headers || method.toUpperCase() !== 'GET') {
    warnOnce('source.headers, method and body have no effect on the web: an iframe only GETs.');
  }
}

const FRAME_STYLE: CSSProperties = {
  position: 'absolute',
  width: '100%',
  height: '100%',
  border: 0,
};

const styles = StyleSheet.create({
  // As Yoga's `flex: 1` does, and CSS's does not, this keeps a given height inside a ScrollView.
  container: { flex: 'auto' as never, overflow: 'hidden' },
  view: { backgroundColor: '#ffffff' },
});
