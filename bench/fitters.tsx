// Three views that take their page's height, each set up as its own guide advises.
import makeWebshell, {
  ForceElementSizeFeature,
  ForceResponsiveViewportFeature,
  HandleHTMLDimensionsFeature,
  useAutoheight,
} from '@formidable-webview/webshell';
import AutoHeightWebView from 'react-native-autoheight-webview';
import { WebView as PlainWebView } from 'react-native-webview';
import { WebView } from '../src';

const Shell = makeWebshell(
  PlainWebView,
  new HandleHTMLDimensionsFeature(),
  new ForceResponsiveViewportFeature({ maxScale: 1 }),
  new ForceElementSizeFeature({ target: 'body', heightValue: 'auto', widthValue: 'auto' }),
);

function Ours({ source, width }) {
  return <WebView source={source} style={{ width }} autoHeight />;
}

function Webshell({ source, width }) {
  const webshellProps = { source, originWhitelist: ['*'], webshellDebug: false };
  return <Shell {...useAutoheight({ webshellProps, width }).autoheightWebshellProps} />;
}

function Autoheight({ source, width }) {
  // React 19 ignores its `defaultProps`.
  const defaults = { originWhitelist: ['*'], viewportContent: 'width=device-width' };
  return <AutoHeightWebView {...defaults} source={source} style={{ width }} />;
}

export const FITTERS = { ours: Ours, webshell: Webshell, 'autoheight-webview': Autoheight };
