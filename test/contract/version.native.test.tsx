import { expect, jest, test } from '@jest/globals';

test('the suite runs on the version of react-native-webview that was asked for', () => {
  const { version } = jest.requireActual<any>('react-native-webview/package.json');
  expect(version.split('.')[0]).toBe(process.env.WEBVIEW_VERSION ?? '14');
  const { default: Theirs } = jest.requireActual<any>('react-native-webview/lib/WebView');
  expect(jest.requireMock<any>('react-native-webview').WebView).toBe(Theirs);
});
