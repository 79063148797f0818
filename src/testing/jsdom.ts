// Importing this replaces react-native-webview with `Ersatz`.
import { Ersatz } from './ersatz/Ersatz';
import { replaceWebView } from './replaceWebView';

replaceWebView(() =>
  Object.assign(Ersatz, { isFileUploadSupported: () => Promise.resolve(false) }),
);
