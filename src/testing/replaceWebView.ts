import { beforeEach, jest } from '@jest/globals';

export function replaceWebView(load: () => unknown): void {
  jest.doMock('react-native-webview', () => {
    const WebView = load();
    return { __esModule: true, default: WebView, WebView };
  });
  // A page causes renders at times of its own choosing, which no `act` can stand around.
  beforeEach(() => void Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false }));
}
